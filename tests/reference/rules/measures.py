"""A security's measures and fields on a day."""

from collections import defaultdict
from datetime import date
from math import inf

import numpy as np

from ..days import add_months
from ..facts import Facts, is_valid
from ..inputs import fetch, grouped
from ..market import Market, steady
from ..selection import counted_classes
from .lists import Lists
from .windows import WINDOWS, Windows

MARKET_CAPS = ("market_cap", "float_cap", "company_market_cap")
ON_THE_DAY = ("price", *MARKET_CAPS)
STREAKS = ("dividend_years", "dividend_growth_years")
FLOWS = (
    *("sales", "gross_profit", "ebit", "interest_expense", "net_income", "net_income_common"),
    *("operating_cash_flow", "capex", "depreciation", "dividends_paid"),
)
BALANCES = (
    *("total_assets", "total_liabilities", "equity", "current_assets", "current_liabilities"),
    *("cash", "total_debt", "employees"),
)
AMOUNTS = (*ON_THE_DAY, "traded_value", "median_traded_value")
# Each with the power to which it follows a split.
EXPIRING = {"forward_eps": -1, "target_price": -1, "short_interest_shares": 1} | dict.fromkeys(
    [
        "forward_operating_cash_flow",
        "analyst_rating",
        "borrow_cost_pct",
        "credit_rating",
        "cds_spread_bp",
    ],
    0,
)
FLAGS = ("is_reit", "is_mlp", "is_biotech")


def comparable(measure, value):
    return round(value, 2) if measure in AMOUNTS else steady(value)


def tie_breaks(stock):
    return inf if stock.market_cap is None else -round(stock.market_cap, 2), stock.security_id


def classifications(inputs):
    if "classifications" not in inputs.tables:
        return []
    sql = f"""
        select scheme, security_id, value,
            valid_from::date as valid_from, valid_to::date as valid_to
        from {inputs.tables["classifications"]}
    """
    return fetch(inputs.connection, sql)


class Measures:
    """`factors` is {(factor, date, security): value}."""

    def __init__(self, inputs, factors=None):
        self.market = Market(inputs)
        self.facts = Facts(inputs, self.market)
        self.windows = Windows(inputs, self.market)
        self.lists = Lists(self.facts)
        self.factors = factors or {}
        self.decisions = grouped(inputs.rows("committee_decisions"), "strategy_id")
        self.schemes = {
            scheme: grouped(rows, "security_id")
            for scheme, rows in grouped(classifications(inputs), "scheme").items()
        }
        figures = inputs.rows("security_metrics", where="value is not null")
        figures.sort(key=lambda row: row.as_of_date)
        self.metrics = {
            metric: grouped(rows, "security_id")
            for metric, rows in grouped(figures, "metric").items()
        }
        paid = np.flatnonzero(sum(self.market.dividend.values()))
        self.first_dividend_day = min(paid, default=inf)
        self._trading = {}

    def trading(self, day):
        """The securities still trading, by id, with their measures of the day."""
        if day not in self._trading:
            self._trading[day] = {stock.security_id: stock for stock in self._snapshot(day)}
        return self._trading[day]

    def _snapshot(self, day):
        market, when = self.market, self.market.calendar[day]
        stocks = [
            self.facts.profile(security, when)
            for security in market.securities
            if not (market.is_stale(security, day) or market.has_left(security, day))
        ]
        for stock in stocks:
            stock["price"] = float(market.price[stock.security_id][day])
            stock["shares"], float_factor = self.facts.share_count(stock.security_id, when)
            if stock.shares is not None:
                stock["market_cap"] = stock.shares * stock.price
                stock["float_cap"] = stock.market_cap * float_factor
        for classes in grouped(stocks, "company_id").values():
            total = sum(stock.market_cap for stock in counted_classes(classes))
            for stock in classes:
                stock["company_market_cap"] = total or None
        return stocks

    def field(self, name, stock, day):
        if name not in self.schemes:
            return bool(stock.get(name)) if name in FLAGS else stock.get(name)
        rows, when = self.schemes[name][stock.security_id], self.market.calendar[day]
        return next((row.value for row in rows if is_valid(row, when)), None)

    def value(self, term, security, day):
        """`term` is a screen, an item of a score or of a weight, or a name in a formula."""
        name, when = term["measure"], self.market.calendar[day]
        if name in ON_THE_DAY:
            return self.trading(day).get(security, {}).get(name)
        if name in STREAKS:
            return self._streak(name, security, day)
        if name in self.metrics:
            return self._metric(name, security, when, term.get("max_age_days", inf))
        if name in FLOWS or name in BALANCES:
            company = self.trading(day)[security].company_id
            return self._reported(name, company, when, term.get("years_ago", 0))
        if name in WINDOWS:
            return self.windows.value(term, security, day)
        if name == "dividends":
            return self.windows.dividends(term, security, day)
        return self.factors.get((name, when, security))

    def _metric(self, name, security, when, max_age_days):
        known = [row for row in self.metrics[name][security] if row.as_of_date <= when]
        if not known or (when - known[-1].as_of_date).days > max_age_days:
            return None
        if name in EXPIRING and add_months(known[-1].as_of_date, 12) <= when:
            return None
        splits = self.market.split_factor(security, known[-1].as_of_date, when)
        return known[-1].value * splits ** EXPIRING.get(name, 0)

    def _reported(self, name, company, when, years_ago):
        items = ([name], []) if name in FLOWS else ([], [name])
        value = self.facts.trailing(company, when, *items, years_ago)[name]
        if value is None or (value < 0 and name in ("sales", "total_debt")):
            return None
        return abs(value) if name in ("capex", "dividends_paid") else value

    def _streak(self, name, security, day):
        if day < self.first_dividend_day:
            return None
        market, calendar, totals = self.market, self.market.calendar, defaultdict(float)
        latest, earliest, last_month = {}, {}, {}
        for paid_on in np.flatnonzero(market.dividend[security][: day + 1]):
            splits = market.split_factor(security, date.min, calendar[paid_on])
            latest[calendar[paid_on].year] = market.dividend[security][paid_on] * splits
            totals[calendar[paid_on].year] += latest[calendar[paid_on].year]
            earliest.setdefault(calendar[paid_on].year, latest[calendar[paid_on].year])
            last_month[calendar[paid_on].year] = calendar[paid_on].month
        listed_in = calendar[market.first_day[security]].year

        def counts(year):
            if name == "dividend_years":
                return totals[year] > 0
            is_comparable = listed_in < year - 1 and totals[year - 1] > 0
            rises = (steady(paid.get(year, 0) / paid[year - 1]) > 1 for paid in (totals, latest))
            return is_comparable and (any(rises) or was_raised_early(year))

        def was_raised_early(year):
            if last_month[year - 1] < 12 or last_month.get(year, 0) < 9:
                return False
            is_held = steady(latest[year] / latest[year - 1]) == 1
            return is_held and steady(latest[year - 1] / earliest[year - 1]) > 1

        last_complete_year, streak = calendar[day + 1].year - 1, 0
        while counts(last_complete_year - streak):
            streak += 1
        return streak
