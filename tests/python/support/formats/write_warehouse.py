"""Writes the two warehouses of a format version with the release that had it, such as:

PYTHONPATH=scripts:tests/python python tests/python/support/formats/write_warehouse.py 1 51d014b
"""

import lzma
import sys
import tempfile
from pathlib import Path

from releases.checkout import unpacked
from support import environment, run
from support.tiny_basket import CLOSES, DAYS, write_tiny_basket
from support.tiny_dqm import write_tiny_dqm


def write_warehouse(release, folder, *flags):
    """Build 2 corrects a close, and publishes a week of levels from a row with a mistyped day."""
    warehouse = folder / "indexhouse.duckdb"
    official = f"index_id,trade_date,level\nT_PR,{DAYS[1]},1050"

    def build():
        arguments = ["--data", folder / "inputs", "--warehouse", warehouse, *flags]
        run("build", *arguments, env=environment(release.resolve()), check=True)

    inputs = write_tiny_basket(folder / "inputs", official_levels=official)
    build()
    write_tiny_basket(inputs, {**CLOSES, "A": [10, 11, 12.5, 11, 13]})
    with (inputs / "prices.csv").open("a") as prices:
        prices.write("A,2020-01-17,26\n")
    build()
    return warehouse.read_bytes()


def write_reviewed_warehouse(release, folder):
    warehouse = folder / "reviewed.duckdb"
    arguments = ["--data", write_tiny_dqm(folder / "dqm"), "--warehouse", warehouse]
    run("build", *arguments, env=environment(release.resolve()), check=True)
    return warehouse.read_bytes()


if __name__ == "__main__":
    version, commit = sys.argv[1:]
    # Later versions hold the mistyped day back unless told otherwise.
    flags = [] if version == "1" else ["--allow-incomplete"]
    with tempfile.TemporaryDirectory() as scratch:
        contents = {
            "version": write_warehouse(unpacked(commit), Path(scratch), *flags),
            "reviewed": write_reviewed_warehouse(unpacked(commit), Path(scratch)),
        }
    for name, content in contents.items():
        Path(__file__).with_name(f"{name}_{version}.xz").write_bytes(lzma.compress(content))
