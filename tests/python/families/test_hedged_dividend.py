"""Hedged Dividend's two legs on whole markets, and its variants."""

from collections import defaultdict
from datetime import date

import pytest

from support import query
from support.selection_checks import (
    MARKETS,
    assert_every_quarter_from_2012,
    assert_one_audit_row_per_candidate,
    assert_reason_is_the_first_step_failed,
    weights_of,
)

JUNE = date(2019, 6, 28)
HELD = """
    select weights.*, is_reit or is_mlp as is_reit_or_mlp, is_biotech, is_us_exchange, domicile,
        company_market_cap, float_factor
    from intermediate.int_hedged_dividend_weights as weights
    join intermediate.int_candidates using (strategy_id, effective_date, security_id)
    where strategy_id = $strategy and year(effective_date) >= 2012
"""


@pytest.fixture(params=MARKETS)
def warehouse(request):
    return request.getfixturevalue(request.param)


def reviews_of(warehouse, strategy):
    """By review, for each sector: longs, REITs and MLPs long, shorts, and each leg's weight."""
    rows = query(
        warehouse,
        f"""
        select effective_date, {{
            'longs': count(*) filter (where side = 'long'),
            'reits': count(*) filter (where side = 'long' and is_reit_or_mlp),
            'shorts': count(*) filter (where side = 'short'),
            'long_weight': sum(weight) filter (where side = 'long'),
            'short_weight': sum(weight) filter (where side = 'short')
        }}
        from ({HELD}) group by effective_date, sector
        """,
        {"strategy": strategy},
    )
    reviews = defaultdict(list)
    for effective_date, sector in rows:
        reviews[effective_date].append(sector)
    return reviews


def test_every_review_from_2012_is_full_and_under_its_caps(warehouse):
    reviews = reviews_of(warehouse, "hedged_dividend")
    assert_every_quarter_from_2012(warehouse, reviews, 36)
    for effective_date, sectors in reviews.items():
        assert sum(sector["longs"] for sector in sectors) == 100, effective_date
        assert max(sector["longs"] for sector in sectors) <= 25, effective_date
        assert sum(sector["reits"] for sector in sectors) <= 15, effective_date


def test_the_short_leg_mirrors_the_sectors_of_the_long(warehouse):
    for sectors in reviews_of(warehouse, "hedged_dividend").values():
        matched = sum(sector["longs"] for sector in sectors if sector["shorts"])
        for sector in sectors:
            assert sector["shorts"] <= 2 * sector["longs"]
            assert sector["long_weight"] == pytest.approx(sector["longs"] / 100, abs=1e-12)
            if sector["shorts"]:
                assert sector["short_weight"] == pytest.approx(sector["longs"] / matched, abs=1e-12)


def test_holdings_pass_the_screens_and_sit_in_one_leg(warehouse):
    assert query(
        warehouse,
        f"""
        select
            bool_and(domicile = 'US' and is_us_exchange),
            min(company_market_cap) >= 1e9 and min(float_factor) >= 0.4,
            not bool_or(side = 'short' and is_biotech),
            count(*) = count(distinct (effective_date, security_id)),
            not bool_or(sector in ('Real Estate', 'Communication Services'))
        from ({HELD})
        """,
        {"strategy": "hedged_dividend"},
    ) == [(True,) * 5]


def test_the_audit_covers_every_candidate(warehouse):
    assert_one_audit_row_per_candidate(warehouse, "hedged_dividend")


def test_the_audit_names_the_first_rule_failed(warehouse):
    assert_reason_is_the_first_step_failed(warehouse, "hedged_dividend")


def test_a_listed_stock_that_is_not_long_shows_the_steps_of_both_sides(demo_warehouse):
    outcomes = query(
        demo_warehouse,
        """
        select distinct
            coalesce(max(note) filter (where rule = 'leg_weight'), 'neither'),
            count(*) filter (where note = 'not long'),
            count(*) filter (where note = 'not short'),
            count(*) filter (where is_failed)
        from marts.fct_selection_steps
        where strategy_id = 'hedged_dividend' and effective_date = ?
        group by security_id having bool_or(rule = 'dividend_yield')
        """,
        [JUNE],
    )
    assert sorted(outcomes) == [("long", 0, 0, 0), ("neither", 1, 1, 1), ("short", 1, 0, 0)]


def test_liquidity_or_float_admits_stocks_that_pass_only_one(scenario_warehouse):
    verdicts = query(
        scenario_warehouse,
        """
        select distinct shipped.rule, variant.rule
        from marts.fct_selection_audit as shipped
        join marts.fct_selection_audit as variant using (effective_date, security_id)
        where shipped.strategy_id = 'hedged_dividend' and variant.strategy_id = 'hd_either'
        """,
    )
    screens = {"low_turnover", "few_traded_days", "low_float"}
    assert not screens & {variant for _, variant in verdicts}
    admitted = {shipped for shipped, variant in verdicts if variant == "missed_dividend_year"}
    assert {"low_turnover", "low_float"} <= admitted


def test_an_earlier_reference_date_selects_on_earlier_prices(scenario_warehouse):
    dates = query(
        scenario_warehouse,
        "select strategy_id, reference_date, weight_date from marts.fct_reviews "
        "where strategy_id in ('hd_early', 'hedged_dividend') and effective_date = ? order by 1",
        [JUNE],
    )
    assert dates == [("hd_early", date(2019, 6, 21), JUNE), ("hedged_dividend", JUNE, JUNE)]
    [(count, median_gap)] = query(
        scenario_warehouse,
        """
        with paid as (
            select security_id, sum(amount) as dividends from staging.stg_corporate_actions
            where action_type = 'dividend' and ex_date > '2018-06-21' and ex_date <= '2019-06-21'
            group by all
        )
        select count(*), median(abs(score - dividends / close))
        from marts.fct_selection_audit join paid using (security_id)
        join staging.stg_prices using (security_id)
        where portfolio_id = 'hd_early_long' and effective_date = ? and trade_date = '2019-06-21'
        """,
        [JUNE],
    )
    assert count > 90
    assert median_gap < 1e-9


def test_caps_are_shares_of_the_long_count(scenario_warehouse):
    sectors = reviews_of(scenario_warehouse, "hd_forty")[JUNE]
    assert list(weights_of(scenario_warehouse, "hd_forty_long", JUNE).values()) == [1 / 40] * 40
    assert max(sector["longs"] for sector in sectors) == 6
    assert sum(sector["reits"] for sector in sectors) == 2
    assert max(sector["shorts"] / sector["longs"] for sector in sectors) == 3
