"""Every definition and basket of an input folder."""

from collections import Counter

from . import short_baskets
from .inputs import Inputs, Row
from .rules import history, overlays
from .rules.measures import Measures
from .rules.values import extended


def factor_values(warehouse):
    sql = "select factor, reference_date, security_id, value from intermediate.int_factors"
    with Inputs(warehouse) as built:
        return {row[:3]: row[3] for row in built.connection.execute(sql).fetchall()}


def calculate(folder, definitions, factors=None):
    """Weights by id, effective date and security, levels by series and date, and the cases met."""
    result = Row(weights={}, levels={}, seen=Counter())
    with Inputs(folder) as inputs:
        measures = Measures(inputs, factors)
        result.levels.update(short_baskets.calculate(inputs, measures.market))
    calendar, waiting = measures.market.calendar, {}
    by_id = {definition["id"]: definition for definition in definitions}
    for definition in (extended(each, by_id) for each in definitions):
        if "underlying" in definition:
            waiting[definition["id"]] = definition
        elif reviews := history.reviews(measures, definition, result.seen):
            weights = {calendar[review.effective_day]: review.members for review in reviews}
            result.weights[definition["id"]] = weights
            result.levels.update(history.series(measures, definition, reviews))

    def levels_of(index_id):
        if overlay := waiting.pop(index_id, None):
            underlying = levels_of(overlay["underlying"])
            result.levels[index_id] = overlays.levels(measures.facts, overlay, underlying)
        return result.levels.get(index_id, {})

    for index_id in list(waiting):
        levels_of(index_id)
    return result
