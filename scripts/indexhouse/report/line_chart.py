"""Lays out a line chart for the template to draw as SVG, which shows in any notebook or browser."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import pandas as pd

WIDTH, HEIGHT = 720, 300
MOST_POINTS = 500
# Lines beyond these are grey, and left out of the legend.
COLOURS = ["#10294a", "#c9822b", "#2f8f6b", "#b0302a", "#4f9bd9", "#7b4fa3", "#8a6d3b", "#d16ba5"]
GREY = "#c3cbd4"


@dataclass(frozen=True)
class Chart:
    #: The label, colour and points of each line.
    lines: list[tuple[str, str, str]]
    #: The place and label of each mark on an axis.
    dates: list[tuple[float, str]]
    values: list[tuple[float, str]]


def line_chart(series: pd.DataFrame, label: Callable[[float], str]) -> Chart:
    """`series` has a row for each date, and a column for each line."""
    first, last = series.index[0], series.index[-1]
    low, high = float(series.min().min()), float(series.max().max())
    step = _round_step(max(high - low, 1e-3) / 5)
    marks = range(
        math.floor(low / step), max(math.ceil(high / step), math.floor(low / step) + 1) + 1
    )

    def x(day: pd.Timestamp) -> float:
        return round(float(WIDTH * (day - first).days / max((last - first).days, 1)), 1)

    def y(value: float) -> float:
        return round(HEIGHT * (marks[-1] - value / step) / (marks[-1] - marks[0]), 1)

    lines = []
    for place, (name, column) in enumerate(series.items()):
        known = column.dropna()
        drawn = pd.concat([known.iloc[:: len(known) // MOST_POINTS + 1], known.iloc[-1:]])
        points = " ".join(f"{x(day)},{y(value)}" for day, value in drawn.items())
        lines.append((str(name), COLOURS[place] if place < len(COLOURS) else GREY, points))
    for frequency, form in (("YS", "%Y"), ("MS", "%b %Y"), ("D", "%d %b")):
        if len(days := pd.date_range(first, last, freq=frequency)) > 2 or frequency == "D":
            dates = [(x(day), day.strftime(form)) for day in days[:: len(days) // 8 + 1]]
            break
    return Chart(lines, dates, [(y(mark * step), label(mark * step)) for mark in marks])


def _round_step(rough: float) -> float:
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= rough)
