"""Time `indexhouse build` beside its peers, on 1 basket and on 100, once their levels agree."""

import argparse
import sys
import tempfile
from functools import partial
from pathlib import Path

import duckdb

from benchmarks.peers import PEERS
from benchmarks.timing import Run, in_turns, timed, timed_build
from benchmarks.workload import DAYS, write_workload

OURS = "indexhouse"
TOLERANCE = 1e-9
SAMPLE = 10  # The libraries take minutes for 100 baskets, so they run this many.


def run(name: str, folder: Path) -> Run:
    """Time `name` on the workload in `folder`. Its levels land beside the folder."""
    if name == OURS:
        return timed_build(folder, folder.with_suffix(".duckdb"))
    out = folder.with_name(f"{folder.name}-{name}.parquet")
    return timed([sys.executable, "-m", "benchmarks.peers", name, folder, out])


def require_agreement(name: str, folder: Path, baskets: int, ours: Path) -> None:
    with duckdb.connect(ours, read_only=True) as connection:
        compared, gap = connection.execute(
            """select count(*), max(abs(peer.level / ours.level - 1))
               from read_parquet(?) as peer
               join marts.fct_index_levels as ours
                 on peer.basket_id || '_PR' = ours.index_id
                 and peer.trade_date = ours.trade_date""",
            [str(folder.with_name(f"{folder.name}-{name}.parquet"))],
        ).fetchall()[0]
    if compared < baskets * (DAYS - 1) or not gap <= TOLERANCE:
        raise SystemExit(f"{name} disagrees: {compared} levels compared, largest gap {gap}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", nargs="+", choices=list(PEERS), default=list(PEERS))
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        work = {size: write_workload(Path(scratch, f"b{size}"), size) for size in (1, SAMPLE, 100)}
        names = [OURS, *options.peers]
        single = {name: partial(run, name, work[1]) for name in names}
        in_turns(single, 1)  # The warm-up fills caches of parsed and compiled code.
        ones = in_turns(single, options.repeats)
        whole = {name: partial(run, name, work[100]) for name in names if name in (OURS, "query")}
        hundreds = in_turns(whole, options.repeats)
        print(f"{'':16}{'1 basket':>10}{'ratio':>8}{'100 baskets':>14}{'ratio':>8}")
        for name in names:
            size = 100 if name in whole else SAMPLE
            one, many = ones[name].seconds, (hundreds.get(name) or run(name, work[size])).seconds
            if name != OURS:
                require_agreement(name, work[1], 1, work[1].with_suffix(".duckdb"))
                require_agreement(name, work[size], size, work[100].with_suffix(".duckdb"))
            # Start-up is paid once, so only the cost of each further basket is scaled.
            many = one + (many - one) * 99 / (size - 1)
            print(
                f"{name:16}{one:9.1f}s{one / ones[OURS].seconds:8.2f}"
                f"{many:13.1f}s{many / hundreds[OURS].seconds:8.2f}"
                + (f"  extrapolated from {size}" if size < 100 else ""),
                flush=True,
            )


if __name__ == "__main__":
    main()
