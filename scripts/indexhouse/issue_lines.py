"""Data issues as lines of text, for a build's summary, warnings and `indexhouse issues`."""

from indexhouse.formats import number, source_of, subject_of
from indexhouse.marts import Row

BY_IMPACT = "impact_bp desc nulls last, issue_date desc nulls last, security_id, issue, value"


def message_of(issue: Row) -> str:
    """An older warehouse has no messages, so the value and the kind's explanation are used."""
    if issue.get("message"):
        return str(issue["message"])
    place = issue.get("source_file") and f"See {source_of(issue)}."
    parts = (issue["value"] and f"{issue['value']}.", issue["explanation"], place)
    return f"{subject_of(issue)}: {' '.join(filter(None, parts))}"


def issue_line(issue: Row) -> str:
    """The message, and in brackets the kind, the impact, and how many were `found` of the kind."""
    notes = [issue["issue"]]
    if issue.get("impact_bp") is not None:
        notes.append(f"{number(issue['impact_bp'], 1)} bp of {issue['index_id']}")
    if issue.get("found", 1) > 1:
        notes.append(f"1 of {issue['found']:,}")
    if issue.get("is_acknowledged"):
        notes.append(f"acknowledged: {issue['reason']}" if issue["reason"] else "acknowledged")
    return f"{message_of(issue)} ({', '.join(notes)})"
