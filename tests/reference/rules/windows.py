"""The measures that are taken over a span of days."""

from functools import cache
from math import sqrt

import numpy as np

from ..days import add_months, month_end
from ..inputs import grouped

# Each with its default days.
WINDOWS = {
    **dict.fromkeys(["traded_value", "median_traded_value"], 63),
    **dict.fromkeys(["price_return", "total_return", "price_volatility", "beta_to"], 252),
}


def months_back(calendar, day, months):
    """The last trading day by the date that many months earlier."""
    when = add_months(calendar[day], -months)
    if calendar[day + 1].month != calendar[day].month:
        when = month_end(when.year, when.month)
    return calendar.on_or_before(when)


class Windows:
    def __init__(self, inputs, market):
        self.market = market
        self.levels = grouped(inputs.rows("official_levels"), "index_id")
        self.open_days, self.returns = cache(self._open_days), cache(self._returns)

    def _open_days(self, security):
        days = range(self.market.last_day + 1)
        return np.array([not self.market.is_on_holiday(security, day) for day in days])

    def _returns(self, name):
        """The price returns of a security or an index by day, and NaN where it has no close."""
        market = self.market
        returns = np.full(market.last_day + 1, np.nan)
        if name in market.close:
            returns[1:] = market.daily_returns(name, 0, market.last_day, with_dividends=False)
            return np.where(market.close[name] > 0, returns, np.nan)
        levels, last = {row.trade_date: row.level for row in self.levels[name]}, np.nan
        for day in range(len(returns)):
            if level := levels.get(market.calendar[day]):
                returns[day], last = level / last - 1, level
        return returns

    def value(self, term, security, day):
        market, name = self.market, term["measure"]

        def edge(months, days, default):
            if months in term:
                return months_back(market.calendar, day, term[months])
            return day - term.get(days, default)

        start, end = edge("months", "days", WINDOWS[name]), edge("skip_months", "skip_days", 0)
        if market.first_day[security] > start:
            return None
        span = slice(start + 1, end + 1)
        is_open, closes = self.open_days(security)[span], (market.close[security][span] > 0).sum()
        if not closes or 10 * closes < 9 * is_open.sum():
            return None
        if name.endswith("traded_value"):
            average = np.mean if name == "traded_value" else np.median
            return float(average(market.turnover(security, start, end)[is_open]))
        if name == "price_volatility":
            returns = market.daily_returns(security, start, end, with_dividends=False)
            return float(np.std(returns, ddof=1)) * sqrt(252)
        if name == "beta_to":
            return self._beta(term, security, span)
        return market.growth(security, start, end, with_dividends=name == "total_return") - 1

    def _beta(self, term, security, span):
        pairs = np.array([self.returns(security)[span], self.returns(term["id"])[span]])
        pairs = pairs[:, ~np.isnan(pairs).any(axis=0)]
        own, other = np.log1p(pairs) if term.get("returns") == "log" else pairs
        if len(set(other)) < 2:
            return None
        return float(np.cov(own, other)[0, 1] / np.var(other, ddof=1))

    def dividends(self, term, security, day):
        market, calendar = self.market, self.market.calendar
        skipped = 12 * term.get("years_ago", 0)
        start = months_back(calendar, day, skipped + term.get("months", 12))
        if market.first_day[security] > start:
            return None
        paid = market.dividend[security][: months_back(calendar, day, skipped) + 1]
        amounts = (
            paid[ex_day]
            * market.rates.between(market.opens_in[security][ex_day], market.currency)[day]
            / market.split_factor(security, calendar[ex_day], calendar[day])
            for ex_day in np.flatnonzero(paid)
            if ex_day > start
        )
        return float(sum(amounts))
