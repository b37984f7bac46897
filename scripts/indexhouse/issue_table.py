"""Prints data issues as a table, for a build's summary and for `indexhouse issues`."""

from collections.abc import Sequence

from indexhouse.console import show_table
from indexhouse.formats import number, source_of
from indexhouse.marts import Row

BY_IMPACT = "impact_bp desc nulls last, issue_date desc nulls last, security_id, issue, value"


def show_issues(rows: Sequence[Row], with_reasons: bool = False) -> None:
    def cells(row: Row) -> dict[str, object]:
        shown = {
            "Impact, bp": number(row["impact_bp"], 1),
            "Index": row["index_id"],
            "Issue": row["issue"],
            "Security": row["security_id"],
            "Date": row["issue_date"],
            "Value": row["value"],
            "Source": source_of(row) or row["input_table"],
        }
        if with_reasons:
            shown["Acknowledged"] = row["reason"] or ("yes" if row["is_acknowledged"] else "")
        return shown

    table = [cells(row) for row in rows]
    show_table(list(table[0]), (list(row.values()) for row in table), numbers={"Impact, bp"})
