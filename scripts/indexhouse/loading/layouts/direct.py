"""The fast path: DuckDB reads a regular file straight into its table.

It accepts only values that have one possible reading. At the first value that has more, it undoes
its work, and the file is read cell by cell instead. That slower path also takes workbooks, wide
tables in text, and text with blank rows or formatted numbers.
"""

import duckdb

from indexhouse.loading.checks.keys import has_origin
from indexhouse.loading.declaration import Column
from indexhouse.loading.formats.sheet import Scan
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import constant
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.columns import ColumnReader
from indexhouse.loading.values.numbers import number_readings

_NUMBERS = ("DOUBLE", "BIGINT", "INTEGER")
# Below this many rows, a second pass to list a file's dates does not pay.
_MANY_ROWS = 20_000


class _Irregular(Exception):
    """The file needs reading cell by cell."""


def insert_directly(
    layout: Layout,
    target: str,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
    numbered: bool,
) -> bool:
    """Whether the sheet's rows are now in the table.

    Unless `numbered`, the rows are prices, and their ids and dates go in unexamined. It is quicker
    to check the distinct ids afterwards, and a misread date falls outside the calendar.
    """
    scan = layout.sheet.scan(layout.header_row, len(layout.header))
    titles = "".join(layout.header[at] for at in layout.series[0].positions.values())
    if scan is None or not layout.header[-1] or "%" in titles:
        return False
    if layout.row_width > len(layout.header) or layout.sheet.said.only:
        return False
    if layout.is_wide:
        return _insert_wide(layout, scan, target, connection, options)
    connection.begin()
    try:
        values, parameters = _select(layout, scan, connection, options, numbered)
        if has_origin(target, connection):
            values += ["?", f"{layout.header_row} + {scan.number}"]
            parameters.append(layout.sheet.name)
        inserted = connection.execute(
            f"insert into {target} select {', '.join(values)} from {scan.sql}",
            parameters + scan.parameters,
        ).fetchall()
        if inserted != [(scan.row_count,)]:
            raise _Irregular
    except (
        _Irregular,
        Unreadable,
        duckdb.InvalidInputException,
        duckdb.DataError,
        duckdb.IOException,
    ):
        connection.rollback()
        return False
    connection.execute("drop type if exists temp.written_date")
    connection.commit()
    return True


def _insert_wide(
    layout: Layout,
    scan: Scan,
    target: str,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
) -> bool:
    """For a column of dates beside columns of numbers, all typed as such, as in a frame."""
    table, first = layout.table, layout.series[0]
    if not table.gap or any(x.positions.keys() != first.positions.keys() for x in layout.series):
        return False
    values: list[str] = []
    parameters: list[object] = []
    for column in table.columns:
        places = [each.positions.get(column.name) for each in layout.series]
        types = {scan.types[at] for at in places if at is not None}
        if not types:
            value = f"unnest(?::{column.data_type}[])"
            parameters.append([constant(layout, each, column, options) for each in layout.series])
        elif column is table.date and types == {"DATE"}:
            value = f"coalesce(c{places[0]}, error('irregular'))"
        elif column.data_type == "double" and types <= set(_NUMBERS):
            value = f"nullif(unnest([{', '.join(f'c{at}' for at in places)}]::double[]), 'nan')"
        else:
            return False
        values.append(f"{value} as {column.name}")
    if has_origin(target, connection):
        values += ["?", f"{layout.header_row} + {scan.number}"]
        parameters.append(layout.sheet.name)
    numbers = [
        x.name for x in table.columns if x.data_type == "double" and x.name in first.positions
    ]
    # As in `records`, an empty cell or an action of zero gives no record.
    measured = [
        f"{name} is not null" if table[name].gap else f"{name} <> 0"
        for name in first.measures
        if name in first.positions
    ]
    try:
        connection.execute(
            f"""insert into {target} from (select {", ".join(values)} from {scan.sql})
            where if({" or ".join(f"isinf({name})" for name in numbers)}, error('irregular'),
                {" or ".join(measured)})""",
            parameters + scan.parameters,
        )
    except (duckdb.InvalidInputException, duckdb.DataError, duckdb.IOException):
        return False
    return True


def _select(
    layout: Layout,
    scan: Scan,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
    numbered: bool,
) -> tuple[list[str], list[object]]:
    """For each column an expression that gives its value or fails, and their parameters."""
    series = layout.series[0]
    has_comma = _has_decimal_comma(layout, options)
    values: list[str] = []
    parameters: list[object] = []
    for column in layout.table.columns:
        at = series.positions.get(column.name)
        if at is None:
            values.append("?")
            parameters.append(constant(layout, series, column, options))
        elif column.data_type == "date" and _needs_date_list(layout, scan, at):
            values.append(f"(?::date[])[enum_code(c{at}::varchar::temp.written_date) + 1::int]")
            parameters.append(_date_list(layout, scan, column, connection, options))
        elif column.key and scan.types[at] == "VARCHAR" and not numbered:
            cast = f"c{at}::{column.data_type}"
            if column.data_type == "date" and (
                _has_plain_dates(layout, at) or layout.sheet.said.has_zone(options)
            ):
                # A time among them may mark a live quote, or be in UTC.
                cast = f"if(strlen(c{at}) > 10, error('irregular'), {cast})"
            values.append(cast)
        else:
            values.append(_value(f"c{at}", scan.types[at], column, has_comma))
    return values, parameters


def _has_decimal_comma(layout: Layout, options: ReadOptions) -> bool:
    """Judged by the first rows. A later number that disagrees fails its cast."""
    positions = layout.series[0].positions
    if said := layout.sheet.said.decimal:
        return said == "comma"
    marks = {
        mark
        for number, cells in layout.sheet.head
        for column in layout.table.columns
        if number > layout.header_row and column.data_type == "double"
        if (at := positions.get(column.name, len(cells))) < len(cells)
        if len(found := number_readings(cells[at])) == 1
        for mark in found
    }
    delimiter = layout.sheet.delimiter
    may_group_with_points = delimiter == ";" or (options.decimal == "comma" and delimiter != ",")
    if len(marks) > 1 or (may_group_with_points and not marks and delimiter):
        raise _Irregular
    return marks == {"comma"}


def _has_plain_dates(layout: Layout, at: int) -> bool:
    return any(
        len("".join(cells[at : at + 1])) == 10
        for number, cells in layout.sheet.head
        if number > layout.header_row
    )


def _needs_date_list(layout: Layout, scan: Scan, at: int) -> bool:
    """Whether this is a large table whose one column of dates is in some other form than ISO."""
    dates = [column for column in layout.table.columns if column.data_type == "date"]
    if len(dates) > 1 or scan.row_count < _MANY_ROWS or scan.types[at] == "DATE":
        return False
    sample = "".join(layout.sheet.head[-1][1][at : at + 1])
    return not (len(sample) == 10 and sample[4] == "-")


def _date_list(
    layout: Layout,
    scan: Scan,
    column: Column,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
) -> list[str | None]:
    """Millions of rows share a few thousand dates. List them as an enum, and read each once."""
    cell = f"c{layout.series[0].positions[column.name]}"
    connection.execute(
        f"create temp table written as select distinct {cell}::varchar as text "
        f"from {scan.sql} where {cell} is not null",
        scan.parameters,
    )
    connection.execute("create temp type written_date as enum (select text from written)")
    connection.execute("drop table written")
    [(written,)] = connection.execute("select enum_range(null::temp.written_date)").fetchall()
    reader = ColumnReader(column, layout.sheet, options, lambda: enumerate(written))
    return [reader.read(text) for text in written]


def _value(cell: str, found_type: str, column: Column, has_comma: bool) -> str:
    if (column.data_type, found_type) == ("double", "VARCHAR") and not has_comma:
        return f"coalesce(try_cast({cell} as double), nullif(nullif({cell}, ''), 'N/A')::double)"
    cell = f"nullif({cell}, '')" if found_type == "VARCHAR" else cell
    value = f"{cell}::{column.data_type}"
    if (column.data_type, found_type) == ("double", "VARCHAR"):
        condition, value = f"not contains({cell}, '.')", f"replace({cell}, ',', '.')::double"
    elif (column.data_type, found_type) == ("date", "DATE") or (
        column.data_type == "double" and found_type in _NUMBERS
    ):
        return value
    elif column.data_type == "int" and found_type in (*_NUMBERS, "VARCHAR"):
        condition = f"{cell}::double = {value}"
    elif column.is_id and found_type in ("BIGINT", "INTEGER"):
        return value
    elif found_type == "VARCHAR":
        condition = _is_plain(cell, column)
    else:
        raise _Irregular
    may_be_empty = "" if column.required else f" or {cell} is null"
    return f"case when ({condition}){may_be_empty} then {value} else error('irregular') end"


def _is_plain(cell: str, column: Column) -> str:
    if column.data_type == "date":
        # A cast alone would read 01/02/20 as a day in the year 1.
        return f"strlen({cell}) = 10 and {cell}::date >= '1000-01-01'"
    if column.values:
        return f"""{cell} in ('{"', '".join(column.values)}')"""
    if not column.is_id:
        raise _Irregular
    if not column.required:
        return f"regexp_full_match({cell}, '\\w[\\w.-]*') and lower({cell}) <> 'null'"
    # Neither padded nor a formula.
    return (
        f"{cell} >= '0' and {cell} < '{{' and not starts_with({cell}, '=') "
        f"and {cell}[-1] between '!' and '~'"
    )
