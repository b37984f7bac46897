"""The head of a build's summary: what is in doubt, and by how much."""

from dataclasses import dataclass
from datetime import date

from indexhouse.console import count_of, say
from indexhouse.desk.formats import number, percent
from indexhouse.desk.issues import BY_IMPACT, show_issues
from indexhouse.engine import Engine, Row

ISSUES_SHOWN = 5
DAYS_SHOWN = 3


@dataclass(frozen=True)
class Doubts:
    warnings: list[str]
    largest_issues: list[Row]
    since: date | None
    new_issues: str | None


def read(engine: Engine, build: Row, since: date | None) -> Doubts:
    is_open = (
        "not is_acknowledged and action_taken <> 'held_back' "
        f"and coalesce(issue_date >= date '{since or date.min}', true)"
    )
    open_issues = f"(select * from marts.fct_data_issues where {is_open}) as issues"
    largest = engine.query(f"select * from {open_issues} order by {BY_IMPACT} limit {ISSUES_SHOWN}")
    warnings = [
        *_held_back(engine),
        _incomplete(engine, open_issues),
        _carried(engine, open_issues),
        _restated(engine, build),
        _left_standing(engine, build),
    ]
    new_issues = _new_issues(engine, open_issues, build, largest)
    return Doubts([each for each in warnings if each], largest, since, new_issues)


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


def _held_back(engine: Engine) -> list[str]:
    days = engine.query(
        """
        select issue_date, value, close_count
        from marts.fct_data_issues inner join intermediate.int_price_days on issue_date = trade_date
        where action_taken = 'held_back' order by issue_date
        """
    )
    if not days:
        return []
    first, last = days[0]["issue_date"], days[-1]["issue_date"]
    quoted = [day for day in days if day["close_count"]]
    remedy = "Complete or correct the prices and build again" + (
        ", or publish with --allow-incomplete." if quoted else "."
    )
    if len(days) == 1:
        return [f"Held back {first}: {days[0]['value']}.", f"  That day has no level. {remedy}"]
    causes = [f"{day['issue_date']}: {day['value']}." for day in quoted[-DAYS_SHOWN:]]
    if empty := len(days) - len(quoted):
        causes.append(f"No close at all on {count_of(empty, 'day')}.")
    return [
        f"Held back {len(days):,} days, {first} to {last}. {' '.join(causes)}",
        f"  Those days have no level. {remedy}",
    ]


def _incomplete(engine: Engine, open_issues: str) -> str | None:
    days = engine.query(
        f"select * from {open_issues} where issue = 'incomplete_day' order by issue_date desc"
    )
    if not days:
        return None
    which = f"{len(days):,} incomplete days, the last" if len(days) > 1 else "the incomplete day"
    return f"Prices were carried on {which} {days[0]['issue_date']}: {days[0]['value']}."


def _carried(engine: Engine, open_issues: str) -> str | None:
    unquoted = engine.query(
        f"""
        select * from {open_issues} where issue = 'holding_without_close' and action_taken = 'used'
        order by {BY_IMPACT}
        """
    )
    if not unquoted:
        return None
    day = unquoted[0]["issue_date"]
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
    holdings = count_of(len(unquoted), "holding")
    return f"On {day} there is no close for {holdings}: {ids}{more}.{''.join(shares)}"


def _restated(engine: Engine, build: Row) -> str | None:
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


def _left_standing(engine: Engine, build: Row) -> str | None:
    """Levels that were published from a wrong date, or for a day that is now held back."""
    if build["through_date"] or build["withdrawal_reason"] or not build["last_date"]:
        return None
    (later,) = engine.query(
        f"""
        select count(*) as levels, max(trade_date) as last_date from marts.fct_published_levels
        where superseded_build_id is null and is_synthetic = {build["is_synthetic"]}
            and trade_date > date '{build["last_date"]}'
            and index_id in (select index_id from marts.dim_indices where status = 'calculated')
        """
    )
    if not later["levels"]:
        return None
    return (
        f"The record holds {count_of(later['levels'], 'published level')} after this build's last "
        f"day, up to {later['last_date']}. If they are wrong, run `indexhouse withdraw --after "
        f"{build['last_date']} --reason TEXT`."
    )


def _new_issues(engine: Engine, open_issues: str, build: Row, shown: list[Row]) -> str | None:
    """Tonight's issues, which larger ones from years ago could hide."""
    issues = engine.query(
        f"""
        select * from {open_issues}
        where action_taken not in ('ignored', 'fallback') and issue_date > (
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
