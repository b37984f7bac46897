"""Time all families on an input folder, and on the same market with ten times the securities."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

import duckdb

from benchmarks.timing import timed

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
        runs = {}
        for label, folder in [
            ("warm-up", options.market),
            ("1x", options.market),
            ("more", larger),
        ]:
            warehouse = Path(scratch, f"{label}.duckdb")
            arguments = ["build", "--data", str(folder), "--warehouse", str(warehouse)]
            runs[label] = timed([sys.executable, "-m", "indexhouse", *arguments])
        for label, run in [("1x", runs["1x"]), (f"{options.copies}x", runs["more"])]:
            ratio = run.seconds / runs["1x"].seconds
            print(
                f"{label:>4}: {run.seconds:6.1f} s, ratio {ratio:4.1f}, peak {run.peak_gb:.2f} GB"
            )


if __name__ == "__main__":
    main()
