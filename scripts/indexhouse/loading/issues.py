"""What the loader reports without stopping."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import NamedTuple

import duckdb

from indexhouse.loading.rows import append_rows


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


def report(connection: duckdb.DuckDBPyConnection, issues: Iterable[Issue], scratch: Path) -> None:
    append_rows(connection, "raw.load_issues", issues, scratch)
