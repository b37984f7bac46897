"""Copies the marts to a schema of a PostgreSQL database."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexhouse.console import count_of, say, show_table, warn
from indexhouse.desk.postgres.rows import NUL_SIGN, RowStream
from indexhouse.desk.postgres.tables import DAILY_MARTS, Table, daily_rows, tables_of
from indexhouse.errors import InputError
from indexhouse.marts import Marts
from indexhouse.progress import show_progress
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published


def export_to_postgres(
    warehouse: Path,
    url: str,
    schema_name: str,
    since: date | None = None,
    index_ids: Sequence[str] = (),
    resources: Resources | None = None,
) -> None:
    try:
        from indexhouse.desk.postgres.connecting import connected
        from indexhouse.desk.postgres.schema import Schema
    except ImportError as error:
        raise InputError(
            "--to needs psycopg, which is not installed. Run pip install '.[postgres]' in a "
            f"checkout of Indexhouse. ({error})"
        ) from error

    with open_published(warehouse, resources) as source, connected(url) as server:
        marts = Marts(source)
        tables = tables_of(marts, daily_rows(marts, since, index_ids))
        schema = Schema(server, schema_name, tables)
        leftovers = schema.check()

        counts = _count(marts, tables)
        total = count_of(sum(counts.values()), "row")
        show_table(["Mart", "Rows"], ([k, f"{n:,}"] for k, n in counts.items()), numbers={"Rows"})
        say(f"\nCopying {total} to {schema}.")
        if not since and not index_ids:
            daily = sum(counts.get(name, 0) for name in DAILY_MARTS)
            say(
                f"{daily:,} of them are in the marts with a row for each holding and day. Use "
                "--since or --index to copy fewer."
            )

        schema.add_columns()
        with show_progress() as progress, RowStream(source, tables) as stream:
            schema.replace(stream, counts, progress)

    if leftovers:
        warn(
            "The schema has tables or columns that this warehouse lacks, so they are now empty: "
            f"{', '.join(leftovers)}. Drop those that nobody reads."
        )
    if stream.with_nul:
        warn(
            f"PostgreSQL cannot store the character NUL, so it was replaced by {NUL_SIGN} in "
            f"{', '.join(sorted(stream.with_nul))}."
        )
    say(f"Copied {count_of(len(tables), 'mart')} with {total}.", "bold green")


def _count(marts: Marts, tables: Sequence[Table]) -> dict[str, int]:
    counts = {}
    with show_progress() as progress:
        progress.stage("Counting the rows")
        for number, table in enumerate(tables, start=1):
            progress.step(table.name, number, len(tables))
            counts[table.name] = marts.row(f"select count(*) as n {table.rows}")["n"]
    return counts
