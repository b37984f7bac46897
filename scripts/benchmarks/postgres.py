"""Times `indexhouse export --to` beside a bare COPY of the same rows from ready files.

    python -m benchmarks.postgres [--market FOLDER | --warehouse FILE] [--since DATE] [--repeats N]

Without a market or a warehouse it builds the synthetic market. The server has its default settings.
"""

import argparse
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from multiprocessing import get_context
from pathlib import Path

import psycopg

from benchmarks.postgres_server import Server, programs, running_server
from benchmarks.timing import Run, in_turns, timed, timed_build
from indexhouse.desk.postgres.tables import daily_rows, tables_of
from indexhouse.marts import Marts
from indexhouse.warehouse import literal, open_published


def write_scripts(warehouse: Path, since: date | None, folder: Path) -> dict[str, int]:
    """Write each mart as CSV, and psql's scripts to load and to reload them. Returns the counts."""
    counts, first, again = {}, ["create schema bare;"], []
    with open_published(warehouse) as connection:
        marts = Marts(connection)
        for table in tables_of(marts, daily_rows(marts, since, ())):
            file, name = literal(folder / f"{table.name}.csv"), f"bare.{table.name}"
            counts[table.name] = marts.row(f"copy ({table.rows}) to {file} (header false)")["Count"]
            columns = ", ".join(f'"{column.name}" {column.type}' for column in table.columns)
            copy = rf"\copy {name} from {file} (format csv)"
            first += [f"create table {name} ({columns});", copy]
            again += [f"delete from {name};", copy]
    (folder / "first.sql").write_text("\n".join(first))
    (folder / "again.sql").write_text("\n".join(again))
    return counts


def report(server: Server, warehouse: Path, since: date | None, repeats: int, folder: Path) -> None:
    # In a process of its own, or its memory would count in the peak of each command.
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        counts = pool.submit(write_scripts, warehouse, since, folder).result()
    export = [sys.executable, "-m", "indexhouse", "export", f"--warehouse={warehouse}"]
    export += [f"--to={server.url()}", *([f"--since={since}"] if since else [])]
    psql = [f"{programs()}/psql", server.url(), "-X", "--single-transaction", "-vON_ERROR_STOP=1"]
    admin = psycopg.connect(server.url(), autocommit=True)

    def work(command: list[str], schema: str, is_first: bool) -> Callable[[], Run]:
        def run() -> Run:
            # No run pays for tidying up after another.
            admin.execute(
                "drop schema if exists bare, indexhouse cascade" if is_first else "vacuum"
            )
            admin.execute("checkpoint")
            result = timed(command)
            for name, count in counts.items():
                if admin.execute(f"select count(*) from {schema}.{name}").fetchone() != (count,):
                    raise SystemExit(f"{schema}.{name} does not have {count} rows.")
            return result

        return run

    works = {
        "bare COPY": work([*psql, f"--file={folder}/first.sql"], "bare", True),
        "bare DELETE and COPY": work([*psql, f"--file={folder}/again.sql"], "bare", False),
        "first export": work(export, "indexhouse", True),
        "later export": work(export, "indexhouse", False),
    }
    with admin:
        runs, rows = in_turns(works, repeats), sum(counts.values())
        size = admin.execute("select pg_size_pretty(pg_database_size('postgres'))").fetchall()
    print(f"{rows:,} rows. After a later export the database has {size[0][0]}.")
    for name, run in runs.items():
        ratio = run.seconds / runs["bare COPY"].seconds
        speed = f"{run.seconds:6.1f} s{rows / run.seconds:10,.0f} rows/s"
        print(f"{name:22}{speed}{ratio:6.2f} times{run.peak_gb:6.2f} GB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--market", type=Path)
    parser.add_argument("--warehouse", type=Path)
    parser.add_argument("--since", type=date.fromisoformat)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    with running_server() as server, tempfile.TemporaryDirectory() as scratch:
        warehouse = arguments.warehouse or Path(scratch, "indexhouse.duckdb")
        if not arguments.warehouse:
            timed_build(arguments.market, warehouse)
        report(server, warehouse, arguments.since, arguments.repeats, Path(scratch))


if __name__ == "__main__":
    main()
