"""Users' own weights or shares, through the engine."""

from collections import Counter

from .engine import Portfolio, Review, Unpriceable, converted, published
from .inputs import Row, grouped
from .strategy import Strategy


def reviews_of(market, rows):
    for effective_date, members in grouped(rows, "effective_date").items():
        by_shares = members[0].weight is None
        yield Review(
            market.calendar.on_or_before(members[0].weight_date or effective_date),
            market.calendar.on_or_before(effective_date),
            {row.security_id: row.shares if by_shares else row.weight for row in members},
            by_shares,
        )


def calculate(inputs, market):
    """Levels by series and date, the baskets that must stop a build, and the cases met."""
    settings = {row.basket_id: row for row in inputs.rows("basket_settings")}
    decisions = grouped(inputs.rows("committee_decisions"), "strategy_id")
    withholding = {row.domicile: row.rate for row in inputs.rows("withholding_rates")}
    result = Row(levels={}, refused=set(), seen=Counter(), seen_by={})
    for basket, rows in grouped(inputs.rows("baskets"), "basket_id").items():
        setting = settings.get(basket, Row())
        dividends = {"PR": (0,), "TR": (1,)}
        if setting.withholding_rate is not None or withholding:
            dividends["NTR"] = 1 - (setting.withholding_rate or 0), withholding
        portfolio = Portfolio(market, setting.policy or "standard", Strategy(decisions[basket]))
        try:
            series = {
                f"{basket}_{suffix}": portfolio.levels(reviews_of(market, rows), *received)
                for suffix, received in dividends.items()
            }
        except Unpriceable:
            result.refused.add(basket)
            continue
        series |= {
            f"{index_id}_{currency}": converted(market, levels, currency)
            for index_id, levels in series.items()
            for currency in (setting.currencies or "").split()
        }
        for index_id, levels in series.items():
            if any(levels.values()):  # an index may end before a currency's first rate
                result.levels[index_id] = published(market, levels, setting.base_value or 1000)
        result.seen_by[basket] = portfolio.seen
        result.seen.update(portfolio.seen)
    return result
