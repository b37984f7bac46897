"""Time the checkout beside a release, in turns: the starter folder and any real market."""

import argparse
import os
import shutil
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import Run, in_turns, timed
from releases.checkout import ROOT, command_of, unpacked


def build(program: Path, folder: Path, scratch: Path, is_first: bool) -> Run:
    """A first build finds nothing in its cache."""
    cache, warehouse = scratch / f"cache-{program.name}", scratch / "indexhouse.duckdb"
    if is_first:
        shutil.rmtree(cache, ignore_errors=True)
    warehouse.unlink(missing_ok=True)
    command = [*command_of(program), "build", f"--data={folder}", f"--warehouse={warehouse}"]
    return timed(command, {**os.environ, "INDEXHOUSE_CACHE_DIR": str(cache)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", help="A commit.")
    parser.add_argument("--market", type=Path, help="An input folder.")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    programs = (ROOT, unpacked(options.release))
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        starter = scratch / "starter"
        subprocess.run([*command_of(programs[1]), "init", starter], check=True, capture_output=True)
        works = [("The starter, first build", starter, True), ("The starter", starter, False)]
        works += [("The real market", options.market, False)] if options.market else []
        print(f"{'':26}{'checkout':>17}{options.release:>17}{'ratio':>8}")
        for title, folder, is_first in works:
            builds = {str(p): partial(build, p, folder, scratch, is_first) for p in programs}
            new, old = in_turns(builds, options.repeats).values()
            figures = "".join(f"{run.seconds:8.1f} s{run.peak_gb:4.1f} GB" for run in (new, old))
            print(f"{title:26}{figures}{new.seconds / old.seconds:8.2f}", flush=True)


if __name__ == "__main__":
    main()
