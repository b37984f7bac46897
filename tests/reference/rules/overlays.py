"""A series on top of another: a decrement, a fixed exposure or a volatility target."""

from itertools import pairwise
from math import sqrt

import numpy as np

from ..facts import DailyRate
from .values import Refused, fraction, section


def exposures(definition, underlying):
    """By date, the exposure from that close to the next, where it is known."""
    dates, target = list(underlying), section(definition, "volatility_target")
    if not target:
        return dict.fromkeys(dates, definition.get("exposure", 1))
    days, lag = target.get("days", 60), target.get("lag", 2)
    most = target.get("max_exposure", 1.5)
    returns = [after / before - 1 for before, after in pairwise(underlying.values())]
    known = {}
    for position, when in enumerate(dates):
        end = position + 1 - lag
        if end >= days:
            deviation = float(np.std(returns[end - days : end], ddof=1)) * sqrt(252)
            known[when] = min(most, fraction(target.target) / deviation) if deviation else most
    return known


def levels(facts, definition, underlying):
    exposure, rate = exposures(definition, underlying), None
    dates = list(exposure)
    if "rate" in definition:
        rate = DailyRate(facts.rates[definition["rate"]], "rate_pct")
        dates = [when for when in dates if when >= rate.dates[0]]
    if "start" in definition:
        start = facts.market.calendar[facts.market.calendar.on_or_before(definition["start"])]
        if start not in dates:
            raise Refused("The overlay cannot start on that day")
        dates = dates[dates.index(start) :]

    decrement = fraction(definition.get("decrement", 0))
    result = dict.fromkeys(dates[:1], definition.get("base_value", 1000))
    for before, when in pairwise(dates):
        days, held = (when - before).days, exposure[before]
        gain = held * (underlying[when] / underlying[before] - 1)
        interest = (1 - held) * rate.on(before) / 100 * days / 360 if rate else 0
        level = result[before] * (1 + gain + interest - decrement * days / 365)
        result[when] = max(0, level - definition.get("decrement_points", 0) * days / 365)
        if result[when] == 0:
            break
    return result
