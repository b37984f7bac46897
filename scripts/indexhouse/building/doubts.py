"""The head of a build's summary: the data issues that matter most, and what they changed."""

from dataclasses import dataclass
from datetime import date

from indexhouse.console import count_of, first_few, say
from indexhouse.engines.engine import Reader
from indexhouse.formats import number, percent
from indexhouse.issue_lines import BY_IMPACT, issue_line
from indexhouse.marts import Row

ISSUES_SHOWN = 3
KINDS_NAMED = 4
DAYS_SHOWN = 3
IDS_SHOWN = 5
LARGE_SHARE = 0.1
LARGE_IMPACT_BP = 100
# These change or end what was published, so no other issue may crowd them out.
ALWAYS_SHOWN = ("levels_lost", "market_changed", "series_ended")


@dataclass(frozen=True)
class Doubts:
    #: What is always said: held-back days, carried prices and changes to what was published.
    alerts: list[str]
    #: The largest few issues of each other kind, those that matter most first.
    issues: list[Row]
    since: date | None
    new_issues: str | None

    @property
    def warnings(self) -> list[str]:
        """What the Python API warns of. It has no screen to fit."""
        return [*self.alerts, *_headlines(self.issues)]


def read(engine: Reader, build: Row, since: date | None) -> Doubts:
    open_issues = _open_issues(since)
    ranked = _ranked(engine, open_issues)
    issues = [row for row in ranked if row["issue"] not in ALWAYS_SHOWN]
    alerts = [
        *_changed_reviews(engine, open_issues),
        *_missing_closes(engine, open_issues, build),
        *_headlines([row for row in ranked if row["issue"] in ALWAYS_SHOWN]),
        _restated(engine, build),
    ]
    new_issues = _new_issues(engine, open_issues, build, _shown(issues))
    return Doubts([each for each in alerts if each], issues, since, new_issues)


def of_the_data(engine: Reader) -> list[str]:
    """The warnings of a trial, which has no record."""
    open_issues = _open_issues(None)
    return [*_missing_closes(engine, open_issues, None), *_headlines(_ranked(engine, open_issues))]


def largest_impacts(engine: Reader) -> list[str]:
    """A trial has no summary, so it warns of the issues that move an index much."""
    issues = engine.query(
        f"select * from {_open_issues(None)} where impact_bp >= {LARGE_IMPACT_BP} "
        f"order by {BY_IMPACT}"
    )
    count = count_of(len(issues), "data issue")
    heading = f"The trial has {count} with an impact of {LARGE_IMPACT_BP} bp or more. Check these:"
    return ["\n  ".join([heading, *map(issue_line, issues[:ISSUES_SHOWN])])] if issues else []


def show(doubts: Doubts) -> None:
    for alert in doubts.alerts:
        say(alert, "bold red")
    shown = _shown(doubts.issues)
    for issue in shown:
        say(f"- {issue_line(issue)}", "red" if issue["is_headline"] else "yellow")
    others = [
        row
        for row in doubts.issues
        if row["place"] == 1 and row["issue"] not in {each["issue"] for each in shown}
    ]
    if others:
        names = [f"{row['issue']} ({row['found']:,})" for row in others]
        named = max(KINDS_NAMED, sum(row["is_headline"] for row in others))
        since = f" since {doubts.since}" if doubts.since else ""
        say(f"Other kinds of issue{since}: {first_few(names, named)}.", "yellow")
    if doubts.new_issues:
        say(doubts.new_issues, "yellow")


def _open_issues(since: date | None) -> str:
    return f"""(
        select * from marts.fct_data_issues where not is_acknowledged
        and action_taken <> 'held_back' and coalesce(last_date >= date '{since or date.min}', true)
    ) as issues"""


def _ranked(engine: Reader, open_issues: str) -> list[Row]:
    """Each kind's largest issue comes before any kind's second, and headline kinds lead."""
    return engine.query(
        f"""
        select * from (
            select issues.*, kinds.is_headline, count(*) over (partition by issue) as found,
                row_number() over (partition by issue order by action_taken = 'ignored',
                    {BY_IMPACT}, issues.message) as place
            from {open_issues} inner join seeds.issue_kinds as kinds using (issue)
            where issue not in ('review_changed', 'incomplete_day')
                and not (issue = 'holding_without_close' and action_taken = 'used')
        ) as ranked
        where place <= {ISSUES_SHOWN}
        order by place, is_headline desc, action_taken in ('ignored', 'fallback')
            and impact_bp is null, {BY_IMPACT}
        """
    )


def _shown(issues: list[Row]) -> list[Row]:
    """The first few, among which is always the one with the largest impact."""
    shown = issues[:ISSUES_SHOWN]
    largest = max(issues, key=lambda row: row["impact_bp"] or 0, default=None)
    return shown if largest is None or largest in shown else [*shown[:-1], largest]


def _headlines(issues: list[Row]) -> list[str]:
    """The kinds of issue that can make a whole series wrong, each with its largest row."""
    return [issue_line(row) for row in issues if row["is_headline"] and row["place"] == 1]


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
    lines = [issue_line(row) for row in reviews[:ISSUES_SHOWN]]
    if rest := len(reviews) - len(lines):
        lines[-1] += f"\n  `indexhouse issues` lists {count_of(rest, 'more such review')}."
    return lines


def _missing_closes(engine: Reader, open_issues: str, build: Row | None) -> list[str]:
    lines = [
        _held_back(engine),
        _incomplete(engine, open_issues),
        _carried(engine, open_issues) or _carried_earlier(engine, build),
    ]
    return [each for each in lines if each]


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
    return issue_line(days[0] | {"found": len(days)}) if days else None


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
    ids = first_few([row["security_id"] for row in unquoted], IDS_SHOWN)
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
    return (
        f"On {day} there is no close for {holdings}: {ids}.{''.join(shares)}\n"
        "  Add the closes, or give the halt or delisting in corporate_actions. "
        "(holding_without_close)"
    )


def _carried_earlier(engine: Reader, build: Row | None) -> str | None:
    """A gap in a history is no issue, but a large one is worth a line when its level is new."""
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
    if {issue["message"] for issue in issues} <= {issue["message"] for issue in shown}:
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
