"""Opens delimited text."""

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from indexhouse.errors import InputError
from indexhouse.loading.formats import limits
from indexhouse.loading.formats.encodings import blocks, first_bytes, not_text
from indexhouse.loading.formats.sheet import Row, Scan, Sheet, first_rows
from indexhouse.loading.values.names import shown

_DELIMITERS = ",;\t|"
_WEB_PAGE = re.compile(r"\s*(<[!?a-zA-Z][^\n]*?(html|xml|head|body|title|error|h1)|\{\s*\")", re.I)


def text_sheets(path: Path, name: str) -> Iterator[Sheet]:
    """The UTF-8 file as split by each delimiter that it might use."""
    start = first_bytes(path).decode("utf-8-sig", errors="ignore")
    if _WEB_PAGE.match(start):
        raise InputError(
            f"{name} starts with {shown(start.strip())}, so it is an HTML page or a server's "
            "reply rather than a table. The download probably failed. Download the data again."
        )
    line_count, is_closed, delimiters = _survey(path, name)
    for delimiter in delimiters or ",":
        yield Sheet(
            name,
            head=first_rows(name, _rows(path, name, delimiter, 0, strict=False)),
            rows_after=partial(_rows, path, name, delimiter),
            scan=partial(_scan, path, delimiter, line_count),
            delimiter=delimiter,
            open_line=None if is_closed else line_count,
        )


def _survey(path: Path, name: str) -> tuple[int, bool, list[str]]:
    """Scan the file once, without parsing it.

    Returns the number of the last line with text, whether a line end follows it, and the delimiters
    that occur in the first megabyte.
    """
    line_ends, block, delimiters = 0, b"", None
    for block in blocks(path):
        if b"\0" in block:
            raise not_text(name, line_ends + 1, block)
        if delimiters is None:
            delimiters = [each for each in _DELIMITERS if each.encode() in block]
        line_ends += block.count(b"\n") or block.count(b"\r")
    ending = block[len(block.rstrip(b"\r\n")) :]
    return line_ends - ending.count(b"\n") + 1, bool(ending), delimiters or []


def _lines(path: Path, name: str) -> Iterator[str]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        for number, line in enumerate(iter(partial(file.readline, limits.LINE_CHARACTERS), ""), 1):
            if len(line) == limits.LINE_CHARACTERS:
                raise InputError(
                    f"{name}, row {number} is longer than the limit of "
                    f"{limits.LINE_CHARACTERS:,} characters. Check that the file is a table with "
                    "one row on each line."
                )
            # Old DOS programs end a file with Ctrl-Z; text pasted from Markdown ends with a fence.
            yield "\n" if line[:4].rstrip() in ("\x1a", "```") else line


def _rows(path: Path, name: str, delimiter: str, after: int, strict: bool = True) -> Iterator[Row]:
    # While the delimiter is only a guess, a whole line may pass for one field.
    csv.field_size_limit(limits.FIELD_CHARACTERS if strict else limits.LINE_CHARACTERS)
    lines = islice(_lines(path, name), after, None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = after + 1
    try:
        for cells in reader:
            yield number, cells
            number = after + reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error):
            fault = f"a cell is longer than the limit of {limits.FIELD_CHARACTERS:,} characters"
        else:
            fault = "a cell that opens with a double quote does not end with one"
        raise InputError(
            f"{name}, row {number}: {fault}. Check that every quote is closed and that the file is "
            'not cut off. Inside a quoted cell, write a double quote as "".'
        ) from None


def _scan(path: Path, delimiter: str, line_count: int, header_row: int, width: int) -> Scan:
    columns = ", ".join(f"c{position}: 'varchar'" for position in range(width))
    # If an empty field were null to DuckDB, it would overlook one too many at the end of a row.
    return Scan(
        f"""read_csv(
            ?, delim = ?, skip = {header_row}, columns = {{{columns}}}, header = false,
            nullstr = chr(1), quote = '"', escape = '"', auto_detect = false,
            hive_partitioning = false, compression = 'none',
            max_line_size = {limits.FIELD_CHARACTERS}
        )""",
        [str(path), delimiter],
        ["VARCHAR"] * width,
        line_count - header_row,
    )
