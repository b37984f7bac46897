"""Baskets small enough to work out by hand, over the week of 2021-03-01."""

from datetime import date

from reference import baskets
from reference.compare import by_series
from reference.inputs import Inputs
from reference.market import Market
from support import query

WEEK = [date(2021, 3, day) for day in range(1, 6)]


def prices_table(closes):
    """CSV text from each security's closes, Monday first; None is a day without one."""
    rows = [
        f"{security},{when},{close}"
        for security, series in closes.items()
        for when, close in zip(WEEK, series, strict=False)
        if close is not None
    ]
    return "\n".join(["security_id,trade_date,close", *rows])


def in_date_order(series):
    return {name: [levels[when] for when in sorted(levels)] for name, levels in series.items()}


def built_levels(warehouse):
    sql = "select index_id, trade_date, level from marts.fct_index_levels"
    return in_date_order(by_series(query(warehouse, sql)))


def second_calculators_levels(folder):
    with Inputs(folder) as inputs:
        return in_date_order(baskets.calculate(inputs, Market(inputs)).levels)
