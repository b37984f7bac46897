"""Times the loader against DuckDB's own typed read_csv, on a clean file of prices.

PYTHONPATH=scripts python -m benchmarks.loading [--rows 5000000] [--runs 5]
"""

import argparse
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import duckdb

from indexhouse.loading import ReadOptions, load_folder

DAYS = 2_500


def write_prices(path: Path, rows: int) -> None:
    with duckdb.connect() as connection:
        connection.sql(
            f"""select
                'S' || (n // {DAYS}) as security_id,
                date '2010-01-01' + (n % {DAYS})::int as trade_date,
                round(5 + n * 7919 % 50021 / 100, 2) as close,
                n * 104729 % 9000011 as volume
            from range({rows}) as numbers (n)"""
        ).write_csv(str(path))


def read_with_duckdb(folder: Path, connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(
        """create table prices as from read_csv(?, header = true, auto_detect = false, columns = {
            security_id: 'varchar', trade_date: 'date', close: 'double', volume: 'double'
        })""",
        [str(folder / "prices.csv")],
    )


def read_with_loader(folder: Path, connection: duckdb.DuckDBPyConnection) -> None:
    load_folder(folder, connection, ReadOptions())


def measure(
    read: Callable[[Path, duckdb.DuckDBPyConnection], None], folder: Path
) -> tuple[float, float]:
    """Seconds on the clock and of processor time."""
    with duckdb.connect() as connection:
        clock, processor = time.perf_counter(), time.process_time()
        read(folder, connection)
        return time.perf_counter() - clock, time.process_time() - processor


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=5_000_000)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_prices(folder / "prices.csv", arguments.rows)
        runs = [
            (measure(read_with_duckdb, folder), measure(read_with_loader, folder))
            for _ in range(arguments.runs)
        ]
    print(f"{arguments.rows:,} rows, median of {arguments.runs} runs")
    for index, label in enumerate(["clock", "processor"]):
        plain = statistics.median(run[0][index] for run in runs)
        loader = statistics.median(run[1][index] for run in runs)
        print(
            f"{label:<10} DuckDB {plain:.2f} s  loader {loader:.2f} s  ratio {loader / plain:.2f}"
        )


if __name__ == "__main__":
    main()
