"""Lists the data issues, those that matter most first."""

import shutil
import sys
import tempfile
from collections import Counter
from datetime import date
from pathlib import Path

from indexhouse.console import count_of, say, show_table, warn
from indexhouse.desk.lookup import find_index
from indexhouse.desk.writers import Query, write_csv
from indexhouse.index_issues import index_issues
from indexhouse.issue_lines import BY_IMPACT, issue_line
from indexhouse.marts import Marts
from indexhouse.warehouse import open_published

# A longer list ends with the count of each kind.
COUNTED_ABOVE = 10
# Earlier format versions lack the later columns.
ISSUES = """
    with issues as (
        {chosen} union all by name
        select null::double as impact_bp, null::text as index_id, null::boolean as is_acknowledged,
            null::text as reason, null::text as source_file, null::bigint as source_row,
            null::date as last_date, null::text as message
        where false
    )
    select {columns} from issues
    where ($all or is_acknowledged is not true)
        and coalesce(greatest(issue_date, last_date) >= $since::date, true)
    order by is_acknowledged, {order}
"""
# The first four are those of the input acknowledgements.
CSV_COLUMNS = """
    issue, security_id, issue_date, reason, round(impact_bp, 4) as impact_bp, index_id, value,
    action_taken, input_table, source_file, source_row {more}, message
"""
OF_ONE_INDEX = """
    select * replace (if(impact_bp is null, null, index_id) as index_id) from {issues}
    where index_id = $index
"""


def list_issues(
    warehouse: Path, index_text: str | None, since: date | None, with_all: bool, as_csv: bool
) -> None:
    with open_published(warehouse) as connection:
        marts = Marts(connection)
        index = find_index(marts, index_text)["index_id"] if index_text is not None else None
        parameters: dict[str, object] = {"all": with_all, "since": since}
        if "fct_issue_impacts" not in marts.names:
            warn(
                f"{warehouse} has format version 1, in which issues have no impact and no index. "
                "All are shown. Build it again to rank them."
            )
        elif index is not None:
            parameters["index"] = index
        of_one_index = OF_ONE_INDEX.format(issues=index_issues(marts))
        chosen = of_one_index if "index" in parameters else "from marts.fct_data_issues"
        columns = CSV_COLUMNS.format(more=", is_acknowledged" * with_all) if as_csv else "*"
        sql = ISSUES.format(chosen=chosen, columns=columns, order=BY_IMPACT)
        if as_csv:
            _print_csv(Query(connection, sql, parameters))
            return
        rows = marts.rows(sql, **parameters)
    for row in rows:
        say(f"{issue_line(row)}\n")
    if len(rows) > COUNTED_ABOVE:
        kinds = Counter(row["issue"] for row in rows).most_common()
        show_table(["Kind", "Issues"], ((kind, f"{n:,}") for kind, n in kinds), numbers={"Issues"})
        say()
    scope = "".join([f" of {index}" if index else "", f" since {since}" if since else ""])
    say(f"{count_of(len(rows), 'issue' if with_all else 'unacknowledged issue')}{scope}.")


def _print_csv(query: Query) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path, _ = write_csv(query, Path(folder) / "issues")
        with path.open("rb") as file:
            shutil.copyfileobj(file, sys.stdout.buffer)
