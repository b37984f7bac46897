"""In bt: at each quarter's end, the 100 calmest stocks of the last year by inverse volatility.

Run as: calm_in_bt.py PRICES.parquet OUT.parquet.
"""

import sys
from pathlib import Path

import bt
import pandas as pd

from benchmarks.peers import wide_closes


def calm_levels(closes: pd.DataFrame, count: int = 100, days: int = 252) -> pd.Series:
    volatility = closes.pct_change().rolling(days).std()
    quarters = closes.index.to_period("Q")
    quarter_ends = closes.index[:-1][quarters[:-1] != quarters[1:]]
    volatility = volatility.loc[quarter_ends].dropna(how="all")
    sizes = (1 / volatility).where(volatility.rank(axis=1) <= count)
    weights = sizes.div(sizes.sum(axis=1), axis=0)
    strategy = bt.Strategy("CALM", [bt.algos.WeighTarget(weights), bt.algos.Rebalance()])
    backtest = bt.Backtest(strategy, closes, integer_positions=False, progress_bar=False)
    backtest.run()
    return 10 * backtest.strategy.prices


def main(prices: Path, out: Path) -> None:
    levels = calm_levels(wide_closes(prices.parent))
    levels.rename("level").rename_axis("trade_date").reset_index().to_parquet(out)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
