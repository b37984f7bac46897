"""What the loader reports without stopping."""

from datetime import date
from typing import NamedTuple


class Issue(NamedTuple):
    """A row of raw.load_issues."""

    input_table: str
    security_id: str | None
    issue_date: date | None
    issue: str
    value: str
    action_taken: str
    source_file: str | None = None
    source_row: int | None = None
