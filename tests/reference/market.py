"""Walks the market one day at a time: what each action does to a price, whoever holds it."""

from collections import defaultdict
from datetime import date
from functools import cached_property
from math import inf, isnan

import numpy as np

from .currencies import Rates
from .days import Calendar
from .inputs import Row, grouped

LARGE_DIVIDEND = 0.10
FALSE_GAIN = 0.20
ENDED_BY = {"halt": "resume", "bankruptcy": "bankruptcy_exit"}


def steady(value):
    """Rounds away float noise before a comparison."""
    return None if value is None else round(float(value), 9)


def filing_order(action):
    amount = inf if action.amount is None else action.amount
    other = action.other_security_id
    return action.security_id, action.ex_date, amount, other is None, other


class Market:
    """Per security, arrays by day (NaN where there is none), and per day, the actions that count.

    close       the accepted close
    previous    the last price, adjusted for the day's actions
    price       the close, or else `previous`
    dividend    regular dividends per share

    Those are local prices. A security may change its currency from one close to the next, so:

    quoted_in   the currency of `price`
    opens_in    the currency of `previous`, and of the day's actions and dividends

    In the market's currency:

    value       `price` at the day's rate
    opening     `previous` at the previous day's rate
    """

    def __init__(self, inputs):
        actions = inputs.rows("corporate_actions")
        self.currency = inputs.market.currency
        self.descriptions = grouped(inputs.rows("securities"), "security_id")
        self._load_prices(inputs, {a.other_security_id for a in actions} - {None})
        self.actions = self._dated(actions)
        self.by_type = grouped(self.actions, "action_type")
        self._find_spells()
        self._halts = grouped(self.spells["halt"], "security_id")
        self._bankruptcies = grouped(self.spells["bankruptcy"], "security_id")
        departures = self.by_type["merger"] + self.by_type["delisting"]
        self._departures = grouped(departures, "security_id")
        self.adjustments = defaultdict(list)
        self.splits = defaultdict(list)
        self.probably_false = set()  # (security, day) of each large dividend that stays regular

        by_day = grouped(self.actions, "day")
        for day in range(self.last_day + 1):
            if day:
                self._previous[day] = self._price[day - 1]
                self._opens_in[day] = self._quoted_in[day - 1]
            self._open(day, grouped(by_day[day], "action_type"))
            closes = self._close[day]
            self._price[day] = np.where(np.isnan(closes), self._previous[day], closes)
            self._quoted_in[day, np.isnan(closes)] = self._opens_in[day, np.isnan(closes)]
        self._convert()

    def _load_prices(self, inputs, named_elsewhere):
        prices = inputs.arrays("prices")
        dates = prices["trade_date"].astype("datetime64[D]")
        closes = np.ma.filled(prices["close"], np.nan)
        volumes = np.ma.filled(prices.get("volume", np.zeros(len(dates))), 0.0)
        traded = np.unique(dates[closes > 0]).tolist()
        span = dates.min().item(), dates.max().item()
        self.calendar = Calendar(*span, inputs.market.calendar, traded)
        open_dates = np.array(self.calendar.dates, "datetime64[D]")
        days = np.searchsorted(open_dates, dates)
        accepted = (open_dates[days] == dates) & (closes > 0)
        self.last_day = int(days[accepted].max())
        self.rates = Rates(inputs.rows("fx_rates"), open_dates[: self.last_day + 1])

        self.securities = sorted(set(prices["security_id"]) | named_elsewhere)
        column = {security: i for i, security in enumerate(self.securities)}
        columns = np.array([column[security] for security in prices["security_id"]])

        def table(fill, dtype=float):
            cells = np.full((self.last_day + 1, len(column)), fill, dtype, order="F")
            return cells, self._by_security(cells)

        self._close, self.close = table(np.nan)
        self._previous, self.previous = table(np.nan)
        self._price, self.price = table(np.nan)
        volume, self.volume = table(0.0)
        _, self.dividend = table(0.0)
        self._close[days[accepted], columns[accepted]] = closes[accepted]
        volume[days[accepted], columns[accepted]] = volumes[accepted]
        self.first_day = defaultdict(lambda: inf)
        for security, series in self.close.items():
            if not np.isnan(series).all():
                self.first_day[security] = int(np.argmax(series > 0))

        self._opens_in, self.opens_in = table(self.currency, "U3")
        self._quoted_in, self.quoted_in = table(self.currency, "U3")
        for security in self.securities:
            for row in self.descriptions[security]:
                if row.currency:
                    start = self.calendar.on_or_after(row.valid_from or date.min)
                    end = self.calendar.on_or_after(row.valid_to or date.max)
                    self.quoted_in[security][start:end] = row.currency
        if "currency" in prices:
            stated = accepted & ~np.ma.getmaskarray(prices["currency"])
            self._quoted_in[days[stated], columns[stated]] = prices["currency"][stated]

    def _by_security(self, cells):
        return {security: cells[:, i] for i, security in enumerate(self.securities)}

    def _convert(self):
        value, opening, own = self._price.copy("F"), self._previous.copy("F"), self._price.copy("F")
        is_foreign = (self._quoted_in != self.currency) | (self._opens_in != self.currency)
        self.has_currencies = bool(is_foreign.any())
        for day, i in np.argwhere(is_foreign):
            quoted_in, opens_in = self._quoted_in[day, i], self._opens_in[day, i]
            value[day, i] *= self.rates.between(quoted_in, self.currency)[day]
            if day:
                opening[day, i] *= self.rates.between(opens_in, self.currency)[day - 1]
                own[day, i] *= self.rates.between(quoted_in, opens_in)[day - 1]
        self.value, self.opening = self._by_security(value), self._by_security(opening)
        self._price_as_opened = self._by_security(own)

    def opening_rate(self, security, day):
        """What converts an amount that acts before the open: the previous day's rate."""
        return self.rates.between(self.opens_in[security][day], self.currency)[day - 1]

    def ex_date_rate(self, security, day):
        return self.rates.between(self.opens_in[security][day], self.currency)[day]

    def _close_in(self, currency, security, day):
        """The day's close, to set against a price of that morning."""
        rates = self.rates.between(self.quoted_in[security][day], currency)
        return self.close[security][day] * rates[day - 1]

    def _own_close(self, action):
        security, day = action.security_id, action.day
        return self._close_in(self.opens_in[security][day], security, day)

    def _dated(self, actions):
        dated = [Row(a, day=self.calendar.on_or_after(a.ex_date)) for a in actions]
        live = [a for a in dated if self.first_day[a.security_id] < a.day <= self.last_day]
        return sorted(live, key=filing_order)

    def _find_spells(self):
        """Gives each halt and bankruptcy the day it ends, and blanks the closes of a halt."""
        self.spells = {start: [] for start in ENDED_BY}
        for start, end in ENDED_BY.items():
            running = {}
            for action in sorted(self.by_type[start] + self.by_type[end], key=lambda a: a.ex_date):
                if action.action_type == end:
                    running.pop(action.security_id, Row())["end"] = action.day
                elif action.security_id not in running:  # a repeated filing starts nothing
                    running[action.security_id] = Row(action, end=inf)
                    self.spells[start].append(running[action.security_id])
        for halt in self.spells["halt"]:
            halted = slice(halt.day, min(halt.end, self.last_day + 1))
            self.close[halt.security_id][halted] = np.nan
            self.volume[halt.security_id][halted] = 0

    def _open(self, day, today):
        for action in today["split"]:
            self._split(action, action.ratio)
        for action in today["bonus"]:
            self._split(action, 1 + action.ratio)

        large = [steady(a.amount / self._running(a)) > LARGE_DIVIDEND for a in today["dividend"]]
        for action in today["special_dividend"]:
            self._special_dividend(action)
        for action, is_large in zip(today["dividend"], large, strict=True):
            if is_large and not self._stays_regular(action):
                self._special_dividend(Row(action, action_type="special_dividend"))
            elif not self._takes_whole_price(action, action.amount):
                self.dividend[action.security_id][day] += action.amount
                if is_large:
                    self.probably_false.add((action.security_id, day))

        for action in today["spin_off"]:
            self._spin_off(action)
        for action in today["rights"]:
            price = self._running(action)
            if action.amount < price:
                self._adjust(action, (price + action.ratio * action.amount) / (1 + action.ratio))

    def _running(self, action):
        return self.previous[action.security_id][action.day]

    def _adjust(self, action, after, **facts):
        record = Row(action, before=self._running(action), after=after, **facts)
        self.adjustments[action.day].append(record)
        self.previous[action.security_id][action.day] = after

    def _takes_whole_price(self, action, value):
        return steady(value / self._running(action)) >= 1

    def _split(self, action, factor):
        self.splits[action.security_id].append((self.calendar[action.day], factor))
        self._adjust(action, self._running(action) / factor)

    def _is_false(self, action):
        """Whether a payment exceeds the price, or would turn a quieter day into a great gain."""
        if self._takes_whole_price(action, action.amount):
            return True
        price, close = self._running(action), self._own_close(action)
        gain = steady(close / (price - action.amount) - 1)
        return gain > FALSE_GAIN and gain > steady(abs(close / price - 1))

    def _stays_regular(self, action):
        """Whether the day has a close, and it shows less than half of a large dividend."""
        fall = self._running(action) - self._own_close(action)
        return not self._is_false(action) and steady(fall / action.amount) < 0.5

    def _special_dividend(self, action):
        if not self._is_false(action):
            self._adjust(action, self._running(action) - action.amount)

    def _spin_off(self, action):
        day, child = action.day, action.other_security_id if action.ratio else None
        currency, child_price = self.opens_in[action.security_id][day], np.nan
        is_new = child is not None and isnan(self.previous[child][day])
        if is_new:
            child_price = self._close_in(currency, child, day)
        elif child:
            rates = self.rates.between(self.opens_in[child][day], currency)
            child_price = self.previous[child][day] * rates[day - 1]
        value = action.amount if action.amount is not None else (action.ratio or 0) * child_price
        if isnan(value):
            self._adjust(action, self._running(action), has_no_value=True)
        elif not self._takes_whole_price(action, value):
            if is_new:
                self.opens_in[child][day] = self.described(child, day).currency or currency
                rates = self.rates.between(currency, self.opens_in[child][day])
                self.previous[child][day] = value / action.ratio * rates[day - 1]
            self._adjust(action, self._running(action) - value, child=child)

    def described(self, security, day):
        """The row of `securities` that holds on a day, or an empty one."""
        for row in self.descriptions[security]:
            if (row.valid_from or date.min) <= self.calendar[day] < (row.valid_to or date.max):
                return row
        return Row()

    @cached_property
    def _open_exchanges(self):
        closes = np.argwhere(self._close > 0)
        return {(self.described(self.securities[i], day).exchange, day) for day, i in closes}

    def is_on_holiday(self, security, day):
        exchange = self.described(security, day).exchange
        return exchange is not None and (exchange, day) not in self._open_exchanges

    def is_halted(self, security, day):
        return any(s.day <= day < s.end for s in self._halts[security])

    def is_bankrupt(self, security, day):
        return any(s.day <= day < s.end for s in self._bankruptcies[security])

    def is_stale(self, security, day):
        """Without a close on this day and the four before it."""
        return not (self.close[security][max(0, day - 4) : day + 1] > 0).any()

    def has_left(self, security, day):
        """Merged or delisted by this day, and not seen trading since."""
        return any(
            action.day <= day and np.isnan(self.close[security][action.day + 1 : day + 1]).all()
            for action in self._departures[security]
        )

    def adjustment_factor(self, security, start, end):
        """Price before over price after, for all the actions after `start` through `end`."""
        return np.prod(
            self.price[security][start:end] / self.previous[security][start + 1 : end + 1]
        )

    def daily_returns(self, security, start, end, with_dividends=True):
        span = slice(start + 1, end + 1)
        paid = self.dividend[security][span] if with_dividends else 0
        return (self._price_as_opened[security][span] + paid) / self.previous[security][span] - 1

    def growth(self, security, start, end, with_dividends=False):
        """What 1 at the close of `start` is worth at the close of `end`."""
        if self.first_day[security] > start:
            return None
        return float(np.prod(1 + self.daily_returns(security, start, end, with_dividends)))

    def split_factor(self, security, after, through):
        """Shares on the date `through` for each share on the date `after`."""
        factor = 1.0
        for when, ratio in self.splits.get(security, ()):
            if after < when <= through:
                factor *= ratio
            elif through < when <= after:
                factor /= ratio
        return factor

    def turnover(self, security, start, end):
        """The value traded on each day after `start` through `end`, in the market's currency."""
        span = slice(start + 1, end + 1)
        traded = self.value[security][span] * self.volume[security][span]
        return np.where(self.close[security][span] > 0, traded, 0.0)
