"""The work that every calculator gets: 1,000 stocks, 2,520 days and quarterly weights."""

from pathlib import Path

import duckdb
import exchange_calendars
import numpy as np
import pandas as pd

STOCKS = 1000
DAYS = 2520


def write_workload(folder: Path, baskets: int) -> Path:
    """Write prices.parquet and baskets.parquet. A basket has the same weights in any size."""
    random = np.random.default_rng(1)
    days = exchange_calendars.get_calendar("XNYS", start="2011-01-03").sessions[:DAYS]
    reviews = days[~days.to_period("Q").duplicated()]
    stocks = [f"S{number:04}" for number in range(STOCKS)]
    names = [f"B{number:03}" for number in range(baskets)]

    closes = 50 * np.exp(random.normal(3e-4, 0.018, (DAYS, STOCKS)).cumsum(axis=0))
    weights = random.uniform(0.2, 1, (baskets, len(reviews), STOCKS))
    weights /= weights.sum(axis=2, keepdims=True)

    folder.mkdir(parents=True)
    prices = pd.MultiIndex.from_product([days, stocks], names=["trade_date", "security_id"])
    members = pd.MultiIndex.from_product(
        [names, reviews, stocks], names=["basket_id", "effective_date", "security_id"]
    )
    for table, date, frame in [
        ("prices", "trade_date", pd.DataFrame({"close": closes.round(4).ravel()}, prices)),
        ("baskets", "effective_date", pd.DataFrame({"weight": weights.ravel()}, members)),
    ]:
        rows = duckdb.from_df(frame.reset_index()).select(f"* replace ({date}::date as {date})")
        rows.write_parquet(str(folder / f"{table}.parquet"))
    return folder
