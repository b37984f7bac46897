"""A series made of others, whose weights become units at each review."""

from bisect import bisect_right
from collections import Counter

from .changes import Versions
from .dates import from_start, on_one_day, scheduled
from .values import Refused, fraction


class Part:
    def __init__(self, calendar, levels):
        self.days = [calendar.on_or_before(when) for when in levels]
        self.levels = list(levels.values())

    def has_begun(self, day):
        return bool(self.days) and self.days[0] <= day

    def on(self, day):
        """The level, or the last one before it."""
        if not self.has_begun(day):
            raise Refused("A part of the blend has no level yet")
        return self.levels[bisect_right(self.days, day) - 1]


def parts_of(definition):
    return {name for version in Versions(definition) for name in version.rules["blend"]}


def levels(market, definition, series, seen=None):
    """`series` has the levels of each part, by date."""
    seen = Counter() if seen is None else seen
    calendar, versions = market.calendar, Versions(definition)
    parts = {name: Part(calendar, series[name]) for name in parts_of(definition)}

    def weights_on(day):
        weights = versions.on(calendar[day])["blend"]
        return {parts[name]: fraction(weight) for name, weight in weights.items()}

    reviews = scheduled(market, definition)
    if "start" in definition:
        start = calendar.on_or_before(definition["start"])
        reviews = from_start(reviews, start)
    else:
        days = range(market.last_day + 1)
        start = next((d for d in days if all(p.has_begun(d) for p in weights_on(d))), None)
        if start is None:
            return {}
        reviews = [on_one_day(start), *(each for each in reviews if each.effective > start)]

    due = {review.effective: review.weights for review in reviews}
    level, units, result = definition.get("base_value", 1000), {}, {}
    for day in range(start, market.last_day + 1):
        if units:
            level = sum(count * part.on(day) for part, count in units.items())
            seen["part's level is carried"] += any(day not in part.days for part in units)
        result[calendar[day]] = level
        weights = weights_on(day) if day in due else units
        if any(part.has_begun(day) and part.days[-1] <= day for part in weights):
            seen["blend ends with a part"] += day < market.last_day
            break
        if day in due:
            is_early = not all(part.has_begun(due[day]) for part in weights)
            seen["weights date precedes a part"] += is_early
            seen["blend changes its parts"] += bool(units) and units.keys() != weights.keys()
            priced_on = start if is_early else due[day]
            units = {part: weight / part.on(priced_on) for part, weight in weights.items()}
            value = sum(count * part.on(day) for part, count in units.items())
            units = {part: count * level / value for part, count in units.items()}
        seen["blend outlasts a part"] += any(part.days[-1:] == [day] for part in parts.values())
    return result
