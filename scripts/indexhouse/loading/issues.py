"""What the loader reports without stopping."""

from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import NamedTuple

import duckdb

from indexhouse.formats import source_of, subject_of
from indexhouse.loading.rows import append_rows
from indexhouse.project import seed_rows


class Issue(NamedTuple):
    """A row of raw.load_issues.

    `value` takes the place of {found} in the kind's message in the seed issue_kinds, so it must
    read well there. The message leaves out " in <source_file>", since it ends with the file.
    """

    input_table: str
    security_id: str | None
    issue_date: date | None
    issue: str
    value: str
    action_taken: str
    source_file: str | None = None
    source_row: int | None = None

    @property
    def message(self) -> str:
        """What the macro issue_message will say of it in a build."""
        kinds = seed_rows("reference/issue_kinds.csv")
        template = next(kind["message"] for kind in kinds if kind["issue"] == self.issue)
        found = (self.value or "").replace(f" in {self.source_file}", "")
        text = template.format(found=found, table=self.input_table)
        place = f" See {source_of(self._asdict())}." if self.source_file else ""
        return f"{subject_of(self._asdict())}: {text}{place}"


def report(connection: duckdb.DuckDBPyConnection, issues: Iterable[Issue], scratch: Path) -> None:
    append_rows(connection, "raw.load_issues", issues, scratch)
