"""One day's move of an index: contributors, dividends, actions, reviews and divisors."""

from dataclasses import dataclass
from datetime import date

from indexhouse.console import say, show_table
from indexhouse.desk.explain_overlay import explain_overlay
from indexhouse.desk.explain_restatements import explain_restatements
from indexhouse.desk.explain_review import show_origin
from indexhouse.desk.lookup import labels, rests_on_series
from indexhouse.formats import basis_points, change, figure, number, percent, words
from indexhouse.marts import Marts, Row

CONTRIBUTORS_SHOWN = 5

# An index that skips early closes covers two trading days with its next level.
IN_THE_MOVE = "trade_date > $previous and trade_date <= $day"
OF_THE_INDEX = (
    "portfolio_id in (select portfolio_id from marts.fct_index_components where index_id = $index)"
)


@dataclass(frozen=True)
class Move:
    marts: Marts
    index: Row
    day: date
    previous: date
    labels: dict[str | None, str]

    def rows(self, sql: str) -> list[Row]:
        return self.marts.rows(
            sql, index=self.index["index_id"], day=self.day, previous=self.previous
        )


def explain_day(marts: Marts, index: Row, asked: date) -> None:
    today, *earlier = marts.rows(
        """
        select * from marts.fct_index_levels where index_id = $index and trade_date <= $day
        order by trade_date desc limit 2
        """,
        index=index["index_id"],
        day=asked,
    )
    day = today["trade_date"]
    say(f"{index['index_id']}: {index['name']}", "bold")
    if day != asked:
        say(
            f"No level was published on {asked}. This explains the last level before it, on {day}.",
            "yellow",
        )
    if not earlier:
        say(f"It started on {day} at {number(today['level'], 4)}, so that day has no move.")
        explain_restatements(marts, index, day)
        return
    (before,) = earlier
    say(
        f"It closed on {day} at {number(today['level'], 4)}, {change(today['daily_return'], 4)} "
        f"from {number(before['level'], 4)} on {before['trade_date']}."
    )
    is_overlay = rests_on_series(index)
    if index["currency"] != marts.currency() and not is_overlay:
        rates = f"{figure(before['fx_rate'])} to {figure(today['fx_rate'])}"
        say(f"One {marts.currency()} went from {rates} {index['currency']}.")
    move = Move(marts, index, day, before["trade_date"], labels(marts, day))
    _show_contributions(move)
    if is_overlay:
        explain_overlay(marts, index, day)
    else:
        _show_actions(move)
        _show_reviews(move)
        _show_divisor_changes(move)
    _show_caveats(move, today)
    explain_restatements(marts, index, day)


def _show_contributions(move: Move) -> None:
    rows = move.rows(
        """
        select * from marts.fct_attribution where index_id = $index and trade_date = $day
        order by contribution desc, security_id
        """
    )
    stocks = [row for row in rows if row["source"] == "security"]
    of_stocks = {
        "Prices": sum(row["price_contribution"] for row in stocks),
        "Dividends": sum(row["dividend_contribution"] for row in stocks),
    }
    parts = {"Price": "price_contribution", "Dividend": "dividend_contribution"}
    if any(row.get("currency_contribution") for row in stocks):
        of_stocks["Exchange rates"] = sum(row["currency_contribution"] for row in stocks)
        parts["Exchange rate"] = "currency_contribution"
    parts["Total"] = "contribution"
    sources = {
        **({} if rests_on_series(move.index) else of_stocks),
        **{
            words(row["source"]).capitalize(): row["contribution"]
            for row in rows
            if not row["security_id"]
        },
        "Total": sum(row["contribution"] for row in rows),
    }
    say("\nSources of the move", "bold")
    show_table(
        ["Source", "Basis points"],
        ([source, basis_points(value)] for source, value in sources.items()),
        numbers={"Basis points"},
    )
    gains = [row for row in stocks if row["contribution"] > 0][:CONTRIBUTORS_SHOWN]
    losses = [row for row in stocks if row["contribution"] < 0][-CONTRIBUTORS_SHOWN:]
    if gains or losses:
        say(f"\nLargest contributors of {len(stocks)}, in basis points", "bold")
        show_table(
            ["Security", "Sector", *parts],
            (
                [move.labels[row["security_id"]], row["sector"]]
                + [basis_points(row[part] or None) for part in parts.values()]
                for row in gains + losses
            ),
            numbers=set(parts),
        )


def _show_actions(move: Move) -> None:
    actions = move.rows(
        f"from marts.fct_actions where {OF_THE_INDEX} and {IN_THE_MOVE} order by sequence"
    )
    if not actions:
        say("\nNo dividend or corporate action.")
        return
    say("\nDividends and corporate actions", "bold")
    show_actions(actions, move.labels, move.index, move.marts.currency())
    for decision in move.rows(
        f"""
        from marts.fct_committee_decisions
        where {OF_THE_INDEX} and effective_date > $previous and effective_date <= $day
            and decision <> 'exclude'
        order by security_id
        """
    ):
        say(describe_decision(decision, move.labels))
    show_list_changes(actions, move.labels)


def show_actions(actions: list[Row], names: dict[str | None, str], index: Row, market: str) -> None:
    def terms(action: Row) -> str:
        unit = f" {action['currency']}" if action.get("currency", market) != market else ""
        other = names.get(action["other_security_id"], action["other_security_id"])
        parts = [
            action["amount"] is not None and f"{figure(action['amount'])}{unit} a share",
            action["ratio"] is not None and f"ratio {figure(action['ratio'])}",
            other,
            action["revaluation"] and f"revalued by {action['revaluation']:+,.0f} {market}",
        ]
        return ", ".join(part for part in parts if part)

    def treatment(action: Row) -> str:
        is_ignored = action["action_type"] == "dividend" and index["return_type"] == "price"
        return "not in price return" if is_ignored else words(action["treatment"])

    show_table(
        ["Date", "Security", "Action", "Terms", "Treatment"],
        (
            [
                a["trade_date"],
                names[a["security_id"]],
                words(a["action_type"]),
                terms(a),
                treatment(a),
            ]
            for a in actions
        ),
    )


def show_list_changes(actions: list[Row], names: dict[str | None, str]) -> None:
    for action in (each for each in actions if each["action_type"].startswith("list_")):
        other = action["other_security_id"]
        sequel = f"{names[other]} took its place" if other else "it was removed"
        left = f"{names[action['security_id']]} left the list on {action['trade_date']}"
        terms = (
            " It left on the terms of its takeover or delisting." if action["revaluation"] else ""
        )
        say(f"{left}, so {sequel}.{terms}")


def describe_decision(decision: Row, names: dict[str | None, str]) -> str:
    security = names.get(decision["security_id"], decision["security_id"])
    parts = [
        f"The committee decided to {decision['decision']} {security}",
        f"from {decision['effective_date']}",
        decision["valid_to"] and f"until {decision['valid_to']}",
        decision["price"] is not None and f"at {figure(decision['price'])}",
        decision["replacement_id"] and f"by {names[decision['replacement_id']]}",
        decision["status"] == "not_held" and "(it was not held)",
    ]
    sentence = " ".join(part for part in parts if part)
    return f"{sentence}: {decision['reason']}" if decision["reason"] else f"{sentence}."


def _show_reviews(move: Move) -> None:
    for review in move.rows(
        f"""
        select portfolio_id, count(*) filter (change = 'add') as added,
            count(*) filter (change = 'delete') as deleted
        from marts.fct_review_changes where {OF_THE_INDEX} and effective_date = $day
        group by all order by all
        """
    ):
        say(
            f"\nA review of {review['portfolio_id']} took effect after this close: "
            f"{review['added']} added, {review['deleted']} deleted."
        )
    of_the_day = "from marts.fct_reviews where strategy_id = $strategy and effective_date = $day"
    review = move.marts.row(of_the_day, strategy=move.index["strategy_id"], day=move.day)
    if review:
        show_origin(move.marts, review)


def _show_divisor_changes(move: Move) -> None:
    changes = move.rows(
        f"""
        select changes.* from marts.fct_divisor_changes as changes
        join marts.fct_index_components using (portfolio_id, return_type)
        where index_id = $index and {IN_THE_MOVE} order by portfolio_id, trade_date, sequence
        """
    )
    if not changes:
        say("\nNo divisor change.")
    for portfolio in dict.fromkeys(row["portfolio_id"] for row in changes):
        say(f"\nDivisor changes of the portfolio {portfolio}", "bold")
        show_table(
            ["When", "Cause", "Security", "Before", "After"],
            (
                [
                    row["timing"] if row["trade_date"] == move.day else row["trade_date"],
                    words(row["cause"]),
                    move.labels.get(row["security_id"]),
                    f"{row['divisor_before']:,.12g}",
                    f"{row['divisor_after']:,.12g}",
                ]
                for row in changes
                if row["portfolio_id"] == portfolio
            ),
            numbers={"Before", "After"},
        )


def _show_caveats(move: Move, today: Row) -> None:
    notes = []
    carried = move.rows(
        f"""
        select distinct security_id from marts.fct_holdings
        where {OF_THE_INDEX} and trade_date = $day and is_price_carried order by all
        """
    )
    if carried:
        securities = ", ".join(move.labels[row["security_id"]] for row in carried)
        notes.append(f"These had no close, so their last price was carried forward: {securities}.")
    if move.index.get("is_blend") and today["carried_weight"]:
        notes.append(
            f"{percent(today['carried_weight'])} of the blend is valued at levels or closes "
            "carried forward from earlier days."
        )
    if today["is_rate_carried"]:
        notes.append("The exchange or interest rate is carried forward from an earlier date.")
    if notes:
        say("\n" + "\n".join(notes), "yellow")
