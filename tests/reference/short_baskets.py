"""Baskets of weights that may hold short positions. Each leg goes through the engine alone."""

from .engine import Portfolio, Review, published
from .inputs import Row, fetch, grouped

LONG, SHORT = 1, -1


def basket_rows(inputs):
    if "baskets" not in inputs.tables:
        return []
    sql = f"""
        select basket_id, security_id, side, weight::double as weight,
            effective_date::date as effective_date, weight_date::date as weight_date
        from {inputs.tables["baskets"]}
    """
    return fetch(inputs.connection, sql)


def exposures(legs):
    long, short = sum(legs[LONG].values()), sum(legs[SHORT].values())
    if not short:
        return {LONG: 1, SHORT: 0}
    unit = 100 if round(long or short, 9) > 10 else 1
    return {LONG: long / unit, SHORT: short / unit}


def reviews_of(market, rows):
    """Each leg's reviews, and the legs' exposures by effective day."""
    reviews, exposure_on = {LONG: [], SHORT: []}, {}
    for effective_date, members in sorted(grouped(rows, "effective_date").items()):
        day = market.calendar.on_or_before(effective_date)
        weight_day = market.calendar.on_or_before(members[0].weight_date or effective_date)
        legs = {LONG: {}, SHORT: {}}
        for row in members:
            side = SHORT if row.weight < 0 or row.side == "short" else LONG
            legs[side][row.security_id] = abs(row.weight)
        exposure_on[day] = exposures(legs)
        for side, sizes in legs.items():
            reviews[side].append(Review(weight_day, day, sizes))
    return reviews, exposure_on


def returns_since_review(portfolio, reviews, dividend_share):
    """By day. A leg that has lost everything begins again at the next review."""
    ends = [review.effective_day for review in reviews[1:]] + [portfolio.market.last_day]
    levels, returns = {}, {}
    for position, (review, end) in enumerate(zip(reviews, ends, strict=True)):
        start = review.effective_day
        if not levels.get(start):
            levels = portfolio.levels(reviews[position:], dividend_share)
        for day in range(start + 1, min(end, portfolio.market.last_day) + 1):
            returns[day] = levels.get(day, 0) / levels[start] - 1
    return returns


def combined(returns, exposure_on):
    review_day = min(exposure_on)
    levels = {review_day: 1.0}
    for day in returns[LONG]:
        gain = sum(side * exposure_on[review_day][side] * returns[side][day] for side in returns)
        levels[day] = max(0, levels[review_day] * (1 + gain))
        if levels[day] == 0:
            break
        if day in exposure_on:
            review_day = day
    return levels


def calculate(inputs, market):
    """Levels by series and date."""
    settings, series = {row.basket_id: row for row in inputs.rows("basket_settings")}, {}
    for basket, rows in grouped(basket_rows(inputs), "basket_id").items():
        setting = settings.get(basket, Row())
        reviews, exposure_on = reviews_of(market, rows)
        portfolio = Portfolio(market, setting.policy or "standard")
        dividend_shares = {"PR": {LONG: 0, SHORT: 0}, "TR": {LONG: 1, SHORT: 1}}
        if setting.withholding_rate is not None:
            dividend_shares["NTR"] = {LONG: 1 - setting.withholding_rate, SHORT: 1}
        for suffix, shares in dividend_shares.items():
            returns = {s: returns_since_review(portfolio, reviews[s], shares[s]) for s in shares}
            levels = combined(returns, exposure_on)
            series[f"{basket}_{suffix}"] = published(market, levels, setting.base_value or 1000)
    return series
