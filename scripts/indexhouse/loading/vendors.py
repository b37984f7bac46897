"""Vendors' price files: recognises them, and restates them as traded closes and actions."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import duckdb

from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.names import plain

VENDOR_ROWS = "temp.vendor_rows"

_AS_TRADED_DIVIDENDS = ["dividend_amount", "ex_dividend", "div_cash"]
_AS_TRADED_SPLITS = ["split_coefficient", "split_ratio", "split_factor"]


@cache
def vendor_table() -> Table:
    """Prices with the day's actions beside them, and what the closes are adjusted for."""
    prices = declaration.table("prices")
    extras = (
        Column("dividend", "double", minimum=0, headers=["dividends", *_AS_TRADED_DIVIDENDS]),
        Column("split", "double", minimum=0, headers=["stock_splits", *_AS_TRADED_SPLITS]),
        Column("adj_close", "double"),
        Column("adjusted_for", "string"),
    )
    return replace(prices, columns=prices.columns + extras)


def vendor_basis(header: list[str], has_id: bool, is_yahoo: bool = False) -> dict[str, str]:
    """What a header says its closes are adjusted for. Empty if it is no vendor's."""
    names = {plain(name) for name in header}
    is_yahoo_page = not has_id and {"open", "high", "low", "adjclose"} <= names
    as_traded = {plain(name) for name in _AS_TRADED_DIVIDENDS + _AS_TRADED_SPLITS}
    # In a table of the user's own, a lone split_factor may be a running product.
    if len(names & as_traded) > has_id or (not has_id and names & {"dividend", "split"}):
        return {"adjusted_for": "nothing"}
    if is_yahoo or is_yahoo_page or "stocksplits" in names:
        return {"adjusted_for": "splits" if "adjclose" in names else "splits and dividends"}
    if not has_id and "dividends" in names:
        return {"adjusted_for": "nothing"}
    return {}


def restate(connection: duckdb.DuckDBPyConnection) -> None:
    """Make temp.restated, and add the vendors' actions to raw.corporate_actions."""
    connection.execute(Path(__file__).with_name("vendors.sql").read_text(encoding="utf-8"))
