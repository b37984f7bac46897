"""A comparison in words and rounded figures, for the screen and the page."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import pandas as pd

from indexhouse.console import count_of, say, show_table
from indexhouse.desk.comparison import Comparison
from indexhouse.formats import number, percent

STOCKS_SHOWN = 20
FIGURES: dict[str, tuple[str, Callable[[Any], str]]] = {
    "period_return": ("Return", percent),
    "annualised_return": ("Return a year", percent),
    "volatility": ("Volatility", percent),
    "max_drawdown": ("Drawdown", percent),
    "turnover": ("Turnover", partial(percent, digits=1)),
    "holdings": ("Holdings", partial(number, digits=0)),
    "tracking_error": ("Tracking error", percent),
    "overlap": ("Overlap", partial(percent, digits=1)),
}


class Cells(NamedTuple):
    headers: list[str]
    rows: list[list[str]]
    numbers: set[str]


def cells_of(table: pd.DataFrame, varied: list[str]) -> Cells:
    """With the return a year where every row has one, and else the return of the whole time."""
    hidden = "period_return" if table["annualised_return"].notna().all() else "annualised_return"
    columns: dict[str, tuple[str, Callable[[Any], str]]] = {key: (key, str) for key in varied}
    columns |= {key: each for key, each in FIGURES.items() if key in table and key != hidden}
    rows = [
        [str(label), *("" if pd.isna(row[k]) else form(row[k]) for k, (_, form) in columns.items())]
        for label, row in table.to_dict("index").items()
    ]
    headers = [header for header, _ in columns.values()]
    return Cells(["Series", *headers], rows, set(headers[len(varied) :]))


def method_of(comparison: Comparison) -> str:
    first, last = (comparison.growth.index[end].date() for end in (0, -1))
    against = ", ".join(comparison.table["against"].unique())
    return (
        f"The figures run from {first} to {last}, the dates that all rows share. Turnover is "
        f"one-way and annual. Tracking error and overlap are measured against {against}."
    )


def changes_of(comparison: Comparison) -> Iterator[tuple[str, pd.DataFrame, pd.DataFrame]]:
    """For each row beside a published index: a sentence, who would come, and who would go."""
    day, changes = comparison.growth.index[-1].date(), comparison.changes
    for label in comparison.replacing:
        own = changes[changes["index_id"] == label]
        added, deleted = (own[own["change"] == change] for change in ("add", "delete"))
        counts = f"add {count_of(len(added), 'stock')} and delete {len(deleted):,}"
        outcome = f"would {counts}" if len(own) else "holds the same stocks as the published index"
        yield f"At the close of {day}, {label} {outcome}.", added, deleted


def show_comparison(comparison: Comparison) -> None:
    show_table(*cells_of(comparison.table, comparison.varied))
    say(f"\n{method_of(comparison)}")
    for sentence, *sides in changes_of(comparison):
        say(f"\n{sentence}", "bold")
        for word, stocks in zip(("In", "Out"), sides, strict=True):
            listed = [f"{x.security_id} {percent(x.weight)}" for x in stocks.itertuples()]
            rest = len(listed) - STOCKS_SHOWN
            more = f", and {rest:,} more, which --out lists" if rest > 0 else ""
            if listed:
                say(f"  {word}: {', '.join(listed[:STOCKS_SHOWN])}{more}.")
    if comparison.is_synthetic:
        say("These figures are from the synthetic market. Use --data for your own.", "yellow")
