"""Time all families on an input folder, and on the same market with ten times the securities."""

import argparse
import shutil
import tempfile
from pathlib import Path

import duckdb

from benchmarks.timing import timed_build

ID_COLUMNS = {"security_id", "company_id", "other_security_id"}


def multiply(market: Path, folder: Path, copies: int) -> Path:
    """Write `copies` of every security under new ids. Tables without ids are copied as they are."""
    folder.mkdir()
    for file in sorted(market.iterdir()):
        if file.suffix == ".parquet":
            rows = duckdb.read_parquet(str(file))
        else:
            rows = duckdb.read_csv(str(file), all_varchar=True)
        ids = sorted(ID_COLUMNS.intersection(rows.columns))
        if not ids:
            shutil.copy(file, folder)
            continue
        renamed = ", ".join(f"{column} || '.' || copy as {column}" for column in ids)
        (folder / file.stem).mkdir()
        for copy in range(copies):
            rows.select(f"* replace ({renamed.replace('copy', str(copy))})").write_parquet(
                str(folder / file.stem / f"{copy}.parquet")
            )
    return folder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("market", type=Path, help="a folder with one CSV or Parquet file a table")
    parser.add_argument("--copies", type=int, default=10)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        larger = multiply(options.market, Path(scratch, "larger"), options.copies)
        warehouse = Path(scratch, "indexhouse.duckdb")
        timed_build(options.market, warehouse)  # The warm-up compiles the project.
        runs = {1: timed_build(options.market, warehouse)}
        runs[options.copies] = timed_build(larger, warehouse)
    for copies, run in runs.items():
        ratio = run.seconds / runs[1].seconds
        print(f"{copies:3}x: {run.seconds:6.1f} s, ratio {ratio:4.1f}, peak {run.peak_gb:.2f} GB")


if __name__ == "__main__":
    main()
