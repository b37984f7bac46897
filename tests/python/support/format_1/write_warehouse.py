"""Writes warehouse.xz with the release that had format version 1.

git worktree add ../released 51d014b
PYTHONPATH=tests/python python tests/python/support/format_1/write_warehouse.py ../released
"""

import lzma
import sys
import tempfile
from pathlib import Path

from support import environment, run
from support.tiny_basket import CLOSES, DAYS, write_tiny_basket


def write_warehouse(release, folder):
    """Build 2 corrects a close, and publishes a week of levels from a row with a mistyped day."""
    warehouse = folder / "indexhouse.duckdb"
    official = f"index_id,trade_date,level\nT_PR,{DAYS[1]},1050"

    def build():
        arguments = ["--data", folder / "inputs", "--warehouse", warehouse]
        run("build", *arguments, env=environment(release.resolve()), check=True)

    inputs = write_tiny_basket(folder / "inputs", official_levels=official)
    build()
    write_tiny_basket(inputs, {**CLOSES, "A": [10, 11, 12.5, 11, 13]})
    with (inputs / "prices.csv").open("a") as prices:
        prices.write("A,2020-01-17,26\n")
    build()
    return warehouse.read_bytes()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        content = write_warehouse(Path(sys.argv[1]), Path(scratch))
    Path(__file__).with_name("warehouse.xz").write_bytes(lzma.compress(content))
