"""Market Neutral: its calendar and two levels. It starts from the optimiser's target weights."""

from datetime import date, timedelta
from itertools import pairwise

from .days import FRIDAY
from .engine import Portfolio, Review
from .facts import DailyRate
from .inputs import fetch, grouped

LONG, SHORT = "market_neutral_long", "market_neutral_short"
BASE_DATE = date(2018, 12, 31)
SPREAD = 0.003


def scheduled_full_days(calendar):
    """The days meant to be full sessions: an unscheduled closure is one, an early close is not."""
    closures = {when for when in calendar.unscheduled_closures if when > calendar[0]}
    return sorted((set(calendar.dates) - calendar.early_closes) | closures)


def schedule(market):
    """(weight day, effective day) of each weekly review, from the one that holds the base date."""
    calendar, weeks = market.calendar, {}
    for before, when in pairwise(scheduled_full_days(calendar)):
        weeks[when + timedelta(FRIDAY - when.weekday())] = before, when
    held = [pair for pair in weeks.values() if not calendar.unscheduled_closures.intersection(pair)]
    first = max(when for _, when in held if when <= BASE_DATE)
    days = [tuple(map(calendar.on_or_before, pair)) for pair in held if pair[1] >= first]
    return [pair for pair in days if pair[0] <= market.last_day]


def select(facts, warehouse):
    sql = """
        select effective_date, security_id, weight
        from marts.fct_target_weights where portfolio_id = ?
    """
    portfolios = {}
    for leg in (LONG, SHORT):
        targets = grouped(fetch(warehouse, sql, [leg]), "effective_date")
        portfolios[leg] = [
            Review(
                weight_day,
                day,
                {r.security_id: r.weight for r in targets[facts.market.calendar[day]]},
            )
            for weight_day, day in schedule(facts.market)
        ]
    return portfolios


def excess_return(market, portfolios):
    portfolio = Portfolio(market, "market_neutral", at_last_close=True)
    long, short = (portfolio.levels(portfolios[leg], dividend_share=1) for leg in (LONG, SHORT))
    review_days = {review.effective_day for review in portfolios[LONG]}
    level = {min(review_days): 1.0}
    for day, next_day in pairwise(long):
        if day in review_days:
            long_units, short_units = level[day] / long[day], -level[day] / short[day]
        gain = long_units * (long[next_day] - long[day]) + short_units * (
            short[next_day] - short[day]
        )
        level[next_day] = level[day] + gain
    return level


def levels(facts, portfolios):
    market, calendar = facts.market, facts.market.calendar
    by_day, obfr = excess_return(market, portfolios), DailyRate(facts.rates["OBFR"], "rate_pct")
    scale = 1000 / by_day[calendar.on_or_before(BASE_DATE)]
    excess = {
        when: float(scale * by_day[calendar.on_or_before(when)])
        for when in scheduled_full_days(calendar)
        if BASE_DATE <= when <= calendar[market.last_day]
    }
    total = {BASE_DATE: 1000.0}
    for before, when in pairwise(excess):
        interest = (obfr.on(before) / 100 - SPREAD) * (when - before).days / 365
        total[when] = total[before] * (excess[when] / excess[before] + interest)
    return {"QUMNE": excess, "QUMNT": total}
