"""Reads a sheet cell by cell into typed records. Any layout works, and every fault is located."""

import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial
from itertools import islice, repeat
from typing import Any

from indexhouse.errors import InputError
from indexhouse.loading.declaration import Column
from indexhouse.loading.descriptions.description import position
from indexhouse.loading.formats.sheet import Cell, Row, is_blank
from indexhouse.loading.layouts.layout import Layout, Series
from indexhouse.loading.layouts.no_data import no_data_test
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.values.cells import Unreadable, as_text, is_missing
from indexhouse.loading.values.columns import ColumnReader, has_percent_sign
from indexhouse.loading.values.names import bad_cell, folded, shown, unknown
from indexhouse.loading.values.numbers import is_in_percent

_CELLS_AT_A_TIME = 200_000
_LISTED_FIELDS = 10
# 1,234.5 or 0,25 without quotes.
_SPLIT_NUMBER = re.compile(r"(^|,)[-$(]*\d{1,3},(\d{3}\.)?\d+[)%]?,")


def records(
    layout: Layout, options: ReadOptions, set_aside: list[Row]
) -> Iterator[Iterator[tuple[Any, ...]]]:
    """Batches of records: the table's columns, then the sheet's name and the row's number."""
    readers = [_reader(layout, column, options) for column in layout.table.columns]
    rows = data_rows(layout, set_aside)
    while batch := list(islice(rows, 1 + _CELLS_AT_A_TIME // len(layout.header))):
        for series in layout.series:
            kept = _with_values(layout, series, batch) if series.measures else batch
            values = _read_columns(layout, series, readers, kept)
            if layout.table.name == "security_metrics" and "value" in series.positions:
                values["value"] = list(
                    _as_fractions(layout, series.positions["value"], kept, values)
                )
            numbers = [number for number, _ in kept]
            yield zip(*values.values(), repeat(layout.sheet.name), numbers, strict=False)


def constant(layout: Layout, series: Series, column: Column, options: ReadOptions) -> Any:
    """The value of a column that the file does not have."""
    text = series.constants.get(column.name)
    try:
        return None if text is None else _reader(layout, column, options).read(text)
    except Unreadable as fault:
        said = layout.sheet.said
        place = f"{said.home}, for {said.name}" if column.name in said.set else layout.sheet.name
        raise InputError(f"{place}: the {column.name} {shown(text)} {fault}") from None


def _as_fractions(
    layout: Layout, at: int, rows: list[Row], values: dict[str, Sequence[Any]]
) -> Iterator[float | None]:
    """Read a metric of 4% as 0.04, as a definition does. If its name ends in _pct, it stays 4."""
    is_headed_so = "%" in layout.header[at]
    for (_, cells), metric, value in zip(rows, values["metric"], values["value"], strict=True):
        is_share = value and (is_headed_so or has_percent_sign(cells[at]))
        is_share = is_share and not is_in_percent(metric or "")
        yield float(Decimal(repr(value)).scaleb(-2)) if is_share else value


def _wanted_test(layout: Layout) -> Callable[[Sequence[Cell]], bool]:
    """Whether a row is one that files.yml keeps."""
    said, tests = layout.sheet.said, []
    for name, values in said.only.items():
        if (at := position(name, layout.header)) is None:
            fault = unknown(f"header of {layout.sheet.name}", name, filter(None, layout.header))
            raise InputError(f"{said.home}: {shown(name)} {fault}")
        tests.append((at, set(map(folded, values))))
    return lambda cells: all(folded(as_text(cells[at])) in kept for at, kept in tests)


def _reader(layout: Layout, column: Column, options: ReadOptions) -> ColumnReader:
    at = layout.series[0].positions.get(column.name)
    is_headed_so = column.unit == "fraction" and at is not None and "%" in layout.header[at]
    witnesses = partial(_witnesses, layout, column)
    return ColumnReader(column, layout.sheet, options, witnesses, is_headed_so)


def data_rows(layout: Layout, set_aside: list[Row]) -> Iterator[Row]:
    """The rows under the header, each padded to the header's width.

    Blank rows and repeated headers are skipped. Rows that are not data are added to `set_aside`. A
    last row that ends before its last column, with no line end, shows that the file was cut off. A
    file that was cut inside its very last value cannot be told from a whole one.
    """
    sheet, header = layout.sheet, layout.header
    width = max(position for position, name in enumerate(header) if name) + 1
    # People who type a table leave off empty cells at the end. In a series, it means lost data.
    may_be_short = layout.table.gap is None
    usual_width = layout.row_width
    is_no_data = no_data_test(layout)
    is_wanted = _wanted_test(layout)
    takes_lists = layout.table.may_repeat and header[:3] == ["issue", "security_id", "issue_date"]
    before: Sequence[Cell] = ()
    for number, cells in sheet.rows_after(layout.header_row):
        first = cells[0] if cells else ""
        if (first == "" or (isinstance(first, str) and first.isspace())) and is_blank(cells):
            continue
        if takes_lists and len(cells) > _LISTED_FIELDS:
            # `indexhouse issues` appends its rows and their header, whatever the file's own is.
            cells = [*cells, *[""] * width][:width] if list(cells[:3]) != header[:3] else header
        # Files joined end to end repeat their header.
        if first == header[0] and list(map(as_text, cells[:width])) == header[:width]:
            continue
        if is_no_data(cells, before):
            set_aside.append((number, cells))
            continue
        if len(cells) < width:
            if not may_be_short or len(cells) == 1 or number == sheet.open_line:
                raise InputError(
                    f"{sheet.name}, row {number}, column {header[len(cells)]}: the row ends after "
                    f"{shown(cells[-1])}, with only {len(cells)} of the header's {width} columns. "
                    "If the file is cut off, download it again. Otherwise, complete or delete "
                    "the row."
                )
            cells = [*cells, *[""] * (width - len(cells))]
        elif (len(cells) > width and sheet.delimiter and not is_blank(cells[width:])) or (
            # A number in two parts can push an empty cell off the end.
            len(cells) > usual_width
            and sheet.delimiter == ","
            and _SPLIT_NUMBER.search(",".join(cells))
        ):
            raise InputError(
                f"{sheet.name}, row {number} has {len(cells)} cells, but the header has {width} "
                f"columns. The row is {shown(str(sheet.delimiter).join(cells))}. Put double "
                f"quotes around any value that contains {sheet.delimiter!r}, or delete the extra "
                "cells."
            )
        if not sheet.said.only or is_wanted(cells):
            before = cells
            yield number, cells


def _with_values(layout: Layout, series: Series, rows: list[Row]) -> list[Row]:
    """The rows with a value for this series. In a wide table, an empty cell is not an issue."""
    # In a file of one kind of action, an empty cell is a lost amount.
    is_no_action = _is_no_action if len(layout.series) > 1 or layout.fields else _is_zero
    tests = [
        (series.positions[name], _is_gap if layout.table[name].gap else is_no_action)
        for name in series.measures
        if name in series.positions
    ]
    return [row for row in rows if not all(is_empty(row[1][at]) for at, is_empty in tests)]


def _is_no_action(cell: Cell) -> bool:
    return _is_gap(cell) or _is_zero(cell)


def _is_zero(cell: Cell) -> bool:
    return as_text(cell).startswith("0") and not as_text(cell).strip("0.,")


def _is_gap(cell: Cell) -> bool:
    return not (isinstance(cell, str) and cell[-1:].isdigit()) and is_missing(cell)


def _read_columns(
    layout: Layout, series: Series, readers: list[ColumnReader], rows: list[Row]
) -> dict[str, Sequence[Any]]:
    """Read each column. An error gives the first fault of every column, to save rounds of edits."""
    values, faults = {}, []
    for reader in readers:
        try:
            values[reader.column.name] = _read(layout, series, reader, rows)
        except InputError as fault:
            faults.append(str(fault))
    if faults:
        raise InputError("\n".join(dict.fromkeys(faults)))
    return values


def _read(layout: Layout, series: Series, reader: ColumnReader, rows: list[Row]) -> Sequence[Any]:
    name = reader.column.name
    at = series.positions.get(name)
    if at is None:
        return [constant(layout, series, reader.column, reader.options)] * len(rows)
    cells = [row[1][at] for row in rows]
    try:
        return reader.read_all(cells)
    except Unreadable:
        return [_read_one(layout, at, reader, row) for row in rows]


def _read_one(layout: Layout, at: int, reader: ColumnReader, row: Row) -> Any:
    number, cells = row
    try:
        return reader.read(cells[at])
    except Unreadable as fault:
        title = layout.header[at] or reader.column.name
        raise bad_cell(layout.sheet.name, number, title, cells[at], str(fault)) from None


def _witnesses(layout: Layout, column: Column) -> Iterator[tuple[int, Cell]]:
    similar = [each for each in layout.table.columns if each.data_type == column.data_type]
    for group in ([column], [each for each in similar if each is not column]):
        places = {
            series.positions[each.name]
            for series in layout.series
            for each in group
            if each.name in series.positions
        }
        for number, cells in data_rows(layout, []) if places else ():
            for at in places:
                yield number, cells[at]
