"""A definition's holdings between reviews, when they follow a list, and their turnover."""

from dataclasses import dataclass

from ..engine import Portfolio, Review
from ..inputs import Row
from .lists import REPLACING, on_list_change
from .values import section

CASH = None


@dataclass
class RuledReview(Review):
    rules: dict | None = None


class DefinedPortfolio(Portfolio):
    def __init__(self, measures, policy, strategy):
        super().__init__(measures.market, policy, strategy)
        self.lists, self.rules = measures.lists, {}
        self.by_the_list = []  # in the form of a committee's decisions
        self.turnovers = {}

    def weights(self, day):
        values = {held: count * self.market.value[held][day] for held, count in self.shares.items()}
        values[CASH] = self.cash
        total = sum(values.values())
        return {held: value / total for held, value in values.items()}

    def rebalance(self, review):
        day = review.effective_day
        before = self.weights(day) if self.shares or self.cash else None
        super().rebalance(review)
        self.rules = review.rules
        if before:
            after = self.weights(day)
            moves = (abs(after.get(held, 0) - before.get(held, 0)) for held in after | before)
            self.turnovers[day] = float(sum(moves)) / 2

    def exits(self, day):
        exits, name = super().exits(day), section(self.rules, "universe").list
        follows = on_list_change(self.rules)
        if follows not in REPLACING or day not in self.lists.change_days(name):
            return exits
        before, now = (self.lists.members(name, each) for each in (day - 1, day))
        first = {action.security_id: action for action in reversed(exits)}
        # A committee's own decision on a stock stands.
        decided = {security for security in first if first[security].action_type in REPLACING}
        leavers = sorted(self.shares.keys() & (before - now) - decided)
        heirs = {}
        if follows == "replace" and leavers:
            named = {a.other_security_id for a in exits if a.action_type == "replace"}
            heirs = self.heirs(day, leavers, sorted(now - before), now, first.keys() | named)
        for leaver in leavers:
            self.note(day, leaver, heirs.get(leaver), now - before, first.get(leaver))
        when = self.market.calendar[day]
        removals = [
            Row(security_id=s, action_type="remove", ex_date=when, day=day) for s in leavers
        ]
        return [Row(action, heir=heirs.get(action.security_id)) for action in exits + removals]

    def look_ahead(self, through):
        """Follows the announced removals past the last close, where no amount can be known."""
        for day in range(self.market.last_day + 1, through + 1):
            for action in self.exits(day):
                if self.shares.pop(action.security_id, None) is not None and action.heir:
                    self.shares[action.heir] = 0.0

    def heirs(self, day, leavers, joiners, members, taken):
        """By leaver, a stock that joins, or else the next best, while there is one."""
        able = [
            security
            for security in dict.fromkeys(joiners + [s for s in self.reserves if s in members])
            if security in self.market.close and self.can_buy(security, day, taken)
        ]
        self.seen["joiner cannot be bought"] += not set(joiners) <= set(able)
        self.seen["joiner is left over"] += len(set(joiners) & set(able)) > len(leavers)
        self.seen["several are paired"] += min(len(set(joiners) & set(able)), len(leavers)) > 1
        heirs = dict(zip(leavers, able, strict=False))
        self.reserves = [security for security in self.reserves if security not in heirs.values()]
        return heirs

    def note(self, day, leaver, heir, joiners, action):
        outcome = "a joiner" if heir in joiners else "the next best" if heir else "none"
        if on_list_change(self.rules) == "remove":
            self.seen["list removes a holding"] += 1
        else:
            self.seen[f"{'departed ' if action else ''}leaver is replaced by {outcome}"] += 1
            self.seen["leaver paid in stock is replaced"] += bool(heir and action and action.ratio)
        decision = Row(
            cause="list's change",
            effective_date=self.market.calendar[day],
            security_id=leaver,
            decision="replace" if heir else "remove",
            other_security_id=heir,
        )
        self.by_the_list.append(decision)
