"""Committee decisions for the rulebook families, against the second calculator.

The decisions are in scenario/committee_decisions/committee.csv; each reason names its case.
"""

from datetime import date

import pytest

from conftest import SCENARIO, SCENARIO_END
from reference import dqm, hedged_dividend, quality_momentum, strataquant
from reference.compare import by_series, differences
from reference.engine import Portfolio
from reference.families import facts_of
from reference.inputs import Inputs, Row, grouped
from reference.strategy import Strategy
from support import query

# The family, its policy, and the variant's two reviews.
VARIANTS = {
    "sq_committee": (strataquant, "strataquant", date(2019, 7, 3), date(2019, 10, 3)),
    "qm_committee": (quality_momentum, "standard", date(2019, 6, 21), date(2019, 9, 20)),
    "dqm_committee": (dqm, "dqm", date(2019, 5, 24), date(2019, 8, 23)),
    "hd_committee": (hedged_dividend, "hedged_dividend", date(2019, 6, 28), date(2019, 9, 30)),
}


@pytest.fixture(scope="module", params=VARIANTS)
def variant(request, demo_warehouse):
    """What the second calculator makes of one variant."""
    family, policy, *reviews = VARIANTS[request.param]
    with Inputs(SCENARIO / "committee_decisions") as inputs:
        decisions = grouped(inputs.rows("committee"), "strategy_id")[request.param]
    facts, strategy = facts_of(demo_warehouse), Strategy(decisions, *reviews)
    with Inputs(demo_warehouse) as inputs:
        factor_values = [inputs.connection] if family is dqm else []
        portfolios = family.select(facts, *factor_values, strategy)
    replacements = {}
    for portfolio_reviews in portfolios.values():
        portfolio = Portfolio(facts.market, policy, strategy)
        portfolio.levels(portfolio_reviews, dividend_share=0)
        replacements |= portfolio.replacements
    return Row(
        id=request.param,
        strategy=strategy,
        reviews=reviews,
        replacements=replacements,
        levels=family.levels(facts, portfolios, strategy),
        weights={
            (facts.market.calendar[review.effective_day], security): weight
            for portfolio_reviews in portfolios.values()
            for review in portfolio_reviews
            for security, weight in review.members.items()
        },
    )


def test_every_level_follows_the_decisions(scenario_warehouse, variant):
    sql = """
        select index_id, trade_date, level
        from marts.fct_index_levels join marts.dim_indices using (index_id) where strategy_id = ?
    """
    expected = by_series(
        (f"{variant.id.upper()}_{ticker}", when, level)
        for ticker, levels in variant.levels.items()
        for when, level in levels.items()
        if str(when) <= SCENARIO_END
    )
    assert min(map(len, expected.values())) > 60
    assert differences(by_series(query(scenario_warehouse, sql, [variant.id])), expected) == []


def test_both_reviews_select_without_the_excluded(scenario_warehouse, variant):
    sql = """
        select effective_date, security_id, weight
        from marts.fct_target_weights where strategy_id = ?
    """
    actual = {row[:2]: row[2] for row in query(scenario_warehouse, sql, [variant.id])}
    assert actual == pytest.approx(variant.weights, rel=1e-9, abs=0)


def test_an_exclusion_covers_one_review_and_gives_its_reason(scenario_warehouse, variant):
    (exclusion,) = (row for row in variant.strategy.decisions if row.decision == "exclude")
    sql = """
        select is_selected, rule, reason from marts.fct_selection_audit
        where strategy_id = ? and security_id = ? and effective_date = ?
    """
    verdicts = {
        bool(variant.strategy.excluded(when)): row
        for when in variant.reviews
        for row in query(scenario_warehouse, sql, [variant.id, exclusion.security_id, when])
    }
    assert verdicts[False][:2] == (True, None)
    assert verdicts[True][:2] == (False, "committee_exclusion")
    assert exclusion.reason in verdicts[True][2]


def test_each_replacement_is_the_best_that_trades_and_is_not_held(scenario_warehouse, variant):
    sql = """
        select effective_date, security_id, replacement_id from marts.fct_committee_decisions
        where strategy_id = ? and decision = 'replace' and status = 'applied'
    """
    actual = {row[:2]: row[2] for row in query(scenario_warehouse, sql, [variant.id])}
    assert len(actual) == sum(row.decision == "replace" for row in variant.strategy.decisions)
    assert actual == variant.replacements


def test_each_leaver_and_entrant_is_in_the_audit_with_the_reason(scenario_warehouse, variant):
    sql = """
        select security_id, is_selected from marts.fct_selection_audit
        where strategy_id = ? and effective_date = ? and contains(reason, ?)
    """
    for row in variant.strategy.decisions:
        if row.decision != "exclude":
            entrant = variant.replacements.get((row.effective_date, row.security_id))
            expected = {row.security_id: False} | ({entrant: True} if entrant else {})
            found = query(scenario_warehouse, sql, [variant.id, row.effective_date, row.reason])
            assert sorted(found) == sorted(expected.items()), row.reason
