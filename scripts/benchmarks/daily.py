"""Time an index of 1,000 stocks that is reviewed every day, over one year and over ten."""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import duckdb
import yaml

from benchmarks.definitions import show
from benchmarks.timing import in_turns, timed_build
from benchmarks.workload import DAYS, write_workload

DAILY = {"id": "DAILY", "weight": "market_cap", "schedule": {"every": "day"}}
DEFINITIONS = {
    "all by size": DAILY,
    "500 with a buffer": DAILY | {"select": {"count": 500, "stay": 550}, "caps": {"stock": "2%"}},
}
# Each quarter a stock pays a dividend and files its shares. One in five is delisted at some time.
DAYS_OF_STOCKS = """
    select *, dense_rank() over (order by trade_date) as day, substr(security_id, 2)::int as stock,
        if(stock % 5 = 0, 20 + stock * 2.5, 1e9) as last_day
    from read_parquet(?)
"""
TABLES = {
    "prices": "select security_id, trade_date, close, 1000 * (1 + stock % 90) as volume from days",
    "shares": """
        select security_id, trade_date as as_of_date, 1e6 * (1 + stock) + day as shares_outstanding
        from days where day = 1 or (day + stock) % 63 = 0
    """,
    "corporate_actions": """
        select security_id, trade_date as ex_date, 'dividend' as action_type,
            round(close / 200, 4) as amount
        from days where day > 1 and (day + stock) % 63 = 1
        union all
        select security_id, trade_date + 1, 'delisting', null from days where day + 1 > last_day
    """,
}


def write_market(folder: Path, prices: Path, days: int, definition: object) -> Path:
    (folder / "indices").mkdir(parents=True)
    (folder / "indices" / "daily.yml").write_text(yaml.safe_dump(definition))
    with duckdb.connect() as connection:
        connection.execute(
            f"create table days as from ({DAYS_OF_STOCKS}) where day <= least(last_day, ?)",
            [str(prices), days],
        )
        for table, query in TABLES.items():
            connection.sql(query).write_parquet(str(folder / f"{table}.parquet"))
    return folder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        prices = write_workload(scratch / "workload", 1) / "prices.parquet"
        build = partial(timed_build, warehouse=scratch / "indexhouse.duckdb")
        for kind, definition in DEFINITIONS.items():
            folders = {
                f"{kind}, {span}": write_market(scratch / kind / span, prices, days, definition)
                for span, days in {"1 year": DAYS // 10, "10 years": DAYS}.items()
            }
            build(next(iter(folders.values())))  # The warm-up compiles the project.
            show(in_turns({k: partial(build, v) for k, v in folders.items()}, options.repeats))


if __name__ == "__main__":
    main()
