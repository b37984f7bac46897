"""A grid of cells: what text files, workbooks and Parquet files have in common."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from indexhouse.errors import InputError
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.formats import limits
from indexhouse.loading.values.dates import SERIAL_ZERO

# Text, or a value that a workbook or Parquet file has typed already. An empty cell is "".
Cell = Any
# A row's number, as an editor or spreadsheet shows it, and its cells.
Row = tuple[int, Sequence[Cell]]


class Percent(float):
    """A fraction that a workbook shows as a percentage."""


@dataclass(frozen=True)
class Scan:
    """How DuckDB can read the rows under the header by itself, as columns c0, c1, ..."""

    sql: str
    parameters: list[object]
    types: list[str]
    # It must find just this many. Otherwise the file is irregular, and is read cell by cell.
    row_count: int
    # Each row's number, from 1. Counting them keeps DuckDB to one core.
    number: str = "row_number() over ()"


@dataclass(frozen=True)
class Sheet:
    name: str
    # The first rows that are not blank, among which the header is sought.
    head: list[Row]
    # The rows after the one with a given number.
    rows_after: Callable[[int], Iterator[Row]]
    # Given the header's row number and width.
    scan: Callable[[int, int], Scan | None] = field(default=lambda row, width: None)
    delimiter: str | None = None
    # The number of a text file's last line, when no line end follows it.
    open_line: int | None = None
    serial_zero: date = SERIAL_ZERO
    # The titles of the workbook's other sheets.
    neighbours: tuple[str, ...] = ()
    said: Description = field(default_factory=Description)


def is_blank(cells: Sequence[Cell]) -> bool:
    return all(isinstance(cell, str) and not cell.strip() for cell in cells)


def first_rows(name: str, rows: Iterator[Row]) -> list[Row]:
    head: list[Row] = []
    cell_count = 0
    for number, cells in rows:
        if len(cells) > limits.COLUMNS:
            raise InputError(
                f"{name}, row {number} has {len(cells):,} columns; the limit is "
                f"{limits.COLUMNS:,}. Split the file, or write one row per security and day."
            )
        if not is_blank(cells):
            head.append((number, cells))
            cell_count += len(cells)
        if len(head) > limits.HEADER_ROWS or cell_count > 10 * limits.COLUMNS:
            break
    return head
