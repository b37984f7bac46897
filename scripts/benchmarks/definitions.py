"""Time one definition beside bt and, on a real market, beside 100 different ones."""

import argparse
import random
import shutil
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import yaml

from benchmarks.timing import Run, in_turns, timed, timed_build
from benchmarks.workload import write_workload

TOLERANCE = 1e-9
# benchmarks/calm_in_bt.py does the same.
CALM = {
    "id": "CALM",
    "score": {"measures": {"measure": "price_volatility", "prefer": "low"}},
    "select": {"count": 100},
    "weight": [{"measure": "price_volatility", "power": -1}],
    "schedule": {"effective": "month end"},
}
# They come to 30 operations.
FORMULAS = {
    "risk": "winsorise(price_volatility, 2.5%)",
    "trend": "total_return(months=12, skip_months=1) / risk",
    "merit": "mean(-z(risk), clamp(z(trend), -3, 3), 2 * percentile(log(traded_value)) - 1)",
    "size": "if(price > 5, 2, 1) / coalesce(risk, median(risk)) * sqrt(max(price, 1)) ^ 1.5",
}


def with_formulas(definition: dict[str, Any]) -> dict[str, object]:
    """The formulas above, on its own window."""
    days = definition["score"]["measures"].get("days", 252)
    measures = FORMULAS | {"risk": f"winsorise(price_volatility(days={days}), 2.5%)"}
    return definition | {"measures": measures, "score": {"measures": "merit"}, "weight": "size"}


def different_definitions(count: int) -> list[dict[str, object]]:
    """No two share a score's window, so that little of the work is shared."""
    draw = random.Random(1).choice
    return [
        {
            "id": f"D{number}",
            "screens": [{"measure": "price", "min": draw([1, 5, 10])}],
            "score": {
                "measures": {
                    "measure": draw(["price_volatility", "price_return", "total_return"]),
                    "days": 60 + 2 * number,
                    "prefer": draw(["low", "high"]),
                }
            },
            "select": {"count": (size := draw([30, 50, 100])), "stay": size + draw([0, 20])},
            "weight": {"measure": "price_volatility", "days": draw([63, 126, 252]), "power": -1},
            "caps": {"stock": "5%"},
            "schedule": {"months": list(range(draw([1, 2, 3]), 13, draw([3, 3, 6])))},
        }
        for number in range(count)
    ]


def folder_of(folder: Path, prices: Path, definitions: list[dict[str, object]]) -> Path:
    (folder / "indices").mkdir(parents=True)
    shutil.copy(prices, folder)
    for definition in definitions:
        (folder / "indices" / f"{definition['id']}.yml").write_text(yaml.safe_dump(definition))
    return folder


def require_agreement(levels: Path, warehouse: Path) -> None:
    with duckdb.connect(warehouse, read_only=True) as connection:
        [(missing, gap)] = connection.execute(
            """select count(*) - count(peer.level), max(abs(peer.level / ours.level - 1))
            from marts.fct_index_levels as ours left join read_parquet(?) as peer using (trade_date)
            where index_id = 'CALM_PR'""",
            [str(levels)],
        ).fetchall()
    if missing or gap is None or gap > TOLERANCE:
        raise SystemExit(f"bt disagrees: {missing} levels missing, largest gap {gap}")


def show(runs: dict[str, Run]) -> None:
    first = next(iter(runs.values()))
    for name, run in runs.items():
        ratio = run.seconds / first.seconds
        print(f"{name:32}{run.seconds:8.1f} s{ratio:8.2f} x{run.peak_gb:7.1f} GB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--market", type=Path, help="An input folder with prices.parquet.")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        warehouse, levels = scratch / "indexhouse.duckdb", scratch / "bt.parquet"
        prices = write_workload(scratch / "workload", 1) / "prices.parquet"
        calm = folder_of(scratch / "calm", prices, [dict(CALM)])
        timed_build(calm, warehouse)  # The warm-up compiles the project.
        in_bt = [sys.executable, "-m", "benchmarks.calm_in_bt", str(prices), str(levels)]
        ours = partial(timed_build, warehouse=warehouse)
        works = {"bt": partial(timed, in_bt), "1 definition, random prices": partial(ours, calm)}
        runs = in_turns(works, options.repeats)
        require_agreement(levels, warehouse)
        show(runs)
        if options.market:
            prices = options.market / "prices.parquet"
            many = different_definitions(100)
            sets: dict[str, list[dict[str, object]]] = {
                "1 definition, the market": [dict(CALM)],
                "1 with 30 operations": [with_formulas(CALM)],
                "100 definitions": many,
                "100 with 30 operations each": [*map(with_formulas, many)],
            }
            folders = {key: folder_of(scratch / key, prices, each) for key, each in sets.items()}
            show(in_turns({k: partial(ours, v) for k, v in folders.items()}, options.repeats))


if __name__ == "__main__":
    main()
