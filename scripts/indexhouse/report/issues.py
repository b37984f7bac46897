"""Writes a page of data issues for the whole build and one for each index, an event to a row.

One security's issues form one event if each is within 30 days of the one before. A split dated a
day late gives two issues, of 141 bp and 144 bp, which share a row with an impact of 144 bp. A page
shows the 200 events with the largest impact, and then 200 without one, the rarest kinds first.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from jinja2 import Environment

from indexhouse.console import command_line
from indexhouse.index_issues import index_issues
from indexhouse.marts import Marts, Row
from indexhouse.report.folder import ALL_ISSUES

# A split that is dated a day late, or a price that flips between two scales, is found many times.
DAYS_WITHIN_AN_EVENT = 30
EVENTS_SHOWN = 200

# `scope` is an index, or null for the whole build. Earlier format versions lack the later columns.
FINDINGS = """
    select findings.*, ticker
    from (
        select null::text as scope, * from marts.fct_data_issues {of_each_index}
        union all by name
        select null::double as impact_bp, null::text as index_id, null::boolean as is_acknowledged,
            null::text as source_file, null::bigint as source_row, null::date as last_date,
            null::text as message
        where false
    ) as findings
    left join marts.dim_securities using (security_id)
    order by scope, issue_date nulls first, issue, security_id, value
"""
OF_EACH_INDEX = "union all by name select index_id as scope, * from {issues}"


@dataclass
class Event:
    """What was found about one security within a short time, or one finding about no security."""

    #: By date.
    findings: list[Row]

    @property
    def largest(self) -> Row:
        return max(self.findings, key=lambda row: row["impact_bp"] or 0)

    @property
    def impact_bp(self) -> float:
        return float(self.largest["impact_bp"] or 0)

    def takes(self, finding: Row) -> bool:
        day, before = finding["issue_date"], self.findings[-1]["issue_date"]
        return bool(day and before and (day - before).days <= DAYS_WITHIN_AN_EVENT)


@dataclass
class Issues:
    """Those of one index, or of the whole build."""

    #: The unacknowledged ones, the largest impact first.
    events: list[Event] = field(default_factory=list)
    acknowledged: int = 0

    @property
    def with_impact(self) -> list[Event]:
        return [event for event in self.events if event.impact_bp]

    @property
    def without_impact(self) -> list[Event]:
        """The rarest kind first, so that a thousand of one kind hide no other."""
        counts = {kind: len(rows) for kind, rows in self.kinds.items()}
        events = [event for event in self.events if not event.impact_bp]
        return sorted(events, key=lambda event: min(counts[row["issue"]] for row in event.findings))

    @property
    def kinds(self) -> dict[str, list[Row]]:
        kinds = defaultdict(list)
        for finding in (finding for event in self.events for finding in event.findings):
            kinds[finding["issue"]].append(finding)
        return kinds


def read_issues(marts: Marts) -> dict[str | None, Issues]:
    """By index. Those of the whole build are under None."""
    has_impacts = "fct_issue_impacts" in marts.names
    of_each_index = OF_EACH_INDEX.format(issues=index_issues(marts)) if has_impacts else ""
    return events_of(marts.rows(FINDINGS.format(of_each_index=of_each_index)))


def events_of(findings: list[Row]) -> dict[str | None, Issues]:
    """`findings` are in the order of their dates."""
    found: dict[str | None, Issues] = defaultdict(Issues)
    latest: dict[tuple[str | None, str], Event] = {}
    for finding in findings:
        issues, key = found[finding["scope"]], (finding["scope"], finding["security_id"])
        if finding["is_acknowledged"]:
            issues.acknowledged += 1
        elif finding["security_id"] and key in latest and latest[key].takes(finding):
            latest[key].findings.append(finding)
        else:
            latest[key] = Event([finding])
            issues.events.append(latest[key])
    for issues in found.values():
        # Of equal impacts, the latest comes first.
        issues.events = sorted(issues.events, key=lambda event: event.impact_bp)[::-1]
    return found


def render_issues(
    templates: Environment, issues: dict[str | None, Issues], indices: list[Row], warehouse: Path
) -> dict[str, str]:
    # Without its folder, since the site may be published.
    command = ["indexhouse", "issues", f"--warehouse={warehouse.name}"]
    template = templates.get_template("issues.html")
    limits = {"shown": EVENTS_SHOWN, "days": DAYS_WITHIN_AN_EVENT}
    pages = {
        ALL_ISSUES: template.render(
            root="",
            index=None,
            issues=issues[None],
            command=command_line(*command),
            each=[(index, issues[index["index_id"]]) for index in indices if index["issues"]],
            **limits,
        )
    }
    for index in (index for index in indices if index["issues"]):
        pages[index["issues"]] = template.render(
            root="../",
            index=index,
            issues=issues[index["index_id"]],
            command=command_line(*command, f"--index={index['index_id']}"),
            **limits,
        )
    return pages
