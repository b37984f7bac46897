"""DQM: the best 100 of the 500 largest US stocks. It starts from the factor library's values."""

from collections import defaultdict
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from .days import MONDAY, nth_weekday
from .engine import Portfolio, Review, published
from .inputs import fetch, grouped
from .selection import (
    best_first,
    eligible_stocks,
    has_history,
    ids,
    is_us_common,
    last_tie_breaks,
    mean_of_available,
    months_of,
    z_scores,
)
from .strategy import SHIPPED

FACTOR_LIST = Path(__file__).parents[2] / "seeds" / "families" / "dqm" / "dqm_factors.csv"


def factor_values(warehouse, when):
    sql = "select factor, security_id, value from intermediate.int_factors where reference_date = ?"
    values = defaultdict(dict)
    for factor, security, value in warehouse.execute(sql, [when]).fetchall():
        values[factor][security] = value
    return values


def score_sector(stocks, groups, values):
    group_scores = []
    for factors in groups.values():
        signed = []
        for factor in factors:
            scores = z_scores([values[factor.factor].get(stock.security_id) for stock in stocks])
            signed.append([None if z is None else factor.direction * z for z in scores])
        group_scores.append([mean_of_available(scores) for scores in zip(*signed, strict=True)])
    for stock, scores in zip(stocks, zip(*group_scores, strict=True), strict=True):
        stock["score"] = mean_of_available(scores)


def review_of(ranked, day, portfolio):
    """The count is fixed, so a stock that the review would drop gives way to the next rank."""
    dates = Review(day + 4, day + 7, {})
    members = [security for security in ranked if not portfolio.is_dropped(security, dates)][:100]
    weights = dict.fromkeys(members, 1 / len(members))
    return replace(dates, members=weights, reserves=[s for s in ranked if s not in weights])


def select(facts, warehouse, strategy=SHIPPED):
    market, reviews = facts.market, []
    portfolio = Portfolio(market, "dqm", strategy)
    groups = grouped(fetch(warehouse, "from read_csv(?)", [str(FACTOR_LIST)]), "factor_group")
    for year, month in months_of(market, (2, 5, 8, 11)):
        day = market.calendar.on_or_before(nth_weekday(year, month, MONDAY, 2) + timedelta(2))
        if day + 4 > market.last_day or not has_history(market, day, 12):
            continue
        if not strategy.has_review(market.calendar[day + 7]):
            continue
        excluded = strategy.excluded(market.calendar[day + 7])
        stocks = eligible_stocks(facts, day, excluded, with_partnerships=False)
        stocks = [s for s in stocks if is_us_common(s) and s.market_cap]
        if not reviews and len(stocks) < 500:
            continue
        stocks = sorted(stocks, key=last_tie_breaks)[:500]
        values = factor_values(warehouse, market.calendar[day])
        for sector, peers in grouped(stocks, "sector").items():
            if sector:
                score_sector(peers, groups, values)
        ranked = ids(best_first([stock for stock in stocks if stock.score is not None], "score"))
        reviews.append(review_of(ranked, day, portfolio))
    return {"dqm": reviews}


def levels(facts, portfolios, strategy=SHIPPED):
    with_cash = Portfolio(facts.market, "dqm", strategy).levels(portfolios["dqm"], dividend_share=1)
    return {"DQMLONG": published(facts.market, with_cash, 100, date(1995, 12, 29))}
