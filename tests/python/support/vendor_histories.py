"""Draws a stock's true history, and writes it as each vendor would have on a given day."""

import math
import struct
from datetime import date, timedelta
from itertools import accumulate, pairwise
from typing import NamedTuple

RATIOS = [2, 2, 3, 4, 7, 1.5, 1.25, 1.1, 1.05, 0.5, 0.125, 0.1]


class Day(NamedTuple):
    date: date
    close: float
    volume: int
    dividend: float
    split: float


class Bar(NamedTuple):
    """A day as it looks from a later one."""

    day: Day
    later_splits: float
    later_dividends: float


def draw_history(chance, length=140):
    dates = [date(2021, 1, 4) + timedelta(days=n) for n in range(length * 7 // 5)]
    dates = [each for each in dates if each.weekday() < 5]
    split_days = chance.sample(range(1, len(dates)), chance.choice([0, 1, 1, 2]))
    dividend_days = chance.sample(range(1, len(dates)), chance.choice([0, 2, 4]))
    if split_days and chance.random() < 0.1:
        dividend_days.append(split_days[0])
    close, volatility, days = chance.uniform(60, 400), chance.uniform(0.005, 0.025), []
    for number, day in enumerate(dates):
        split = chance.choice(RATIOS) if number in split_days else 1
        paid = round(close / split * chance.uniform(0.003, 0.02), 2) * (number in dividend_days)
        close = round((close / split - paid) * math.exp(chance.gauss(0, volatility)), 2)
        days.append(Day(day, close, chance.randrange(10**5, 10**7), paid, split))
    return days


def as_seen_at_the_end(days):
    """Vendors scale a close by each later split, and by 1 - dividend / previous close."""
    steps = [
        (day.split, 1 - day.dividend * day.split / before.close) for before, day in pairwise(days)
    ]
    later = accumulate(reversed(steps), lambda a, b: (a[0] * b[0], a[1] * b[1]), initial=(1, 1))
    return [Bar(day, *factors) for day, factors in zip(days, reversed(list(later)), strict=True)]


def single(number):
    return struct.unpack("f", struct.pack("f", number))[0]


def traded(bar):
    return bar.day.close


def by_splits(bar):
    return bar.day.close / bar.later_splits


def by_all(bar):
    return by_splits(bar) * bar.later_dividends


def paid(bar):
    return bar.day.dividend


def paid_today(bar):
    return round(bar.day.dividend / bar.later_splits, 6)


def split_or(nothing):
    return lambda bar: nothing if bar.day.split == 1 else bar.day.split


def to(digits, figure):
    return lambda bar: round(figure(bar), digits)


def in_yahoo(figure):
    return lambda bar: single(figure(bar))


RANGE = dict.fromkeys(["Open", "High", "Low"], lambda bar: 1)
AS_TRADED = {"Close": traded, "Volume": lambda bar: bar.day.volume}
SCALED = {"Volume": lambda bar: round(bar.day.volume * bar.later_splits)}
YAHOO = {**RANGE, "Close": in_yahoo(by_splits), "Adj Close": in_yahoo(by_all), **SCALED}
YAHOO_ACTIONS = {"Dividends": paid_today, "Stock Splits": split_or(0)}


class Vendor(NamedTuple):
    columns: dict
    # The actions that the file cannot show, and so the user files.
    filed: tuple = ()
    has_ids: bool = False
    # The last decimal of its adjusted closes.
    tick: float = 1e-4


VENDORS = {
    "Alpha Vantage": Vendor(
        AS_TRADED
        | {"adjusted_close": to(4, by_all), "dividend_amount": paid}
        | {"split_coefficient": split_or(1)}
    ),
    "Tiingo": Vendor(AS_TRADED | {"adjClose": by_all, "divCash": paid, "splitFactor": split_or(1)}),
    "EODHD": Vendor(RANGE | AS_TRADED | {"Adjusted_close": to(4, by_all)}),
    "Yahoo until 2017": Vendor(RANGE | AS_TRADED | {"Adj Close": to(6, by_all)}),
    "Yahoo until 2017, splits filed": Vendor(
        RANGE | AS_TRADED | {"Adj Close": to(6, by_all)}, ("split",)
    ),
    "Yahoo": Vendor(YAHOO, ("split",)),
    "Yahoo, all filed": Vendor(YAHOO, ("split", "dividend"), has_ids=True),
    "yfinance": Vendor(YAHOO | YAHOO_ACTIONS),
    "yfinance, adjusted": Vendor({**RANGE, "Close": in_yahoo(by_all), **SCALED, **YAHOO_ACTIONS}),
    "zipline, as traded": Vendor(AS_TRADED | {"dividend": paid, "split": split_or(1)}),
    "zipline, adjusted": Vendor(
        {"Close": to(4, by_splits), **SCALED, "dividend": paid_today, "split": split_or(1)}
    ),
    "zipline, adjusted for all": Vendor(
        {"Close": to(4, by_all), **SCALED, "dividend": paid_today, "split": split_or(1)}
    ),
    "OpenBB": Vendor(
        {"Close": in_yahoo(by_splits), **SCALED, "split_ratio": split_or(0), "dividend": paid_today}
    ),
    "Sharadar": Vendor(
        {"close": to(3, by_splits), **SCALED, "closeadj": to(3, by_all), "closeunadj": traded},
        has_ids=True,
        tick=1e-3,
    ),
    "Sharadar until 2020": Vendor(
        {"close": to(3, by_splits), **SCALED, "dividends": paid_today, "closeunadj": traded},
        ("split",),
        has_ids=True,
        tick=1e-3,
    ),
    "SimFin": Vendor(
        {"SimFinId": lambda bar: 1, "Close": to(2, by_splits), "Adj. Close": to(2, by_all)}
        | {**SCALED, "Dividend": lambda bar: bar.day.dividend or ""},
        ("split",),
        has_ids=True,
        tick=1e-2,
    ),
    "Stooq": Vendor(
        {**RANGE, "Close": to(4, by_all), "Volume": lambda bar: SCALED["Volume"](bar) + 0.25},
        ("split", "dividend"),
    ),
}


def download(vendor, ticker, days, start, end, saved):
    """The lines of a file for days[start:end], saved when days[:saved] had passed."""
    lines = [",".join(["ticker"] * vendor.has_ids + ["Date", *vendor.columns])]
    for bar in as_seen_at_the_end(days[:saved])[start:end]:
        cells = [bar.day.date, *(cell(bar) for cell in vendor.columns.values())]
        lines.append(",".join(map(str, [ticker] * vendor.has_ids + cells)))
    return lines


def true_actions(days):
    actions = [(day.date, "split", day.split) for day in days if day.split != 1]
    return sorted(actions + [(day.date, "dividend", day.dividend) for day in days if day.dividend])
