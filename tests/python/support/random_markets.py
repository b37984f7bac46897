"""Seeded random markets, dense with corporate actions, written side by side into one folder.

`write_markets(folder, seed, count)` writes the inputs and returns the second calculator's result.
"""

import csv
from collections import defaultdict
from datetime import date, timedelta
from random import Random

from reference import baskets
from reference.days import Calendar
from reference.inputs import Inputs
from reference.market import Market
from reference.policies import POLICIES

# The span holds four holidays and the unscheduled closure of 2018-12-05.
FIRST, LAST = date(2018, 11, 1), date(2019, 1, 31)
COLUMNS = {
    "prices": "security_id trade_date close",
    "corporate_actions": "security_id ex_date action_type amount ratio other_security_id",
    "baskets": "basket_id weight_date effective_date security_id weight shares",
    "basket_settings": "basket_id policy base_value withholding_rate",
    "committee_decisions": (
        "strategy_id effective_date security_id decision other_security_id price valid_to"
    ),
}


class RandomMarket:
    """One market. A flat one moves only by theoretical adjustments and falls by each dividend."""

    def __init__(self, prefix, seed, dates, tables, is_flat=False):
        self.prefix, self.dates, self.tables, self.is_flat = prefix, dates, tables, is_flat
        self.random = Random(f"{seed}-{prefix}")
        self.density = self.random.choice([0.5, 1, 2])
        self.gap_rate = self.random.choice([0.03, 0.15, 0.4])
        self.price, self.lists_on, self.first_close, self.filed = {}, {}, {}, set()
        self.halted, self.bankrupt = set(), set()
        for _ in range(14):
            self.create(self.random.uniform(20, 200), 0)
        for self.day in range(len(dates)):
            self.paying = defaultdict(float)
            if self.day:
                self.act()
            self.trade()
        for name, size in (("WIDE", 10), ("NARROW", 2)):
            self.add_baskets(name, size)

    def chance(self, probability):
        return self.random.random() < probability

    def dirt(self, probability):
        return not self.is_flat and self.chance(probability)

    def create(self, price, lists_on):
        # Ids are unrelated to age, so that children sort on both sides of their parents.
        security = f"{self.prefix}_{self.random.randrange(100):02}{len(self.lists_on):02}"
        self.price[security], self.lists_on[security] = price, lists_on
        return security

    def pick(self, rate):
        """Today's subjects. Only a dirty market files actions before a first price."""
        known = [s for s in self.price if s in self.first_close or not self.is_flat]
        return [s for s in sorted(known) if self.chance(rate * self.density)]

    def another(self, security):
        return self.random.choice([s for s in self.price if s != security])

    def date_up_to(self, day):
        """That day's date, or one of the closed dates just before it."""
        closed = (self.dates[day] - self.dates[day - 1]).days
        return self.dates[day] - timedelta(self.random.randrange(closed))

    def file(self, security, action_type, amount=None, ratio=None, other=None):
        ex_date = self.date_up_to(self.day)
        detail = {"dividend": amount, "special_dividend": amount, "spin_off": other}
        key = (security, ex_date, action_type, detail.get(action_type))
        if key not in self.filed:
            self.filed.add(key)
            row = (security, ex_date, action_type, amount, ratio, other)
            self.tables["corporate_actions"].append(row)

    def part_of(self, security, low, high):
        return self.price[security] * self.random.uniform(low, high)

    def act(self):
        for security in self.pick(0.04):
            ratio = self.random.choice([2, 3, 1.5] if self.price[security] > 30 else [0.1, 0.25])
            self.file(security, "split", ratio=ratio)
            self.price[security] /= ratio
        for security in self.pick(0.03):
            ratio = self.random.choice([0.05, 0.2, 1])
            self.file(security, "bonus", ratio=ratio)
            self.price[security] /= 1 + ratio
        self.distribute()
        for security in self.pick(0.015):
            for _ in range(self.random.choice([1, 1, 2])):
                self.spin_off(security)
        for security in self.pick(0.04):
            ratio, amount = self.random.choice([0.25, 0.4, 1]), self.part_of(security, 0.5, 1.2)
            self.file(security, "rights", amount, ratio)
            if amount < self.price[security]:
                self.price[security] = (self.price[security] + ratio * amount) / (1 + ratio)
        self.depart()
        if not self.is_flat:
            self.toggle(self.halted, "halt", "resume", 0.012)
            self.toggle(self.bankrupt, "bankruptcy", "bankruptcy_exit", 0.005)
        if self.chance(0.15):
            self.create(self.random.uniform(20, 200), self.day + self.random.randrange(3))

    def distribute(self):
        for security in self.pick(0.1) + self.pick(0.03):
            amount = self.part_of(security, 0.002, 0.03)
            self.file(security, "dividend", amount)
            self.paying[security] += amount
        for action_type in ("special_dividend", "dividend", "special_dividend"):
            for security in self.pick(0.02):
                is_false = self.dirt(0.3)
                amount = self.part_of(security, *((0.1, 1.3) if is_false else (0.15, 0.3)))
                self.file(security, action_type, amount)
                if not is_false:
                    self.price[security] -= amount

    def spin_off(self, parent):
        value, ratio = self.part_of(parent, 0.05, 0.3), self.random.choice([0.2, 0.5, 1])
        form = self.random.choice(["cash", "trades today", "trades later", "existing", "existing"])
        if self.dirt(0.05):
            self.file(parent, "spin_off", self.part_of(parent, 1.01, 2))
            return
        if form == "cash":
            self.file(parent, "spin_off", value)
        elif form == "existing":
            child = self.another(parent)
            if self.is_flat and child not in self.first_close:
                return
            ratio = value / self.price[child]
            stated = value * self.random.uniform(0.9, 1.1) if self.dirt(0.4) else None
            if (parent, self.day, child) in self.filed:
                return
            self.filed.add((parent, self.day, child))
            self.file(parent, "spin_off", stated, ratio, child)
        elif form == "trades today":
            child = self.create(value / ratio, self.day)
            self.file(parent, "spin_off", value if self.chance(0.3) else None, ratio, child)
        else:
            child = self.create(value / ratio, self.day + self.random.randint(1, 8))
            self.file(parent, "spin_off", value, ratio, child)
        self.price[parent] -= value

    def depart(self):
        leavers = []
        for security in self.pick(0.01):
            # Leavers are likely acquirers, which makes chains.
            is_chain = leavers and self.chance(0.5)
            acquirer = self.random.choice(leavers) if is_chain else self.another(security)
            if acquirer not in self.first_close and not self.dirt(0.5):
                continue
            value = self.price[security] * (self.random.uniform(0.8, 1.4) if self.dirt(1) else 1)
            ratio = value / self.price[acquirer]
            stock, mixed = (None, ratio, acquirer), (0.3 * value, 0.7 * ratio, acquirer)
            terms = self.random.choice([stock, stock, mixed, (value,), (value, None, acquirer), ()])
            self.file(security, "merger", *terms)
            leavers.append(security)
        for security in self.pick(0.005):
            amounts = [None] if self.is_flat else [None, 0, self.part_of(security, 0.1, 1.1)]
            self.file(security, "delisting", self.random.choice(amounts))
            leavers.append(security)
        for security in leavers:
            if len(self.price) > 6 and not self.dirt(0.2):  # some leavers go on trading
                self.price.pop(security, None)

    def toggle(self, members, start, end, rate):
        for security in sorted(members):
            if self.chance(0.12):
                self.file(security, end)
                members.remove(security)
        for security in self.pick(rate):
            if security not in members or self.chance(0.5):
                is_priced = start == "bankruptcy" and self.chance(0.5)
                recovery = self.random.choice([0, self.part_of(security, 0.1, 0.5)])
                self.file(security, start, recovery if is_priced else None)
                members.add(security)

    def trade(self):
        for security in self.price:
            self.price[security] -= self.paying[security]
            if not self.is_flat:
                self.price[security] *= self.random.lognormvariate(0, 0.02)
            must_trade = self.lists_on[security] == self.day or (
                self.is_flat and self.paying[security]
            )
            if self.lists_on[security] > self.day or (
                self.chance(self.gap_rate) and not must_trade
            ):
                continue
            close = 0 if not must_trade and self.dirt(0.005) else self.price[security]
            self.tables["prices"].append((security, self.dates[self.day], close))
            self.first_close.setdefault(security, self.day)

    def date_from(self, day):
        """That day's date, or one of the closed dates just after it."""
        closed = (self.dates[day + 1] - self.dates[day]).days
        return self.dates[day] + timedelta(self.random.randrange(closed))

    def listed(self, day):
        return [security for security, first in self.first_close.items() if first <= day]

    def add_baskets(self, name, size):
        by_shares, reviews, decisions = self.chance(0.25), [], {}
        days = sorted(self.random.sample(range(1, len(self.dates) - 1), 7))
        for day in days:
            weight_day = max(0, day - self.random.choice([0, 1, 3, 6]))
            dates = self.dates[weight_day], self.date_from(day)
            members = self.random.sample(self.listed(weight_day), size)
            sizes = [self.random.uniform(1, 100) for _ in members]
            for security, part in zip(members, sizes, strict=True):
                amounts = (None, part) if by_shares else (part / sum(sizes), None)
                reviews.append((*dates, security, *amounts))
            for security in members:
                if self.chance(0.08):
                    when = self.random.randint(day, min(day + 6, len(self.dates) - 1))
                    decisions[self.date_up_to(when), security] = *self.decide(security, when), None
                elif self.chance(0.04):
                    start = dates[1] + timedelta(self.random.randint(-3, 1))
                    end = start + timedelta(self.random.choice([1, 2, 3, 20]))
                    decisions[start, security] = "exclude", None, None, end

        withholding = self.random.choice([None, 0.15, 0.3])
        for policy in POLICIES:
            basket = f"{self.prefix}_{name}_{policy.upper()}"
            self.tables["baskets"] += [(basket, *row) for row in reviews]
            self.tables["basket_settings"].append((basket, policy, 100, withholding))
            self.tables["committee_decisions"] += [(basket, *k, *v) for k, v in decisions.items()]

    def decide(self, security, day):
        price = self.random.choice([0, self.random.uniform(5, 50)]) if self.dirt(0.4) else None
        if self.chance(0.5):
            return "remove", None, price
        return (
            "replace",
            self.random.choice([s for s in self.listed(day - 1) if s != security]),
            price,
        )


def write_calculable(folder, tables, columns=COLUMNS):
    """Writes the tables, less the baskets that must stop a build, and returns their result."""

    def write():
        for table, header in columns.items():
            with (folder / f"{table}.csv").open("w", newline="") as file:
                csv.writer(file).writerows([header.split(), *tables[table]])

    folder.mkdir(parents=True, exist_ok=True)
    write()
    with Inputs(folder) as inputs:
        result = baskets.calculate(inputs, Market(inputs))
    for table in ("baskets", "basket_settings", "committee_decisions"):
        tables[table] = [row for row in tables[table] if row[0] not in result.refused]
    write()
    return result


def write_markets(folder, seed, count, flat_count=4):
    """Writes markets M0... and flat markets FLAT0..., less the baskets that must stop a build."""
    dates = [when for when in Calendar(FIRST, LAST).dates if when <= LAST]
    tables = defaultdict(list)
    for number in range(count):
        RandomMarket(f"M{number}", seed, dates, tables)
    for number in range(flat_count):
        RandomMarket(f"FLAT{number}", seed, dates, tables, is_flat=True)
    return write_calculable(folder, tables)
