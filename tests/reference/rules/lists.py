"""Who is on a list of `universe_members` on each trading day."""

from functools import cache

from .values import section

REPLACING = ("remove", "replace")


def on_list_change(rules):
    return section(rules, "schedule").on_list_change or "wait"


class Lists:
    def __init__(self, facts):
        self.facts, self.calendar = facts, facts.market.calendar
        self.members, self.change_days = cache(self._members), cache(self._change_days)

    def _members(self, name, day):
        return frozenset(self.facts.styles(name, self.calendar[day]))

    def _change_days(self, name):
        """The days on which the members are not those of the trading day before."""
        edges = {
            when for row in self.facts.members[name] for when in (row.valid_from, row.valid_to)
        }
        days = {self.calendar.on_or_after(when) for when in edges - {None}}
        days &= set(range(1, len(self.calendar.dates)))
        return {day for day in days if self.members(name, day) != self.members(name, day - 1)}
