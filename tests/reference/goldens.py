"""Writes the golden seed: `PYTHONPATH=tests python -m reference.goldens WAREHOUSE`."""

import csv
from argparse import ArgumentParser
from pathlib import Path

from .families import calculate

SEED = Path(__file__).parents[2] / "seeds" / "golden" / "golden_levels.csv"


def month_ends(series):
    """Keeps each series' last published day of each month."""
    return {
        index_id: dict(
            {(w.year, w.month): (w, level) for w, level in sorted(levels.items())}.values()
        )
        for index_id, levels in series.items()
    }


def write(series):
    with SEED.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["index_id", "trade_date", "level"])
        for index_id, levels in sorted(month_ends(series).items()):
            writer.writerows((index_id, when, f"{level:.13g}") for when, level in levels.items())


def main():
    parser = ArgumentParser(description="Write the golden levels from the second calculator.")
    parser.add_argument("warehouse", type=Path, help="a build of the synthetic market")
    warehouse = parser.parse_args().warehouse
    if not warehouse.is_file():
        parser.error(f"{warehouse} is not a file; run `indexhouse build` first")
    series = calculate(warehouse).levels
    write(series)
    print(f"Wrote the month ends of {len(series)} series to {SEED}")


if __name__ == "__main__":
    main()
