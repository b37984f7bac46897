"""The head of a build's summary: what is in doubt, and by how much."""

from dataclasses import dataclass
from datetime import date
from textwrap import shorten

from indexhouse.console import count_of, say
from indexhouse.engines.engine import Reader
from indexhouse.formats import number, percent
from indexhouse.issue_table import BY_IMPACT, show_issues
from indexhouse.marts import Row

ISSUES_SHOWN = 5
DAYS_SHOWN = 3
REVIEWS_SHOWN = 5
LINE_SHOWN = 300
LARGE_SHARE = 0.1
LARGE_IMPACT_BP = 100


@dataclass(frozen=True)
class Doubts:
    warnings: list[str]
    largest_issues: list[Row]
    since: date | None
    new_issues: str | None


def read(engine: Reader, build: Row, since: date | None) -> Doubts:
    open_issues = _open_issues(since)
    largest = engine.query(
        f"select * from {open_issues} where issue <> 'review_changed' "
        f"order by {BY_IMPACT} limit {ISSUES_SHOWN}"
    )
    warnings = [
        *_changed_reviews(engine, open_issues),
        *of_the_data(engine, since, build),
        _restated(engine, build),
    ]
    new_issues = _new_issues(engine, open_issues, build, largest)
    return Doubts([each for each in warnings if each], largest, since, new_issues)


def of_the_data(engine: Reader, since: date | None = None, build: Row | None = None) -> list[str]:
    """The warnings that a trial has too. It has no `build`, and no record."""
    open_issues = _open_issues(since)
    warnings = [
        _held_back(engine),
        _incomplete(engine, open_issues),
        _carried(engine, open_issues) or _carried_earlier(engine, build),
        *_headlines(engine, open_issues),
    ]
    return [each for each in warnings if each]


def largest_impacts(engine: Reader) -> list[str]:
    """What a build shows as a table of issues, a trial says of those that move an index much."""
    issues = engine.query(
        f"select * from {_open_issues(None)} where impact_bp >= {LARGE_IMPACT_BP} "
        f"order by {BY_IMPACT}"
    )
    lines = [
        f"\n  {number(row['impact_bp'], 0)} bp of {row['index_id']}: {row['issue']}, "
        f"{row['security_id']}, {row['issue_date']}."
        for row in issues[:ISSUES_SHOWN]
    ]
    count = count_of(len(issues), "data issue")
    heading = f"The trial has {count} with an impact of {LARGE_IMPACT_BP} bp or more. Check these:"
    return [heading + "".join(lines)] if issues else []


def _open_issues(since: date | None) -> str:
    return f"""(
        select * from marts.fct_data_issues where not is_acknowledged
        and action_taken <> 'held_back' and coalesce(last_date >= date '{since or date.min}', true)
    ) as issues"""


def show(doubts: Doubts) -> None:
    for warning in doubts.warnings:
        say(warning, "bold red")
    if doubts.largest_issues:
        since = f" since {doubts.since}" if doubts.since else ""
        say(f"The unacknowledged issues{since} with the largest impact:", "yellow")
        show_issues(doubts.largest_issues)
    if doubts.new_issues:
        say(doubts.new_issues, "yellow")
    if doubts.warnings or doubts.largest_issues:
        say()


def _changed_reviews(engine: Reader, open_issues: str) -> list[str]:
    """Those that did change come first, and then those in which stocks would come and go. The
    newest lead, since they may have been announced."""
    reviews = engine.query(
        f"""
        select * from {open_issues} where issue = 'review_changed'
        order by contains(value, ', which is kept: '), contains(value, ': moves '),
            regexp_extract(value, ' on ([0-9-]+)', 1) desc, value
        """
    )
    lines = [
        f"review_changed: {shorten(row['value'], LINE_SHOWN, placeholder=' ...')}."
        for row in reviews[:REVIEWS_SHOWN]
    ]
    if reviews:
        rest = len(reviews) - len(lines)
        more = f" `indexhouse issues` lists {rest:,} more." if rest else ""
        lines[-1] += f"\n  {reviews[0]['explanation']}{more}"
    return lines


def _held_back(engine: Reader) -> str | None:
    days = engine.query(
        """
        select issue_date, value, close_count
        from marts.fct_data_issues inner join intermediate.int_price_days on issue_date = trade_date
        where action_taken = 'held_back' order by issue_date
        """
    )
    if not days:
        return None
    first, last = days[0]["issue_date"], days[-1]["issue_date"]
    quoted = [day for day in days if day["close_count"]]
    remedy = "Complete or correct the prices and build again" + (
        ", or publish with --allow-incomplete." if quoted else "."
    )
    if len(days) == 1:
        return f"Held back {first}: {days[0]['value']}.\n  That day has no level. {remedy}"
    causes = [f"{day['issue_date']}: {day['value']}." for day in quoted[-DAYS_SHOWN:]]
    if empty := len(days) - len(quoted):
        causes.append(f"No close at all on {count_of(empty, 'day')}.")
    return (
        f"Held back {len(days):,} days, {first} to {last}. {' '.join(causes)}\n"
        f"  Those days have no level. {remedy}"
    )


def _incomplete(engine: Reader, open_issues: str) -> str | None:
    days = engine.query(
        f"select * from {open_issues} where issue = 'incomplete_day' order by issue_date desc"
    )
    if not days:
        return None
    which = f"{len(days):,} incomplete days, the last" if len(days) > 1 else "the incomplete day"
    return f"Prices were carried on {which} {days[0]['issue_date']}: {days[0]['value']}."


def _carried(engine: Reader, open_issues: str) -> str | None:
    unquoted = engine.query(
        f"""
        select * from {open_issues} where issue = 'holding_without_close' and action_taken = 'used'
        order by {BY_IMPACT}
        """
    )
    if not unquoted:
        return None
    day = unquoted[0]["issue_date"]
    others = len({row["issue_date"] for row in unquoted}) - 1
    unquoted = [row for row in unquoted if row["issue_date"] == day]
    ids = ", ".join(row["security_id"] for row in unquoted[:ISSUES_SHOWN])
    more = " and more" if unquoted[ISSUES_SHOWN:] else ""
    shares = [
        f" {percent(row['carried_weight'], 1)} of {row['index_id']} is at carried prices."
        for row in engine.query(
            f"""
            select index_id, carried_weight from marts.fct_index_levels
            where trade_date = date '{day}' and carried_weight > 0
            order by round(carried_weight, 9) desc, index_id limit 1
            """
        )
    ]
    shares += [f" Closes are missing on {count_of(others, 'other new day')} too."] if others else []
    holdings = count_of(len(unquoted), "holding")
    return f"On {day} there is no close for {holdings}: {ids}{more}.{''.join(shares)}"


def _carried_earlier(engine: Reader, build: Row | None) -> str | None:
    """A gap in a history is no issue, but one that weighs much is worth a line when it is new."""
    new = build and (
        f"inner join (select index_id, trade_date from marts.fct_published_levels "
        f"where build_id = {build['build_id']}) as published using (index_id, trade_date)"
    )
    levels = engine.query(
        f"""
        select index_id, trade_date, carried_weight from marts.fct_index_levels as levels
        {new or ""}
        inner join intermediate.int_price_days as days using (trade_date)
        where trade_date < (select max(trade_date) from marts.fct_index_levels)
            and days.is_daily and not days.is_incomplete and carried_weight > {LARGE_SHARE}
            and not days.has_holiday
        order by round(carried_weight, 9) desc, index_id, trade_date limit 1
        """
    )
    return next(
        (
            f"Some earlier closes are missing. At most, {percent(row['carried_weight'], 1)} of "
            f"{row['index_id']} is at carried prices, on {row['trade_date']}."
            for row in levels
        ),
        None,
    )


def _headlines(engine: Reader, open_issues: str) -> list[str]:
    """The kinds of issue that can make a whole series wrong, each with its largest row."""
    kinds = engine.query(
        f"""
        select *, count(*) over (partition by issue) as found from {open_issues}
        where issue in (select issue from seeds.issue_kinds where is_headline)
            and issue <> 'review_changed'
        qualify row_number()
            over (partition by issue order by action_taken = 'ignored', {BY_IMPACT}) = 1
        order by {BY_IMPACT}
        """
    )
    lines = []
    for row in kinds:
        subject = ", ".join(
            str(row[name]) for name in ("security_id", "issue_date", "value") if row[name]
        )
        more = f", and {row['found'] - 1:,} more" if row["found"] > 1 else ""
        lines.append(f"{row['issue']} ({subject}{more}). {row['explanation']}")
    return lines


def _restated(engine: Reader, build: Row) -> str | None:
    if not build["restated_levels"]:
        return None
    (largest,) = engine.query(
        f"""
        select * from marts.fct_restatements where build_id = {build["build_id"]}
        order by round(abs(change_bp), 6) desc nulls first, index_id, trade_date limit 1
        """
    )
    size = "from zero" if largest["change_bp"] is None else f"by {largest['change_bp']:+.4g} bp"
    return (
        f"Restated {count_of(build['restated_levels'], 'published level')}, most of all "
        f"{largest['index_id']} on {largest['trade_date']}, {size}."
    )


def _new_issues(engine: Reader, open_issues: str, build: Row, shown: list[Row]) -> str | None:
    """Tonight's issues, which larger ones from years ago could hide."""
    issues = engine.query(
        f"""
        select * from {open_issues}
        where action_taken not in ('ignored', 'fallback') and issue <> 'review_changed'
        and issue_date > (
            select max_by(last_date, build_id) from marts.fct_builds
            where build_id < {build["build_id"]} and is_synthetic = {build["is_synthetic"]}
        )
        order by {BY_IMPACT}
        """
    )
    if all(issue in shown for issue in issues):
        return None
    top = issues[0]
    size = (
        f", up to {number(top['impact_bp'], 1)} bp of {top['index_id']}" if top["index_id"] else ""
    )
    first = min(issue["issue_date"] for issue in issues)
    return (
        f"The new days have {count_of(len(issues), 'issue')}{size}: "
        f"see `indexhouse issues --since {first}`."
    )
