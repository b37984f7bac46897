"""All five families on a demo warehouse.

They run with their default parameters and without `classifications`. Three things come from the
SQL's side and so go unchecked: DQM's factor values, the seed of their groups and directions, and
Market Neutral's target weights.
"""

from functools import cache

from . import dqm, hedged_dividend, market_neutral, quality_momentum, strataquant
from .facts import Facts
from .inputs import Inputs, Row
from .market import Market


@cache
def facts_of(warehouse):
    with Inputs(warehouse) as inputs:
        return Facts(inputs, Market(inputs))


def calculate(warehouse):
    """Target weights by portfolio, effective date and security, and levels by series and date."""
    facts = facts_of(warehouse)
    with Inputs(warehouse) as inputs:
        selections = {
            strataquant: strataquant.select(facts),
            quality_momentum: quality_momentum.select(facts),
            dqm: dqm.select(facts, inputs.connection),
            hedged_dividend: hedged_dividend.select(facts),
            market_neutral: market_neutral.select(facts, inputs.connection),
        }
    result, calendar = Row(weights={}, levels={}), facts.market.calendar
    for family, portfolios in selections.items():
        result.levels.update(family.levels(facts, portfolios))
        for portfolio, reviews in portfolios.items():
            result.weights[portfolio] = {calendar[r.effective_day]: r.members for r in reviews}
    return result
