"""Every definition and basket of an input folder."""

from . import short_baskets
from .inputs import Inputs, Row
from .rules import history
from .rules.measures import Measures
from .rules.series import Series, is_on_series
from .rules.values import extended


def factor_values(warehouse):
    sql = "select factor, reference_date, security_id, value from intermediate.int_factors"
    with Inputs(warehouse) as built:
        return {row[:3]: row[3] for row in built.connection.execute(sql).fetchall()}


def calculate(folder, definitions, factors=None):
    """Weights by id, effective date and security, levels by series and date, and the cases met."""
    with Inputs(folder) as inputs:
        measures = Measures(inputs, factors)
        series = Series(measures)
        series.levels |= short_baskets.calculate(inputs, measures.market)
    calendar, weights = measures.market.calendar, {}
    by_id = {definition["id"]: definition for definition in definitions}
    for definition in (extended(each, by_id, series.seen) for each in definitions):
        if is_on_series(definition):
            series.waiting[definition["id"]] = definition
        elif reviews := history.reviews(measures, definition, series.seen):
            weights[definition["id"]] = {calendar[r.effective_day]: r.members for r in reviews}
            series.add_selection(definition, reviews)
    for index_id in list(series.waiting):
        series.of(index_id)
    return Row(weights=weights, levels=series.levels, seen=series.seen)
