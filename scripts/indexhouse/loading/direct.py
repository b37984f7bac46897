"""The fast path: DuckDB reads a regular file straight into its table.

It accepts only values that have one possible reading. At the first that has not, it gives up
without a trace, and the file is read cell by cell.
"""

import duckdb

from indexhouse.loading.declaration import Column
from indexhouse.loading.layouts import Layout
from indexhouse.loading.options import ReadOptions


def insert_directly(
    layout: Layout,
    target: str,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
    numbered: bool,
) -> bool:
    """Whether the sheet's rows are now in the table."""
    sheet, series = layout.sheet, layout.series[0]
    may_group_with_points = sheet.delimiter == ";" or (
        options.decimal == "comma" and sheet.delimiter != ","
    )
    if layout.is_wide or may_group_with_points or not layout.header[-1]:
        return False
    scan = sheet.scan(layout.header_row, len(layout.header))
    if scan is None or any("%" in name for name in layout.header):
        return False
    values: list[str] = []
    parameters: list[object] = []
    for column in layout.table.columns:
        at = series.positions.get(column.name)
        if at is None:
            if column.others and column.name in series.constants:
                return False
            values.append("?")
            parameters.append(series.constants.get(column.name))
        elif value := _value(f"c{at}", scan.types[at], column):
            values.append(value)
        else:
            return False
    if numbered:
        values += ["?", f"{layout.header_row} + row_number() over ()"]
        parameters.append(sheet.name)
    connection.begin()
    try:
        inserted = connection.execute(
            f"insert into {target} select {', '.join(values)} from {scan.sql}",
            parameters + scan.parameters,
        ).fetchall()
    except (duckdb.InvalidInputException, duckdb.DataError, duckdb.IOException):
        inserted = []
    if inserted != [(scan.row_count,)]:
        connection.rollback()
        return False
    connection.commit()
    return True


def _value(cell: str, found_type: str, column: Column) -> str | None:
    """An expression that gives the column's value or fails. None if there is no such thing."""
    is_number = found_type in ("DOUBLE", "BIGINT", "INTEGER")
    if column.data_type == "double" and (is_number or found_type == "VARCHAR"):
        return f"{cell}::double"
    if column.data_type == "date" and found_type == "DATE":
        return cell
    if column.data_type == "int" and (is_number or found_type == "VARCHAR"):
        condition = f"{cell}::double = {cell}::int"
    elif found_type != "VARCHAR":
        return None
    elif column.data_type == "date":
        # A cast alone would read 01/02/20 as a day in the year 1.
        condition = f"strlen({cell}) = 10"
    elif column.values:
        condition = f"""{cell} in ('{"', '".join(column.values)}')"""
    elif column.is_id:
        # Padding, formulas and words for "missing" need a closer look.
        condition = f"{cell} >= '0' and {cell} < '{{' and not starts_with({cell}, '=')"
        condition += f" and {cell}[-1] between '!' and '~'"
        if not column.required:
            condition += (
                f" and regexp_matches({cell}, '^[A-Za-z0-9_.-]+$') and {cell} not ilike 'null'"
            )
    else:
        return None
    may_be_empty = "" if column.required else f" or {cell} is null"
    return (
        f"case when ({condition}){may_be_empty} then {cell}::{column.data_type} "
        "else error('irregular') end"
    )
