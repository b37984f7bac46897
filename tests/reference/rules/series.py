"""The series of a build, in which overlays and blends stand on any others."""

from collections import Counter
from functools import cache, partial

from . import blends, history, overlays
from .changes import Versions


def is_on_series(definition):
    return "underlying" in definition or "blend" in definition


class Series:
    """`levels` has the calculated ones, by id and date."""

    def __init__(self, measures):
        self.measures, self.levels, self.seen = measures, {}, Counter()
        self.waiting, self.turnovers = {}, {}

    def add_selection(self, definition, reviews):
        found = history.series(self.measures, definition, reviews, self.seen)
        self.levels |= found
        turnovers = cache(partial(history.turnovers, self.measures, definition, reviews))
        self.turnovers |= dict.fromkeys(found, turnovers)

    def official(self, index_id):
        market = self.measures.market
        given = {row.trade_date: row.level for row in self.measures.windows.levels[index_id]}
        dates = market.calendar.dates[: market.last_day + 1]
        return {when: given[when] for when in dates if given.get(when)}

    def of(self, index_id):
        if definition := self.waiting.pop(index_id, None):
            self.levels[index_id] = self.calculated(definition, self.seen)
        return self.levels[index_id] if index_id in self.levels else self.official(index_id)

    def calculated(self, definition, seen):
        """The levels of an overlay or a blend."""
        if "blend" in definition:
            parts = {name: self.of(name) for name in blends.parts_of(definition)}
            return blends.levels(self.measures.market, definition, parts, seen)
        name = definition["underlying"]
        has_cost = any("trading_cost" in version.rules for version in Versions(definition))
        turnovers = self.turnovers[name]() if has_cost and name in self.turnovers else {}
        return overlays.levels(self.measures.facts, definition, self.of(name), turnovers, seen)
