"""Four stocks over half a year as a frame, and a definition that pandas can calculate too."""

import exchange_calendars
import numpy as np
import pandas as pd

DAYS = exchange_calendars.get_calendar("XNYS", start="2020-01-02", end="2020-06-30").sessions
MOVES = np.random.default_rng(3).normal(0, 0.01, (len(DAYS), 4))
# The prices stay far apart, so the dearest are always the same. TRUE is a real ticker.
CLOSES = pd.DataFrame([800, 200, 50, 10] * np.exp(MOVES.cumsum(0)), DAYS, ["A", "B", "TRUE", "D"])
DEAR = {
    "id": "DEAR",
    "start": "2020-01-02",
    "score": {"measures": "price"},
    "select": {"count": 2},
    "schedule": {"months": [3], "effective": "month end"},
}
REVIEW = pd.Timestamp("2020-03-31")


def values(count):
    """The value of each holding of the dearest `count`, set equal at the start and the review."""
    closes = CLOSES.iloc[:, :count]
    first = 1000 / count * closes / closes.iloc[0]
    second = first.loc[REVIEW].sum() / count * closes / closes.loc[REVIEW]
    return pd.concat([first[:REVIEW], second[REVIEW:].iloc[1:]])


def levels(count):
    return values(count).sum(axis=1)


def weights(count):
    return values(count).div(levels(count), axis=0)
