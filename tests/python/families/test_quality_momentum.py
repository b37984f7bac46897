"""Quality Momentum on whole markets, and its variants."""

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

JUNE, SEPTEMBER = date(2019, 6, 21), date(2019, 9, 20)
TOLERANCE = 1e-12


@pytest.fixture(params=MARKETS)
def warehouse(request):
    return request.getfixturevalue(request.param)


def sector_weights(warehouse, strategy):
    """For each review and sector: its weight in the index and in the starting universe."""
    return query(
        warehouse,
        """
        with universe as (
            select effective_date, sector, sum(company_float_cap)
                / sum(sum(company_float_cap)) over (partition by effective_date) as share
            from intermediate.int_quality_momentum_universe where strategy_id = $strategy
            group by effective_date, sector
        )
        select sum(weight), share
        from marts.fct_capped_weights join universe using (effective_date, sector)
        where strategy_id = $strategy
        group by effective_date, sector, share
        """,
        {"strategy": strategy},
    )


def test_every_review_from_2012_is_full_and_under_the_stock_cap(warehouse):
    reviews = query(
        warehouse,
        """
        select effective_date, count(*), sum(weight), max(weight), min(weight)
        from marts.fct_capped_weights
        where strategy_id = 'quality_momentum' and year(effective_date) >= 2012
        group by all
        """,
    )
    assert_every_quarter_from_2012(warehouse, [review[0] for review in reviews], 12)
    for effective_date, count, total, largest, smallest in reviews:
        assert (count, total) == (200, pytest.approx(1, abs=TOLERANCE)), effective_date
        assert 0 < smallest < largest <= 0.07 + TOLERANCE, effective_date


def test_no_sector_is_twenty_points_over_the_universe(warehouse):
    excess = [weight - share for weight, share in sector_weights(warehouse, "quality_momentum")]
    assert max(excess) <= 0.2 + TOLERANCE


def test_four_hundred_reach_the_quality_step(warehouse):
    counts = query(
        warehouse,
        """
        select distinct count(*) from marts.fct_selection_audit
        where strategy_id = 'quality_momentum' and (is_selected or rule = 'quality_rank')
        group by effective_date
        """,
    )
    assert counts == [(400,)]


def test_a_company_is_held_once(warehouse):
    [(holdings, companies)] = query(
        warehouse,
        """
        select count(*), count(distinct (effective_date, company_id))
        from marts.fct_capped_weights
        join intermediate.int_candidates using (strategy_id, effective_date, security_id)
        where strategy_id = 'quality_momentum'
        """,
    )
    assert holdings == companies > 0


def test_the_audit_covers_every_candidate(warehouse):
    assert_one_audit_row_per_candidate(warehouse, "quality_momentum")


def test_the_audit_names_the_first_rule_failed(warehouse):
    assert_reason_is_the_first_step_failed(warehouse, "quality_momentum")


def test_review_dates(demo_warehouse):
    assert query(
        demo_warehouse,
        "select reference_date, weight_date from marts.fct_reviews "
        "where strategy_id = 'quality_momentum' and effective_date = ?",
        [JUNE],
    ) == [(date(2019, 6, 7), date(2019, 6, 13))]


def test_shares_are_fixed_at_the_close_of_the_weight_date(demo_warehouse):
    [(median,)] = query(
        demo_warehouse,
        """
        select median(abs(shares * close / weight / 1e9 - 1))
        from marts.fct_target_weights join staging.stg_prices using (security_id)
        where portfolio_id = 'quality_momentum' and effective_date = ? and trade_date = '2019-06-13'
        """,
        [JUNE],
    )
    assert median < TOLERANCE


@pytest.mark.parametrize("review", [JUNE, SEPTEMBER])
def test_fifty_names_under_a_five_percent_cap(scenario_warehouse, review):
    weights = weights_of(scenario_warehouse, "qm_fifty", review)
    best = query(
        scenario_warehouse,
        "select security_id from marts.fct_selection_audit "
        "where strategy_id = 'quality_momentum' and effective_date = ? and rank <= 50",
        [review],
    )
    assert len(weights) == 50
    assert set(weights) == {security for (security,) in best}
    assert max(weights.values()) == pytest.approx(0.05, abs=TOLERANCE)
    assert sum(weights.values()) == pytest.approx(1, abs=TOLERANCE)


def test_the_relative_reading_caps_a_sector_at_six_fifths(scenario_warehouse):
    def largest_ratio(strategy):
        return max(weight / share for weight, share in sector_weights(scenario_warehouse, strategy))

    assert largest_ratio("qm_relative") == pytest.approx(1.2, abs=1e-9)
    assert largest_ratio("quality_momentum") > 1.21


def test_a_dated_override_leaves_earlier_reviews_alone(scenario_warehouse):
    shipped = weights_of(scenario_warehouse, "quality_momentum", JUNE)
    assert max(shipped.values()) > 0.011
    assert weights_of(scenario_warehouse, "qm_dated", JUNE) == pytest.approx(shipped, abs=TOLERANCE)
    later = weights_of(scenario_warehouse, "qm_dated", SEPTEMBER)
    assert max(later.values()) == pytest.approx(0.01, abs=TOLERANCE)


def test_the_mart_names_the_cap_that_bound_each_stock(scenario_warehouse):
    bounds = query(
        scenario_warehouse,
        """
        select bound_by, bool_and(case bound_by
            when 'stock' then abs(weight - stock_cap) < 1e-12
            when 'sector' then abs(sector_weight - sector_cap) < 1e-12
            else weight >= uncapped_weight
        end)
        from marts.fct_capped_weights where strategy_id in ('qm_fifty', 'qm_relative')
        group by all
        """,
    )
    assert dict(bounds) == {"stock": True, "sector": True, None: True}
