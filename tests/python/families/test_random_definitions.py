"""Random definitions, overlays and long/short baskets against the second calculator."""

from collections import defaultdict
from datetime import date

import pytest

from reference.compare import by_series, differences
from reference.definitions import calculate, factor_values
from reference.inputs import Row
from support import build, query
from support.definition_forms import EVERY_FORM, EVERY_WORD, forms_in, words_in
from support.random_definitions import random_inputs, write_definitions
from support.random_histories import HISTORY_CASES
from support.random_series import SERIES_CASES
from support.random_stocks import CUT, known_by, write_tables

pytestmark = pytest.mark.slow

# The first also serves the test that cuts the inputs.
SEEDS = [2, 1]
CASES = {
    *("value on a bound", "missing value passes", "no weight measure", "tied scores"),
    *("group is full", "buffer keeps a stock", "too few", "member lost at a reweighting"),
    "review selects none",
    *(f"{cap} cap binds" for cap in ("stock", "stock_multiple", "group", "large")),
    *("screen's count is full", "band keeps a stock in", "band keeps a stock out", "part is empty"),
    *("group without a float cap", "classes are capped together", "stock cap is not set off"),
    *("seventh pass", "large ones are spared", "large ones are scaled", "large ones grow"),
    *HISTORY_CASES,
    *SERIES_CASES,
}


def built(folder, definitions):
    warehouse = folder.with_suffix(".duckdb")
    build(folder, warehouse, "--family=rules", "--family=baskets", "--allow-incomplete")
    levels = query(warehouse, "select index_id, trade_date, level from marts.fct_index_levels")
    sql = """
        select portfolio_id, effective_date, security_id, weight
        from marts.fct_target_weights where list_contains(?, portfolio_id)
    """
    weights = defaultdict(lambda: defaultdict(dict))
    for index_id, when, security, weight in query(warehouse, sql, [[d["id"] for d in definitions]]):
        assert security not in weights[index_id][when]
        weights[index_id][when][security] = weight
    return Row(warehouse=warehouse, levels=by_series(levels), weights=weights)


def by_review_and_stock(weights, through=date.max):
    return {
        index_id: {
            (when, security): weight
            for when, members in reviews.items()
            for security, weight in members.items()
            if when <= through
        }
        for index_id, reviews in weights.items()
    }


@pytest.fixture(scope="module", params=SEEDS)
def inputs(request, tmp_path_factory):
    return random_inputs(tmp_path_factory.mktemp("random_definitions") / "inputs", request.param)


@pytest.fixture(scope="module")
def actual(inputs):
    return built(inputs.folder, inputs.definitions)


@pytest.fixture(scope="module")
def expected(inputs, actual):
    return calculate(inputs.folder, inputs.definitions, factor_values(actual.warehouse))


def test_the_definitions_use_every_key_and_every_form_of_value(inputs):
    assert EVERY_FORM - forms_in(inputs.definitions) == set()


def test_the_formulas_use_every_operator_function_and_option(inputs):
    assert EVERY_WORD - words_in(inputs.definitions) == set()


def test_every_rule_decides_something(expected):
    assert {case for case in CASES if not expected.seen[case]} == set()
    assert {"FACTOR0", "FACTOR1", "FACTOR2"} <= expected.weights.keys()
    assert [min(expected.levels[index_id].values()) for index_id in ("SPENT", "RUIN_PR")] == [0, 0]


def test_every_review_has_the_same_names_and_weights(actual, expected):
    assert len(expected.weights) > 90
    assert differences(*(by_review_and_stock(side.weights) for side in (actual, expected))) == []


def test_every_series_has_the_same_level_on_every_day(actual, expected):
    assert len(expected.levels) > 200
    assert differences(actual.levels, expected.levels) == []


def test_every_stock_has_a_reason_and_steps_that_bear_it_out(actual):
    unexplained = """
        select distinct strategy_id, rule from marts.fct_selection_audit as audit
        anti join (from marts.fct_selection_steps where is_failed) as steps
            using (strategy_id, effective_date, security_id, rule)
        where not is_selected and rule_section not in ('Committee', 'List', 'Start')
        union all
        select distinct strategy_id, rule from marts.fct_selection_audit where reason = rule
    """
    assert query(actual.warehouse, unexplained) == []
    # Equal values may fall on either side of a count, and caps hold to within 1e-6.
    contradicted = """
        select distinct strategy_id, rule from marts.fct_selection_steps
        where abs(value - threshold) > 1e-6 and step_number > 10
            and is_failed = if(comparison like '<%', value < threshold, value > threshold)
    """
    assert query(actual.warehouse, contradicted) == []


def test_the_terms_of_each_overlay_and_blend_give_its_level_and_its_attribution(actual):
    rebuilt = """
        select count(*), max(abs(greatest(0, rebuilt) / previous_level - level / previous_level))
        from (
            select level, previous_level, (
                previous_level * (
                    1 + sum(exposure * (underlying_level / previous_underlying_level - 1))
                    + sum((1 - exposure) * (coalesce(rate_pct, 0) / 100 + rate_spread)
                        - greatest(0, -exposure) * coalesce(borrow_rate_pct, 0) / 100)
                    * calendar_days / 360 - sum(decrement) * calendar_days / 365
                ) - sum(decrement_points) * calendar_days / 365
            ) * (1 - coalesce(sum(trading_cost * 2 * turnover), 0)) as rebuilt
            from marts.fct_overlay_terms
            group by index_id, trade_date, level, previous_level, calendar_days
        )
    """
    attributed = """
        select count(*), max(abs(total - daily_return)) from (
            select index_id, trade_date, sum(contribution) as total from marts.fct_attribution
            where index_id in (select index_id from marts.fct_overlay_terms) group by all
        ) join marts.fct_index_levels using (index_id, trade_date) where level > 0
    """
    for sql in (rebuilt, attributed):
        [(count, gap)] = query(actual.warehouse, sql)
        assert count > 5000 and gap < 1e-11


def test_an_index_and_its_rest_never_overlap(inputs, actual):
    rests = [each for each in inputs.definitions if each["id"].endswith("_REST")]
    assert len(rests) >= 4
    for rest in rests:
        one, other = (actual.weights[rest[key]] for key in ("id", "extends"))
        assert one.keys() == other.keys(), rest["id"]
        assert [when for when in one if one[when].keys() & other[when].keys()] == [], rest["id"]


@pytest.mark.parametrize("inputs", [2], indirect=True)
def test_cutting_the_inputs_at_a_date_changes_nothing_before_it(inputs, actual, tmp_path):
    write_tables(tmp_path / "inputs", known_by(inputs.tables, CUT))
    write_definitions(tmp_path / "inputs", inputs.definitions)
    cut = built(tmp_path / "inputs", inputs.definitions)

    earlier = {
        index_id: {when: level for when, level in levels.items() if when <= CUT}
        for index_id, levels in actual.levels.items()
    }
    assert len(cut.levels) > 280
    assert differences(cut.levels, earlier) == []
    assert differences(*(by_review_and_stock(side.weights, CUT) for side in (cut, actual))) == []
