"""A series on top of another: a decrement, a fixed exposure or a volatility target."""

from collections import Counter
from itertools import pairwise
from math import sqrt

import numpy as np

from ..facts import DailyRate
from .changes import Versions
from .values import Refused, fraction, is_name, listed, section


def windows(target):
    return listed(target.get("days", 60))


def volatilities(target, levels):
    """One for each pair of `days` and `decay`, from the returns that end at the last level."""
    for days in windows(target):
        span = np.array(levels[-days - 1 :])
        growth = span[1:] / span[:-1]
        returns = np.log(growth) if target.returns == "log" else growth - 1
        for decay in listed(target.decay):
            weights = decay ** np.arange(days)[::-1]
            yield sqrt(252 * np.average(returns**2, weights=weights))
        if not target.decay and target.mean == "zero":
            yield sqrt(252 * np.mean(returns**2))
        elif not target.decay:
            yield float(np.std(returns, ddof=1)) * sqrt(252)


class Terms:
    """What one version of the rules gives from the underlying's date at a position to its next."""

    def __init__(self, facts, rules, underlying):
        self.rules, self.target = rules, section(rules, "volatility_target")
        self.dates, self.levels = list(underlying), list(underlying.values())
        self.rates = {
            key: DailyRate(facts.rates[rules[key]], "rate_pct")
            for key in ("rate", "borrow_rate")
            if is_name(rules.get(key))
        }

    def last_return(self, position):
        return position + 1 - self.target.get("lag", 2)

    def are_known(self, position):
        has_rates = all(self.dates[position] >= rate.dates[0] for rate in self.rates.values())
        return has_rates and (
            not self.target or self.last_return(position) >= max(windows(self.target))
        )

    def share(self, key, position=None):
        if key in self.rates:
            return self.rates[key].on(self.dates[position]) / 100
        return fraction(self.rules.get(key, 0))

    def exposure(self, position):
        if not self.target:
            return self.rules.get("exposure", 1)
        most = self.target.get("max_exposure", 1.5)
        deviation = max(volatilities(self.target, self.levels[: self.last_return(position) + 1]))
        return min(most, fraction(self.target.target) / deviation) if deviation else most

    def step(self, level, position, seen):
        if not self.are_known(position):
            raise Refused(f"The overlay has no rate or exposure on {self.dates[position]}")
        days, held = (self.dates[position + 1] - self.dates[position]).days, self.exposure(position)
        gain = held * (self.levels[position + 1] / self.levels[position] - 1)
        interest = (1 - held) * (self.share("rate", position) + self.share("rate_spread"))
        borrowing = max(-held, 0) * self.share("borrow_rate", position)
        seen["borrowing is paid for"] += borrowing != 0
        level *= (
            1 + gain + (interest - borrowing) * days / 360 - self.share("decrement") * days / 365
        )
        return level - self.share("decrement_points") * days / 365


def levels(facts, definition, underlying, turnovers=None, seen=None):
    """`turnovers` has those of the underlying's reviews after the first, by effective date."""
    seen, turnovers = Counter() if seen is None else seen, turnovers or {}
    calendar, dates = facts.market.calendar, list(underlying)
    if not dates:
        return {}
    versions = [(each.until, Terms(facts, each.rules, underlying)) for each in Versions(definition)]
    # A step follows the rules of the date on which it ends.
    ends = [*dates[1:], calendar[calendar.on_or_before(dates[-1]) + 1]]
    terms = [next(each for until, each in versions if when < until) for when in ends]
    known = [position for position, each in enumerate(terms) if each.are_known(position)]
    if "start" in definition:
        start = calendar[calendar.on_or_before(definition["start"])]
        known = [position for position in known if dates[position] == start]
        if not known:
            raise Refused("The overlay cannot start on that day")
    if not known:
        return {}

    result = {dates[known[0]]: definition.get("base_value", 1000)}
    for position, (before, when) in list(enumerate(pairwise(dates)))[known[0] :]:
        cost = terms[position].share("trading_cost") * 2 * turnovers.get(when, 0)
        result[when] = max(0, terms[position].step(result[before], position, seen)) * (1 - cost)
        seen["trading is paid for"] += cost > 0
        seen["overlay changes its rules"] += terms[position] is not terms[known[0]]
        seen["underlying has a gap"] += calendar[calendar.on_or_before(before) + 1] != when
        if result[when] == 0:
            break
    return result
