"""In bt: at each quarter's end, the 100 calmest stocks of the last year by inverse volatility.

Run as: calm_in_bt.py PRICES.parquet OUT.parquet.
"""

import sys
from pathlib import Path

import bt

from benchmarks.peers import wide_closes


def main(prices: Path, out: Path) -> None:
    closes = wide_closes(prices.parent)
    volatility = closes.pct_change().rolling(252).std()
    quarters = closes.index.to_period("Q")
    quarter_ends = closes.index[:-1][quarters[:-1] != quarters[1:]]
    volatility = volatility.loc[quarter_ends].dropna(how="all")
    sizes = (1 / volatility).where(volatility.rank(axis=1) <= 100)
    weights = sizes.div(sizes.sum(axis=1), axis=0)
    strategy = bt.Strategy("CALM", [bt.algos.WeighTarget(weights), bt.algos.Rebalance()])
    backtest = bt.Backtest(strategy, closes, integer_positions=False, progress_bar=False)
    backtest.run()
    levels = 10 * backtest.strategy.prices
    levels.rename("level").rename_axis("trade_date").reset_index().to_parquet(out)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
