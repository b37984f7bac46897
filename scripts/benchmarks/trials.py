"""Time a trial and a sweep of 100 variants beside bt, with the prices in memory on both sides."""

import argparse
import gc
import resource
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from statistics import median

import pandas as pd

import indexhouse
from benchmarks.calm_in_bt import calm_levels
from benchmarks.definitions import CALM, TOLERANCE
from benchmarks.peers import wide_closes
from benchmarks.workload import write_workload

COUNTS = range(55, 146, 10)
DAYS = range(72, 253, 20)


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def resident_gb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize() / 1e9


def require_agreement(ours: pd.Series, peer: pd.Series) -> None:
    gaps = (peer.reindex(ours.dropna().index) / ours.dropna() - 1).abs()
    if gaps.empty or not (gaps <= TOLERANCE).all():
        raise SystemExit(f"bt disagrees with {ours.name}: the largest gap is {gaps.max()}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=5)
    repeats = parser.parse_args().repeats
    # The random prices have no dividends.
    warnings.simplefilter("ignore", indexhouse.DataWarning)
    with tempfile.TemporaryDirectory() as name:
        closes = wide_closes(write_workload(Path(name) / "workload", 1))
    indexhouse.Market(prices=closes).close()  # The warm-up compiles the project.
    started = time.perf_counter()
    market = indexhouse.Market(prices=closes)
    print(f"{'Loading and preparing the Market':36}{time.perf_counter() - started:8.2f} s")

    require_agreement(market.run(CALM).levels["CALM_PR"], calm_levels(closes))
    works = [lambda: calm_levels(closes), lambda: market.run(CALM).levels]
    in_bt, trial = map(median, zip(*([*map(seconds, works)] for _ in range(repeats)), strict=True))
    print(f"{'bt':36}{in_bt:8.2f} s\n{'A trial':36}{trial:8.2f} s{trial / in_bt:8.2f} x bt")

    resident = [(market.run(CALM).levels.size, resident_gb())[1] for _ in range(50)]
    first, last = median(resident[:10]), median(resident[-10:])
    print(f"{'Memory, trials 1-10 and 41-50':36}{first:8.2f} GB{last:7.2f} GB")

    # Each variant weighs by the volatility that it ranks by, as bt's does.
    variants = [
        indexhouse.vary(
            CALM, {"select.count": [count], "score.measures.days": [days], "weight.days": [days]}
        )[0]
        | {"id": f"CALM_{count}_{days}"}
        for count in COUNTS
        for days in DAYS
    ]
    sweep = median(seconds(lambda: market.run(variants).levels) for _ in range(min(repeats, 3)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    print(f"{'A sweep of 100':36}{sweep:8.2f} s{sweep / trial:8.2f} x a trial{peak:6.1f} GB")

    levels, times = market.run(variants).levels, []
    for count, days in zip(COUNTS, DAYS, strict=True):
        started = time.perf_counter()
        peer = calm_levels(closes, count, days)
        times.append(time.perf_counter() - started)
        require_agreement(levels[f"CALM_{count}_{days}_PR"], peer)
    total = 10 * sum(times)
    print(f"{'The same in bt, from 10 of them':36}{total:8.2f} s{total / sweep:8.2f} x the sweep")


if __name__ == "__main__":
    main()
