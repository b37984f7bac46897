"""The terms of an overlay's or a blend's level on one day."""

from datetime import date

from indexhouse.console import count_of, say, show_table
from indexhouse.desk.lookup import rules_in_force
from indexhouse.formats import change, figure, number, percent
from indexhouse.marts import Marts, Row


def explain_overlay(marts: Marts, index: Row, day: date) -> None:
    parts = marts.rows(
        """
        select terms.*, under.index_id is null as is_official from marts.fct_overlay_terms as terms
        left join marts.dim_indices as under on terms.underlying_id = under.index_id
        where terms.index_id = $index and trade_date = $day order by terms.underlying_id
        """,
        index=index["index_id"],
        day=day,
    )
    if index.get("is_blend"):
        _show_parts(parts)
    else:
        _show_exposure(parts[0])
        _show_costs(parts[0])
    if rules := rules_in_force(marts, index["strategy_id"], day):
        say(rules)
    if calculated := [part["underlying_id"] for part in parts if not part["is_official"]]:
        say(f"To see the stocks behind the move, explain {' or '.join(calculated)}.", "dim")


def _show_parts(parts: list[Row]) -> None:
    say("\nParts of the blend, whose level is the sum of units times level", "bold")
    show_table(
        ["Part", "Units", "Level", "Move", "Weight before"],
        (
            [
                part["underlying_id"],
                f"{part['units']:.10g}",
                number(part["underlying_level"], 4),
                _move(part),
                percent(part["exposure"]),
            ]
            for part in parts
        ),
        numbers={"Units", "Level", "Move", "Weight before"},
    )


def _move(terms: Row) -> str:
    return change(terms["underlying_level"] / terms["previous_underlying_level"] - 1, 4)


def _days(terms: Row) -> str:
    return count_of(terms["calendar_days"], "calendar day")


def _show_exposure(terms: Row) -> None:
    say("\nTerms of the overlay", "bold")
    if terms["underlying_level"] is not None:
        source = ", in official_levels," if terms["is_official"] else ""
        say(f"{terms['underlying_id']}{source} moved by {_move(terms)}.")
    cause = ""
    if terms["volatility"] is not None:
        cause = f", set by a volatility of {percent(terms['volatility'])}"
    say(f"The exposure to it was {figure(terms['exposure'])}{cause}.")
    rates = [
        terms["rate_id"] and f"{terms['rate_id']} of {figure(terms['rate_pct'])}%",
        terms.get("rate_spread") and f"a spread of {figure(100 * terms['rate_spread'])}%",
    ]
    if interest := " and ".join(filter(None, rates)):
        say(
            f"The cash position of {figure(1 - terms['exposure'])} accrued interest at {interest} "
            f"a year for {_days(terms)}."
        )


def _show_costs(terms: Row) -> None:
    if terms.get("borrow_rate_pct") is not None and terms["exposure"] < 0:
        name = f"{terms['borrow_rate_id']} of " if terms["borrow_rate_id"] else ""
        rate = f"{name}{figure(terms['borrow_rate_pct'])}% a year"
        say(f"Borrowing {figure(-terms['exposure'])} cost {rate} for {_days(terms)}.")
    taken = [
        terms["decrement"] and percent(terms["decrement"]),
        terms["decrement_points"] and f"{figure(terms['decrement_points'])} points",
    ]
    if any(taken):
        say(f"The decrement is {' and '.join(filter(None, taken))} a year, for {_days(terms)}.")
    if terms.get("turnover") is not None:
        say(
            f"A review of {terms['underlying_id']} sold and bought {percent(terms['turnover'])} "
            f"of its value, at a cost of {figure(100 * terms['trading_cost'])}% of the value "
            "traded."
        )
