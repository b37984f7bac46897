"""Adds rows from Python to a table, by way of a file, which is far quicker than parameters."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

import duckdb

from indexhouse.loading.formats import limits


def append_rows(
    connection: duckdb.DuckDBPyConnection,
    target: str,
    rows: Iterable[Sequence[object]],
    scratch: Path,
    columns: Sequence[str] = (),
) -> None:
    """`columns` names the fields of a row, by default the table's. Those it lacks are dropped."""
    path = scratch / "rows"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    if not path.stat().st_size:
        return
    table = connection.table(target)
    types = dict(zip(table.columns, map(str, table.types), strict=True))
    fields = {name: types.get(name, "text") for name in columns or types}
    connection.execute(
        f"""insert into {target} by name
        select {", ".join(name for name in fields if name in types)} from read_csv(
            ?, columns = {fields}, header = false, delim = ',', quote = '"', escape = '"',
            new_line = '\\r\\n', auto_detect = false, max_line_size = {limits.MEGABYTE * 2}
        )""",
        [str(path)],
    )
