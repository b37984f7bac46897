"""Streams the rows of the marts as the CSV that COPY reads."""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Self

from duckdb import DuckDBPyConnection

from indexhouse.desk.postgres.tables import Column, Table
from indexhouse.desk.writers import identifier

NUL_SIGN = "\N{SYMBOL FOR NULL}"
BLOCK_ROWS = 10_000
BLOCKS_AHEAD = 64


class RowStream:
    """A thread keeps some blocks ahead, so that DuckDB and the server work at the same time."""

    def __init__(self, source: DuckDBPyConnection, tables: Sequence[Table]) -> None:
        self.with_nul: set[str] = set()
        self._source, self._blocks = source, self._read(tables)
        self._thread = ThreadPoolExecutor(1)

    def __enter__(self) -> Self:
        self._ahead = deque(self._thread.submit(self._next) for _ in range(BLOCKS_AHEAD))
        return self

    def __exit__(self, *_: object) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)
        self._source.interrupt()
        self._thread.shutdown()

    def next_table(self) -> Iterator[bytes]:
        while True:
            self._ahead.append(self._thread.submit(self._next))
            if not (block := self._ahead.popleft().result()):
                return
            yield block

    def _next(self) -> bytes:
        return next(self._blocks, b"")

    def _read(self, tables: Sequence[Table]) -> Iterator[bytes]:
        """An empty block ends each table."""
        for table in tables:
            cells = ", ',', ".join(map(_cell, table.columns))
            lines = self._source.execute(f"select concat({cells}, chr(10)) {table.rows}")
            while rows := lines.fetchmany(BLOCK_ROWS):
                text = "".join([line for (line,) in rows])
                if "\0" in text:
                    self.with_nul.add(table.name)
                    text = text.replace("\0", NUL_SIGN)
                yield text.encode()
            yield b""


def _cell(column: Column) -> str:
    """Text is always quoted, which sets it apart from a null even when it is empty."""
    value = identifier(column.name)
    if column.type.endswith("[]"):
        item = r"""coalesce('"' || regexp_replace(x::text, '["\\]', '\\\0', 'g') || '"', 'NULL')"""
        value = f"'{{' || array_to_string([{item} for x in {value}], ',') || '}}'"
    elif column.type != "text":
        return value
    return f"""'"' || replace(({value})::text, '"', '""') || '"'"""
