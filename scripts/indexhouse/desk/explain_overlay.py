"""The terms of an overlay's level on one day."""

from datetime import date

from indexhouse.console import count_of, say
from indexhouse.formats import change, figure, percent
from indexhouse.marts import Marts, Row


def explain_overlay(marts: Marts, index: Row, day: date) -> None:
    terms = marts.row(
        "from marts.fct_overlay_terms where index_id = $index and trade_date = $day",
        index=index["index_id"],
        day=day,
    )
    underlying, days = terms["underlying_id"], count_of(terms["calendar_days"], "calendar day")
    say("\nTerms of the overlay", "bold")
    if terms["underlying_level"] is not None:
        move = terms["underlying_level"] / terms["previous_underlying_level"] - 1
        say(f"{underlying} moved by {change(move, 4)}.")
    cause = ""
    if terms["volatility"] is not None:
        cause = f", set by a volatility of {percent(terms['volatility'])}"
    say(f"The exposure to it was {figure(terms['exposure'])}{cause}.")
    if terms["rate_id"]:
        say(
            f"The rest, {figure(1 - terms['exposure'])}, bore {terms['rate_id']} of "
            f"{figure(terms['rate_pct'])}% a year for {days}."
        )
    taken = [
        terms["decrement"] and percent(terms["decrement"]),
        terms["decrement_points"] and f"{figure(terms['decrement_points'])} points",
    ]
    if any(taken):
        say(f"The decrement is {' and '.join(filter(None, taken))} a year, for {days}.")
    say(f"For the stocks behind the move, explain {underlying}.", "dim")
