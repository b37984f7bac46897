"""Finds the columns that are not read although they would change the result."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import duckdb

from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import data_rows
from indexhouse.loading.values.cells import as_text, is_missing
from indexhouse.loading.values.names import bad_cell, plain


class Meaning(NamedTuple):
    # None for every table.
    tables: tuple[str, ...] | None
    # Sought in the header, without case or punctuation.
    header: str
    # The values that change nothing.
    harmless: str
    # If there is one, the load stops with it. Otherwise the column is listed.
    refusal: str = ""


_ZERO, _ONE = r"0([.,]0*)?", r"1([.,]0*)?|100 ?%"
_CURRENCY, _DOLLARS = r"currency|ccy$|^(curr?|curcdd?|crncy)$", r"usd|(us ?)?\$|u\.?s\.? dollars?"
_MAY_BE_SHORT = "may mean a short position. Say so in a column named side, or by a negative weight."
# The first that fits a column decides.
_MEANINGS = (
    Meaning(
        ("baskets",),
        r"^(trade|position)?(side|direction)$|longshort|buysell|^(ls|sign)$",
        rf"long|l|buy|b|\+|{_ONE}",
        _MAY_BE_SHORT,
    ),
    Meaning(("baskets",), r"^(is)?short$", rf"false|no?|f|{_ZERO}", _MAY_BE_SHORT),
    Meaning(("baskets",), r"^(is)?(active|included?|enabled)$", rf"true|yes|y|t|x|{_ONE}"),
    Meaning(("baskets",), r"factor|float|^iwf$|multiplier", _ONE),
    Meaning(None, _CURRENCY, _DOLLARS),
    Meaning(("baskets",), "^(action|order|trade)$", r"(?!sell$|short).*", _MAY_BE_SHORT),
    Meaning(("baskets",), "", r"(?s)(?!(short|short sale|sell short)$).*", _MAY_BE_SHORT),
    Meaning(
        ("prices",),
        r"split|adj.*fac|^(cfacpr|facpr|ajexdi|trfd|factor|ratio|fx|fxrate)$",
        f"{_ZERO}|{_ONE}",
    ),
    Meaning(
        ("prices",),
        r"^div(?!is)|div$|dividend|dvd|^dps$|cap.*gain|distribution|spinoff|payout|cashamount",
        _ZERO,
    ),
    Meaning(
        ("prices",),
        r"adj.*(close|price|last)|(close|price|last).*adj|totalreturn|^adj(?!.*(open|high|low|vol))",
        "",
    ),
    Meaning(
        ("prices", "shares", "fundamentals"), r"^(scale|multiplier|units?)$", f"{_ONE}|{_DOLLARS}"
    ),
)


def unread_columns(layout: Layout, connection: duckdb.DuckDBPyConnection) -> Iterator[str]:
    """The headers to list. Stops at a column that cannot be passed over."""
    table = layout.table
    used = {at for series in layout.series for at in series.positions.values()}
    # Such as `Sales (millions)`, where there is no `sales`.
    absent = tuple(
        plain(column.name)
        for column in table.columns
        if column.name not in layout.series[0].positions and len(column.name) > 4
        if not layout.is_wide and column.description
    )
    for at, name in enumerate(map(plain, layout.fields or layout.header)):
        if at in used or not name:
            continue
        meaning = next(
            (
                each
                for each in _MEANINGS
                if table.name in (each.tables or [table.name]) and re.search(each.header, name)
            ),
            None,
        )
        found = _first_that_matters(layout, at, meaning, connection) if meaning else None
        if meaning and meaning.refusal and found:
            row, value = found
            raise bad_cell(layout.sheet.name, row, layout.header[at], value, meaning.refusal)
        if found or table.is_typed or name.startswith(absent):
            yield layout.header[at]


def _first_that_matters(
    layout: Layout, at: int, meaning: Meaning, connection: duckdb.DuckDBPyConnection
) -> tuple[int, str] | None:
    def matters(cell: object) -> bool:
        return not is_missing(cell) and not re.fullmatch(meaning.harmless, as_text(cell), re.I)

    if scan := layout.sheet.scan(layout.header_row, len(layout.header)):
        # In millions of rows, DuckDB shows far sooner that all are harmless.
        with suppress(duckdb.Error):
            query = f"select distinct c{at} from {scan.sql} where c{at} is not null limit 100"
            values = connection.execute(query, scan.parameters).fetchall()
            if len(values) < 100 and not any(matters(value) for (value,) in values):
                return None
    rows = ((row, cells[at]) for row, cells in data_rows(layout, []) if at < len(cells))
    return next(((row, as_text(cell)) for row, cell in rows if matters(cell)), None)
