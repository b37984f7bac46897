"""Turns reviews into levels: level = (shares x prices + cash) / divisor, one day at a time."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from math import inf, isnan

from .currencies import whole
from .inputs import Row, grouped
from .market import filing_order
from .policies import policy_of
from .strategy import SHIPPED

NOTIONAL = 1e9


class Unpriceable(ValueError):
    """The inputs have no safe reading, so a build of them must stop."""


@dataclass
class Review:
    weight_day: int
    effective_day: int
    members: dict
    by_shares: bool = False
    reserves: tuple = ()  # ranked and not selected, best first


def scheduled_exits(market, policy, decisions, at_last_close):
    """Every removal that would befall a holder under this policy, in the order they apply."""
    exits = market.by_type["merger"] + market.by_type["delisting"]
    for filing in market.spells["bankruptcy"]:
        exits.append(Row(filing, day=filing.day + policy.bankruptcy_notice))
    for halt in market.spells["halt"]:
        if policy.halt == "remove" and halt.end > halt.day + policy.halt_days:
            exits.append(Row(halt, day=halt.day + policy.halt_days, amount=None))
    if at_last_close:
        exits = [a if a.action_type == "merger" else Row(a, amount=None) for a in exits]
    removals = [
        Row(
            security_id=decision.security_id,
            action_type=decision.decision,
            ex_date=decision.effective_date,
            day=market.calendar.on_or_after(decision.effective_date),
            amount=decision.price,
            other_security_id=decision.other_security_id,
        )
        for decision in decisions
        if decision.decision in ("remove", "replace")
    ]
    return exits + sorted(removals, key=filing_order)


class Portfolio:
    """Shares, cash and a divisor, kept under one policy and in the market's currency.

    Two rules belong to a family, and not to the policy that baskets share with it:

    special_parts   by day and security, the amount of a regular dividend that is special
    at_last_close   whether a delisting or bankruptcy ignores its amount
    """

    def __init__(self, market, policy, strategy=SHIPPED, special_parts=None, at_last_close=False):
        self.market, self.policy, self.strategy = market, policy_of(policy), strategy
        self.special_parts = special_parts or {}
        exits = scheduled_exits(market, self.policy, strategy.decisions, at_last_close)
        self.exits_on, self.exits_of = grouped(exits, "day"), grouped(exits, "security_id")
        self.shares = defaultdict(float)
        self.cash = self.owed = 0.0
        self.divisor = None
        self.withholding = {}
        self.reserves = []
        self.replacements = {}  # who came in, by date and leaver
        self.seen = Counter()  # the cases met, so that a test can show what it covered

    def levels(self, reviews, dividend_share, withholding=None, through=inf):
        """The level on each day from the first review on, starting at 1.

        The return type is the share of regular dividends received: 0 for price, 1 for total.
        `withholding` gives tax rates by domicile, which replace that share for their countries.
        """
        self.withholding = withholding or {}
        self.shares.clear()
        due = {review.effective_day: review for review in reviews}
        first, level, levels = min(due), 1.0, {}
        for day in range(first, min(through, self.market.last_day) + 1):
            if day > first:
                level = self.trade(day, dividend_share)
            levels[day] = level
            if level == 0:
                self.seen["level of zero"] += 1
                break
            if day in due:
                self.rebalance(due[day])
            self.divisor = self.value(self.market.value, day) / level
        return levels

    def value(self, prices, day):
        value = self.cash + sum(count * prices[held][day] for held, count in self.shares.items())
        if isnan(value):
            raise Unpriceable(f"A holding has no exchange rate on {self.market.calendar[day]}")
        return value

    def trade(self, day, dividend_share):
        market = self.market
        self.owed = 0.0
        before = self.value(market.value, day - 1)
        for action in market.adjustments[day]:
            if action.security_id in self.shares:
                self.adjust(action)
        before += self.remove_leavers(day)
        fall = self.pay_special_parts(day)
        after = self.value(market.opening, day) - fall + self.owed
        if after == 0:
            return 0.0
        if before <= 0:
            raise Unpriceable(f"Leavers lose more than the whole index on {market.calendar[day]}")

        paid = sum(
            count * self.dividend(held, day, dividend_share)
            for held, count in self.shares.items()
            if market.dividend[held][day]
        )
        if self.policy.dividend == "reinvest_open":
            after -= paid
        elif self.policy.dividend == "cash":
            self.cash += paid
        else:
            self.owed += paid
        self.divisor *= after / before
        if market.has_currencies:
            self.note_closures(day)
        return (self.value(market.value, day) + self.owed) / self.divisor

    def dividend(self, held, day, share):
        market, treatment = self.market, self.policy.dividend
        self.note_currencies(f"dividend by {treatment}", day, held)
        domicile = market.described(held, day).domicile
        if domicile in self.withholding:
            self.seen["withheld by country"] += 1
            share = 1 - self.withholding[domicile]
        rate = market.opening_rate if treatment == "reinvest_open" else market.ex_date_rate
        regular = market.dividend[held][day] - self.special_parts.get(day, {}).get(held, 0.0)
        return regular * rate(held, day) * share

    def special_part(self, security, day):
        """The part as an action, which follows all the morning's others."""
        price = self.market.previous[security][day]
        return Row(
            security_id=security,
            action_type="special_dividend",
            day=day,
            before=price,
            after=price - self.special_parts[day][security],
        )

    def pay_special_parts(self, day):
        """Returns what they take off the holdings' value, which the market's prices do not show."""
        fall = 0.0
        for security, part in self.special_parts.get(day, {}).items():
            if security in self.shares:
                self.adjust(self.special_part(security, day))
                fall += self.shares[security] * part * self.market.opening_rate(security, day)
        return fall

    def note_currencies(self, case, day, security, other=None):
        """Counts a case that sets a security's currency against another's, or the market's."""
        market = self.market
        against = market.opens_in[other][day] if other else market.currency
        if whole(market.opens_in[security][day]) != whole(against):
            self.seen[f"{'cross-currency' if other else 'foreign'} {case}"] += 1

    def note_closures(self, day):
        market = self.market
        for held in self.shares:
            currency = market.quoted_in[held][day]
            if whole(currency) != market.currency and market.rates.is_carried(currency, day):
                self.seen["carried rate"] += 1
            if market.is_on_holiday(held, day):
                self.seen["exchange holiday"] += 1
            if currency != market.opens_in[held][day]:
                self.seen["change of currency"] += 1

    def adjust(self, action):
        if action.has_no_value:
            raise Unpriceable(f"{action.security_id}: spin-off on {action.ex_date} has no value")
        held, treatment = action.security_id, self.policy[action.action_type]
        if treatment == "hold_child" and not action.child:
            treatment = "cash"
        self.seen[f"{action.action_type} by {treatment}"] += 1
        self.note_currencies(action.action_type, action.day, held, action.child)
        rate = self.market.opening_rate(held, action.day)
        paid_out = self.shares[held] * (action.before - action.after) * rate
        if treatment == "keep_weight":
            self.shares[held] *= action.before / action.after
        elif treatment == "subscribe":
            self.shares[held] *= 1 + action.ratio
        elif treatment == "hold_child":
            self.shares[action.child] += self.shares[held] * action.ratio
        elif treatment == "cash":
            self.cash += paid_out
        elif treatment == "reinvest_close":
            self.owed += paid_out

    def exits(self, day):
        """The morning's removals, in order. The proceeds of one with an `heir` buy that stock."""
        return self.exits_on[day]

    def remove_leavers(self, day):
        """Removes the day's leavers, and returns what they fetch above their last prices."""
        exits = self.exits(day)
        leaving = {action.security_id for action in exits}
        premium, proceeds, bought = 0.0, 0.0, {}
        for action in exits:
            if action.security_id not in self.shares:
                continue
            self.seen[action.action_type] += 1
            count, other = self.shares.pop(action.security_id), action.other_security_id
            price = self.market.opening[action.security_id][day]
            rate = self.market.opening_rate(action.security_id, day)
            in_stock = 0.0
            if action.action_type == "merger" and action.ratio:
                in_stock = action.ratio * self.price_of(other, action)
                in_cash = (action.amount or 0.0) * rate
                self.note_currencies("merger", day, action.security_id, other)
            else:
                in_cash = price if action.amount is None else action.amount * rate
            premium += count * (in_cash + in_stock - price)

            if action.action_type == "replace":
                other = other or self.next_best(day, leaving)
                self.replacements[action.ex_date, action.security_id] = other
                if other in leaving:
                    raise Unpriceable(f"The replacement {other} leaves on {action.ex_date} too")
                if in_cash:
                    self.shares[other] += count * in_cash / self.price_of(other, action)
                continue
            is_kept = self.policy.transfers and other in self.shares.keys() - leaving
            # A leaver that is replaced is sold whole, or an all-stock takeover would buy nothing.
            if in_stock and is_kept and not action.heir:
                self.seen["transfer"] += 1
                self.shares[other] += count * action.ratio
                in_stock = 0.0
            fetched = count * (in_cash + in_stock)
            if action.heir and fetched:
                bought[action.heir] = fetched / self.price_of(action.heir, action)
            else:
                proceeds += fetched
        self.shares.update(bought)
        if proceeds and not self.shares:
            self.seen["last holdings leave"] += 1
        if self.policy.proceeds == "cash" or not self.shares:
            self.cash += proceeds
        if not self.shares:  # nothing is left to reinvest a special dividend in
            self.cash, self.owed = self.cash + self.owed, 0.0
        return premium

    def can_buy(self, security, day, leaving):
        market = self.market
        is_stopped = market.is_halted(security, day) or market.is_bankrupt(security, day)
        is_taken = security in self.shares or security in leaving
        is_stale = market.is_stale(security, min(day - 1, market.last_day))
        return not (is_stopped or is_taken or is_stale or market.has_left(security, day))

    def next_best(self, day, leaving):
        for security in self.reserves:
            if self.can_buy(security, day, leaving):
                self.reserves.remove(security)
                return security
        raise Unpriceable(f"No next best stock on {self.market.calendar[day]}")

    def price_of(self, other, action):
        if other not in self.market.opening or isnan(self.market.opening[other][action.day]):
            raise Unpriceable(f"{action.security_id}: {other} has no price on {action.ex_date}")
        return self.market.opening[other][action.day]

    def is_dropped(self, security, review):
        market, day = self.market, review.effective_day
        if security in self.strategy.excluded(market.calendar[day]):
            self.seen["exclude"] += 1
            return True
        for action in self.exits_of.get(security, ()):
            if review.weight_day < action.day <= day:
                return True
            if action.action_type in ("bankruptcy", "halt") and action.day <= day < action.end:
                return True
        if self.policy.halt == "freeze" and (
            market.is_halted(security, day) or market.is_bankrupt(security, day)
        ):
            return True
        return market.has_left(security, review.weight_day)

    def pending_factor(self, security, review):
        """What the actions between a review's weight date and effective date do to its shares."""
        factor = self.market.adjustment_factor(security, review.weight_day, review.effective_day)
        for day in range(review.weight_day + 1, review.effective_day + 1):
            if security in self.special_parts.get(day, ()):
                action = self.special_part(security, day)
                factor *= action.before / action.after
        return factor

    def rebalance(self, review):
        market, day = self.market, review.effective_day
        frozen = {
            held: count
            for held, count in self.shares.items()
            if self.policy.halt == "freeze"
            and market.is_halted(held, day)
            and not market.is_bankrupt(held, day)
        }
        budget = NOTIONAL - sum(count * market.value[held][day] for held, count in frozen.items())
        if budget <= 0:
            raise Unpriceable(f"Halted holdings take the whole notional on {market.calendar[day]}")
        members = {s: size for s, size in review.members.items() if not self.is_dropped(s, review)}
        self.seen.update(frozen=len(frozen), dropped=len(review.members) - len(members))
        if not members:
            self.seen["every member dropped"] += 1

        self.shares, self.reserves = defaultdict(float, frozen), list(review.reserves)
        total = sum(members.values())
        for security, size in members.items():
            price = market.value[security][review.weight_day]
            if isnan(price):
                raise Unpriceable(
                    f"{security} has no price for the review of {market.calendar[day]}"
                )
            count = size if review.by_shares else size / total * budget / price
            if self.policy.adjusts_pending_shares:
                count *= self.pending_factor(security, review)
            self.shares[security] = count
        self.cash = 0.0 if members or (review.by_shares and frozen) else budget


def converted(market, levels, currency):
    """The levels in another currency, from the first day that has a rate."""
    rates = market.rates.between(market.currency, currency)
    return {day: level * rates[day] for day, level in levels.items() if not isnan(rates[day])}


def published(market, levels, base_value, base_date=None):
    """Levels by date, scaled to the base value on the base date, or else on the first day."""
    dated = {market.calendar[day]: level for day, level in levels.items()}
    base = dated.get(base_date, dated[min(dated)])
    return {when: float(base_value * level / base) for when, level in dated.items()}
