"""What the families share: who is eligible on a day, how ties break, and z-scores."""

from math import inf

import numpy as np

from .days import add_months
from .inputs import grouped
from .market import steady

US_EXCHANGES = {"NYSE", "NASDAQ", "NYSE AMERICAN", "NYSE ARCA", "CBOE BZX", "PHLX", "IEX"}
EQUITY = ("common", "adr")
PROXY_SIZE = 1000


def months_of(market, months):
    """Each (year, month) of the market's years, for the given months of the year."""
    years = range(market.calendar[0].year, market.calendar[market.last_day].year + 1)
    return [(year, month) for year in years for month in months]


def has_history(market, day, months):
    return day >= 0 and add_months(market.calendar[day], -months) >= market.calendar[0]


def last_tie_breaks(stock):
    return inf if stock.market_cap is None else -round(stock.market_cap), stock.security_id


def best_first(stocks, item, highest=True):
    """Sorts on a rounded item, with the stocks that lack it last."""
    sign = -1 if highest else 1

    def key(stock):
        value = stock[item]
        return inf if value is None else sign * steady(value), last_tie_breaks(stock)

    return sorted(stocks, key=key)


def ids(stocks):
    return [stock.security_id for stock in stocks]


def mean_of_available(values):
    available = [value for value in values if value is not None]
    return sum(available) / len(available) if available else None


def z_scores(values):
    """Population z-scores within +-3; a missing value stays missing."""
    present = [value for value in values if value is not None]
    if len(set(present)) < 2:
        return [None if value is None else 0.0 for value in values]
    mean, deviation = float(np.mean(present)), float(np.std(present))
    return [None if v is None else max(-3, min(3, (v - mean) / deviation)) for v in values]


def is_us_common(stock):
    on_us_exchange = (stock.exchange or "").upper() in US_EXCHANGES
    return stock.security_type == "common" and stock.domicile == "US" and on_us_exchange


def counted_classes(classes):
    return [c for c in classes if c.security_type in EQUITY and c.shares is not None]


def trading_stocks(facts, day):
    """Every security still trading, with its price and its company's market cap."""
    market, when = facts.market, facts.market.calendar[day]
    stocks = [
        facts.profile(security, when)
        for security in market.securities
        if not (market.is_stale(security, day) or market.has_left(security, day))
    ]
    for stock in stocks:
        stock["price"] = float(market.price[stock.security_id][day])
        stock["shares"], stock["float_factor"] = facts.share_count(stock.security_id, when)
    for classes in grouped(stocks, "company_id").values():
        counted = counted_classes(classes)
        for stock in classes:
            stock["classes"] = counted
            stock["market_cap"] = sum(c.shares * c.price for c in counted) or None
    return stocks


def largest_us_companies(stocks):
    common = [s for s in stocks if s.security_type == "common" and s.domicile == "US"]
    sizes = {(-round(s.market_cap), s.company_id) for s in common if s.market_cap}
    largest = {company for _, company in sorted(sizes)[:PROXY_SIZE]}
    return [stock for stock in common if stock.company_id in largest]


def eligible_stocks(facts, day, excluded, members=None, with_partnerships=True):
    """One class per company. `members` is a supplied list; an empty one calls for the proxy.

    A supplied list stands, partnerships included.
    """
    market, stocks = facts.market, trading_stocks(facts, day)
    if not (members or with_partnerships):
        stocks = [stock for stock in stocks if not stock.is_mlp]
    if members:
        stocks = [stock for stock in stocks if stock.security_id in members]
    elif members is not None:
        stocks = largest_us_companies(stocks)
    stocks = [
        stock
        for stock in stocks
        if not market.is_bankrupt(stock.security_id, day)
        and not market.is_halted(stock.security_id, day)
        and stock.security_id not in excluded
    ]

    def precedence(stock):
        turnover = market.turnover(stock.security_id, day - 60, day).mean()
        return stock.security_type not in EQUITY, -round(turnover), stock.security_id

    chosen = []
    for classes in grouped(stocks, "company_id").values():
        stock = min(classes, key=precedence) if len(classes) > 1 else classes[0]
        stock["eligible_classes"] = counted_classes(classes)
        chosen.append(stock)
    return chosen
