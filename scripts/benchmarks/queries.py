"""Times a BI tool's first queries on one thread, beside a plain scan of the stored prices.

    python -m benchmarks.queries [--market FOLDER | --warehouse FILE]

Without either it builds the synthetic market. Each query has a new process, so nothing is cached.
"""

import argparse
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import duckdb

from benchmarks.timing import timed_build

SCAN = "select count(*), sum(price) from intermediate.int_daily_returns"
ONE_DAY = """
    from marts.fct_index_weights where index_id = 'VQMOM' and trade_date = '2020-06-30'
"""
SHOWN = 8


def cost(warehouse: Path, query: str) -> tuple[float, float]:
    """Seconds of CPU, and the process's peak in GB."""
    with duckdb.connect(warehouse, read_only=True, config={"threads": 1}) as connection:
        connection.execute("set enable_progress_bar = false")
        started = time.process_time()
        connection.execute(query).fetchall()
        seconds = time.process_time() - started
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9


def report(warehouse: Path) -> None:
    with duckdb.connect(warehouse, read_only=True) as connection:
        names = "select table_name from information_schema.tables where table_schema = 'marts'"
        marts = [name for (name,) in connection.execute(names).fetchall()]
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:

        def run(query: str) -> tuple[float, float]:
            return pool.submit(cost, warehouse, query).result()

        scan = run(SCAN)
        rows = {"plain scan": scan, "one index and day of fct_index_weights": run(ONE_DAY)}
        for kind, query in (
            ("preview", "from marts.{} limit 100"),
            ("count", "select count(*) from marts.{}"),
        ):
            costs = {f"{kind} of {mart}": run(query.format(mart)) for mart in marts}
            rows |= dict(sorted(costs.items(), key=lambda each: -each[1][0])[:SHOWN])
            print(f"The most memory of any {kind}: {max(gb for _, gb in costs.values()):.2f} GB")
    for name, (seconds, gb) in rows.items():
        print(f"{name:45}{seconds:6.2f} s{seconds / scan[0]:7.1f} scans{gb:6.2f} GB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--market", type=Path)
    parser.add_argument("--warehouse", type=Path)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        warehouse = arguments.warehouse or Path(scratch, "indexhouse.duckdb")
        if not arguments.warehouse:
            timed_build(arguments.market, warehouse)
        print(f"The warehouse has {warehouse.stat().st_size / 1e6:.0f} MB.")
        report(warehouse)


if __name__ == "__main__":
    main()
