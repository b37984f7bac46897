"""Whether an index held a security on a day, and how that came about."""

from dataclasses import dataclass
from datetime import date

from indexhouse.console import say
from indexhouse.desk.explain_day import (
    OF_THE_INDEX,
    describe_decision,
    show_actions,
    show_list_changes,
)
from indexhouse.desk.explain_review import explain_review
from indexhouse.desk.lookup import SECURITIES, find_security, labels, trading_day
from indexhouse.formats import converted, figure, number, percent, words
from indexhouse.issue_lines import issue_line
from indexhouse.marts import Marts, Row

# The treatments by which a security enters a portfolio between reviews.
ARRIVALS = {
    "hold_child": "was spun off from",
    "replacement": "took the place of",
    "transfer": "gained shares as the acquirer of",
}


@dataclass(frozen=True)
class Question:
    marts: Marts
    index: Row
    security_id: str
    day: date
    labels: dict[str | None, str]

    def rows(self, sql: str, **more: object) -> list[Row]:
        return self.marts.rows(
            sql,
            index=self.index["index_id"],
            strategy=self.index["strategy_id"],
            security=self.security_id,
            day=self.day,
            **more,
        )


def explain_security(marts: Marts, index: Row, text: str, asked: date) -> None:
    security, namesakes = find_security(marts, text, asked)
    trading = trading_day(marts, asked)
    day = min(trading, index["end_date"])
    question = Question(marts, index, security["security_id"], day, labels(marts, day))

    (described,) = question.rows(f"with {SECURITIES} from securities where security_id = $security")
    title = ", ".join(filter(None, [question.labels[question.security_id], described["name"]]))
    say(f"{title} in {index['index_id']} ({index['name']})", "bold")
    if namesakes:
        say(
            f"The ticker '{text}' has also been used by {', '.join(namesakes)}. Give the id to "
            "ask about another security.",
            "yellow",
        )
    if day != asked:
        say(
            f"There is no close for {asked}. This explains the last close before it, on {day}.",
            "yellow",
        )

    reviews = question.rows(
        "from marts.fct_reviews where strategy_id = $strategy order by effective_date"
    )
    past = [review for review in reviews if review["effective_date"] < day][-1:]
    coming = [r for r in reviews if r["weight_date"] <= day <= r["effective_date"]]
    since = past[0]["effective_date"] if past else day

    _show_holding(question, since)
    portfolios = [
        row["portfolio_id"]
        for row in question.rows("from marts.fct_index_components where index_id = $index")
    ]
    shown = past + coming
    main = next((review for review in shown if review["effective_date"] == trading), shown[0])
    for review in shown:
        explain_review(marts, review, security, portfolios, in_full=review is main)
    _show_events(question, since)
    _show_issues(question)


def _show_holding(question: Question, since: date) -> None:
    holdings = question.rows(
        """
        select holdings.*, side from marts.fct_holdings as holdings
        join marts.fct_index_components using (portfolio_id)
        where index_id = $index and security_id = $security and trade_date <= $day
        qualify trade_date = max(trade_date) over () order by portfolio_id
        """
    )
    if not holdings or holdings[0]["trade_date"] < question.day:
        say(f"Not held at the close of {question.day}.")
        say(_departure(question, holdings[0]) if holdings else "It had never been held by then.")
        return
    for held in holdings:
        say(
            f"Held {held['side']} at the close of {question.day}: {number(held['shares'])} index "
            f"shares at {figure(held['close'])}, {percent(held['weight'], 4)} of "
            f"{held['portfolio_id']}."
        )
        if conversion := converted(held, "close", question.marts.currency()):
            say(conversion)
        if held["is_price_carried"]:
            say("It had no close that day, so its last price is carried forward.", "yellow")
    if question.rows(
        f"""
        from marts.fct_review_changes
        anti join (from marts.fct_target_weights where shares > 0)
            using (portfolio_id, effective_date, security_id)
        where {OF_THE_INDEX} and security_id = $security and effective_date = $since
            and shares_after > 0
        """,
        since=since,
    ):
        say(f"Its shares were frozen through the review of {since}, as its trading was halted.")


def _departure(question: Question, last: Row) -> str:
    exits = question.rows(
        """
        select actions.* from marts.fct_actions as actions
        join marts.dim_calendar on actions.trade_date = next_trade_date
        where portfolio_id = $portfolio and security_id = $security and calendar_date = $last
        order by sequence desc
        """,
        portfolio=last["portfolio_id"],
        last=last["trade_date"],
    )
    # A stock that a review deletes is not held for the next morning's actions.
    cause = (
        f"It left before the open of {exits[0]['trade_date']}: {words(exits[0]['action_type'])}."
        if exits
        else "The review of that day deleted it."
    )
    return f"It was last held {last['side']} at the close of {last['trade_date']}. {cause}"


def _show_events(question: Question, since: date) -> None:
    actions = question.rows(
        f"""
        from marts.fct_actions
        where {OF_THE_INDEX} and $security in (security_id, other_security_id)
            and trade_date > $since and trade_date <= $day
        order by sequence
        """,
        since=since,
    )
    if actions:
        say(f"\nSince the review of {since}", "bold")
        for action in actions:
            if action["security_id"] != question.security_id and action["treatment"] in ARRIVALS:
                source = question.labels[action["security_id"]]
                say(f"On {action['trade_date']} it {ARRIVALS[action['treatment']]} {source}.")
        show_actions(actions, question.labels, question.index, question.marts.currency())
        show_list_changes(actions, question.labels)
    decisions = question.rows(
        """
        from marts.fct_committee_decisions
        where strategy_id = $strategy and $security in (security_id, replacement_id)
            and effective_date <= $day and coalesce(valid_to > $since, true)
        order by effective_date, security_id
        """,
        since=since,
    )
    if decisions:
        say("\nCommittee decisions", "bold")
    for decision in decisions:
        say(describe_decision(decision, question.labels))


def _show_issues(question: Question) -> None:
    issues = question.rows(
        """
        from marts.fct_data_issues where security_id = $security and issue_date = $day
        order by input_table, issue
        """
    )
    if issues:
        say("\nData issues of the day", "bold")
    for issue in issues:
        say(issue_line(issue))
