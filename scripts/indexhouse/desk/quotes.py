"""Reads a file of latest quotes, which a feed may be rewriting at that moment."""

import tempfile
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import ReadOptions, read_table

Quotes = dict[str, float]

# Parquet, a workbook, gzip and UTF-16 do not end in a newline byte. Cut short, they fail to load.
NOT_BY_LINE = (b"PAR1", b"PK\x03\x04", b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff")


class QuoteFile:
    def __init__(self, path: Path, options: ReadOptions, is_live: bool) -> None:
        self._path = path
        self._options = options
        self._is_live = is_live
        self._content = b""
        self._quotes: Quotes = {}

    def read(self) -> tuple[Quotes, bool]:
        """The price for each id or ticker, and whether the file looks finished.

        A live file that stops in mid-line may stop in mid-number. That line waits until a later
        reading finds the file unchanged, and meanwhile the earlier quotes fill in.
        """
        try:
            content = self._path.read_bytes()
        except OSError as error:
            raise InputError(f"Cannot read --quotes {self._path}: {error.strerror}.") from None
        is_settled, self._content = content == self._content, content
        is_whole = content.endswith((b"\n", b"\r")) or content.startswith(NOT_BY_LINE)
        if is_whole or is_settled or not self._is_live:
            self._quotes = self._parse(content)
            return self._quotes, True
        self._quotes = self._quotes | self._parse(content[: content.rfind(b"\n") + 1])
        return self._quotes, False

    def _parse(self, content: bytes) -> Quotes:
        # From a copy, as the loader passes over a file more than once.
        with tempfile.TemporaryDirectory() as folder, duckdb.connect() as connection:
            copy = Path(folder) / self._path.name
            copy.write_bytes(content)
            read_table(copy, "quotes", connection, self._options)
            quotes = dict(
                connection.execute("select security_id, price from raw.quotes").fetchall()
            )
        if not quotes:
            raise InputError(f"{self._path} has no quotes. Give rows of security_id and price.")
        return quotes
