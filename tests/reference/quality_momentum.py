"""Quality Momentum: the 200 best by quality of the 400 best by momentum, with capped weights."""

from collections import Counter
from datetime import date

import numpy as np

from .days import FRIDAY, nth_weekday
from .engine import Portfolio, Review, published
from .facts import first_of, ratio
from .selection import (
    best_first,
    eligible_stocks,
    has_history,
    ids,
    mean_of_available,
    months_of,
    z_scores,
)
from .strategy import SHIPPED

STOCK_CAP, SECTOR_MARGIN, SLACK = 0.07, 0.20, 1e-12
FLOWS = ("net_income_common", "net_income", "operating_cash_flow", "ebit", "interest_expense")


def momentum(market, security, day):
    start = market.calendar.months_before(day, 12)
    returns = market.daily_returns(security, start, day)
    counted = ~np.isnan(returns) & (market.close[security][start + 1 : day + 1] > 0)
    if 10 * counted.sum() < 9 * len(returns):
        return None
    weights, returns = np.arange(1, len(returns) + 1)[counted], returns[counted]
    mean = np.average(returns, weights=weights)
    return ratio(mean, np.sqrt(np.average((returns - mean) ** 2, weights=weights)))


def profitability_and_solvency(facts, stock, when):
    now = facts.trailing(stock.company_id, when, FLOWS, ("equity", "total_debt"))
    eps = facts.metric(stock.security_id, "forward_eps", when, per_share=True)
    incomes = [first_of(now.net_income_common, now.net_income)]
    if eps is not None and stock.market_cap:
        incomes.append(eps * stock.market_cap / stock.price)
    forecast = facts.metric(stock.security_id, "forward_operating_cash_flow", when)
    cash_flow = mean_of_available([now.operating_cash_flow, forecast])
    coverages = ratio(cash_flow, now.total_debt), ratio(now.ebit, now.interest_expense)
    return ratio(mean_of_available(incomes), now.equity), mean_of_available(coverages)


def capped(weights, sectors, sector_caps):
    """Cuts stocks, then sectors, to their caps, again and again until both hold."""
    weights = dict(weights)

    def cut(limits, takers):
        excess = sum(weights[s] - limit for s, limit in limits.items())
        scale = 1 + excess / sum(weights[s] for s in takers)
        weights.update(limits | {s: weights[s] * scale for s in takers})

    for _ in range(100):
        too_large = {s: STOCK_CAP for s, weight in weights.items() if weight > STOCK_CAP + SLACK}
        cut(too_large, [s for s, weight in weights.items() if weight < STOCK_CAP - SLACK])

        held = Counter()
        for security, weight in weights.items():
            held[sectors[security]] += weight
        over = {s: sector_caps[s] / held[s] for s in held if held[s] > sector_caps[s] + SLACK}
        under = {sector for sector in held if held[sector] < sector_caps[sector] - SLACK}
        cut(
            {s: weight * over[sectors[s]] for s, weight in weights.items() if sectors[s] in over},
            [
                s
                for s, weight in weights.items()
                if sectors[s] in under and weight < STOCK_CAP - SLACK
            ],
        )
        if not too_large and not over:
            return weights
    raise ValueError("The caps cannot both hold")


def float_cap(market, stock, day, priced_on):
    """The floating value of a company's eligible classes, from the counts known on `day`."""
    dates = market.calendar[day], market.calendar[priced_on]
    return sum(
        c.shares
        * market.split_factor(c.security_id, *dates)
        * c.float_factor
        * market.price[c.security_id][priced_on]
        for c in stock.eligible_classes
    )


def weigh(market, selected, universe, day, weight_day):
    size = sum(stock.float_cap for stock in universe)
    sector_caps = {stock.sector: SECTOR_MARGIN for stock in universe}
    for stock in universe:
        sector_caps[stock.sector] += stock.float_cap / size
    caps = {stock.security_id: float_cap(market, stock, day, weight_day) for stock in selected}
    weights = {security: cap / sum(caps.values()) for security, cap in caps.items()}
    return capped(weights, {stock.security_id: stock.sector for stock in selected}, sector_caps)


def select(facts, strategy=SHIPPED):
    market, calendar, reviews = facts.market, facts.market.calendar, []
    for year, month in months_of(market, (3, 6, 9, 12)):
        day = calendar.on_or_before(nth_weekday(year, month, FRIDAY, 1))
        effective_day = calendar.on_or_before(nth_weekday(year, month, FRIDAY, 3))
        weight_day = effective_day - 6
        if weight_day > market.last_day or not has_history(market, day, 12):
            continue
        if not strategy.has_review(calendar[effective_day]):
            continue
        excluded = strategy.excluded(calendar[effective_day])
        universe = eligible_stocks(facts, day, excluded, facts.styles("SNR1000", calendar[day]))
        ratios = [profitability_and_solvency(facts, stock, calendar[day]) for stock in universe]
        scores = zip(*map(z_scores, zip(*ratios, strict=True)), strict=True)
        for stock, pair in zip(universe, scores, strict=True):
            stock["quality"] = mean_of_available(pair)
            stock["float_cap"] = float_cap(market, stock, day, day)
            if stock.sector and stock.float_cap:
                stock["momentum"] = momentum(market, stock.security_id, day)
        ranked = [stock for stock in universe if stock.momentum is not None]
        if reviews or len(ranked) >= 400:
            leaders = best_first(best_first(ranked, "momentum")[:400], "quality")
            weights = weigh(market, leaders[:200], universe, day, weight_day)
            reviews.append(Review(weight_day, effective_day, weights, reserves=ids(leaders[200:])))
    return {"quality_momentum": reviews}


def levels(facts, portfolios, strategy=SHIPPED):
    portfolio = Portfolio(facts.market, "standard", strategy)
    reviews = portfolios["quality_momentum"]
    return {
        ticker: published(facts.market, portfolio.levels(reviews, share), 1000, date(2004, 12, 17))
        for ticker, share in (("VQMOM", 0), ("VQMOMTR", 1))
    }
