"""Answers why: a day's move of an index, or a security's place in it."""

from datetime import date
from pathlib import Path

from indexhouse.console import say
from indexhouse.desk.explain_day import explain_day
from indexhouse.desk.explain_security import explain_security
from indexhouse.desk.lookup import find_index, rests_on_series, series_under, trading_day, withdrawn
from indexhouse.errors import InputError
from indexhouse.marts import Marts, Row
from indexhouse.warehouse import open_published


def explain(warehouse: Path, index_text: str, security_text: str | None, day: date) -> None:
    with open_published(warehouse) as connection:
        explain_in(Marts(connection), index_text, security_text, day)


def explain_in(marts: Marts, index_text: str, security_text: str | None, day: date) -> None:
    index = find_index(marts, index_text)
    if security_text is not None and rests_on_series(index):
        index = _holder_under(marts, index)
    _check_date(marts, index, day, looks_ahead=security_text is not None)
    if security_text is None:
        explain_day(marts, index, day)
    else:
        explain_security(marts, index, security_text, day)
    if index["is_synthetic"]:
        say("\nThese figures come from the synthetic market.", "yellow")


def _holder_under(marts: Marts, index: Row) -> Row:
    """The one series under an overlay or a blend that holds securities."""
    under, official = series_under(marts, index)
    holders = [each for each in under if not rests_on_series(each)]
    what = f"{index['index_id']} is {'a blend' if index.get('is_blend') else 'an overlay'}"
    if not holders:
        raise InputError(
            f"{what} on the official levels of {', '.join(official)}, so it has no constituents. "
            "Leave out the security to explain its move."
        )
    ids = ", ".join(each["index_id"] for each in holders)
    if holders[1:]:
        raise InputError(f"{what}. Its stocks are those of {ids}, so ask about one of these.")
    say(f"{what}. Its stocks are those of {ids}.", "yellow")
    return holders[0]


def _check_date(marts: Marts, index: Row, day: date, looks_ahead: bool) -> None:
    """A security can also be asked about at a review that precedes or follows the levels."""
    first, last = index["start_date"], index["end_date"]
    if looks_ahead:
        reviews = marts.row(
            """
            select min(effective_date) as first, max(effective_date) as last
            from marts.fct_reviews where strategy_id = $strategy
            """,
            strategy=index["strategy_id"],
        )
        first, last = min(first, reviews["first"]), max(last, reviews["last"])
    if day < first or trading_day(marts, day) > last:
        hint = withdrawn(marts, day, index["index_id"]) or f"Give a date from {first} to {last}."
        raise InputError(f"{index['index_id']} has nothing to explain on {day}. {hint}")
