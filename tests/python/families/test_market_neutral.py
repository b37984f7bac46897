"""Market Neutral as a user sees it in the marts: base, limits, variants, own scores and halts."""

from datetime import date

import numpy as np
import pytest

from support import query
from support.linear_programme import assert_limits, most_plain, plain_held, reviews

NARROW = {"names": 30, "stock": 0.04, "sector": 0.1, "industry": 0.02, "beta": 0.002}


@pytest.fixture(
    params=["demo_warehouse", pytest.param("real_warehouse", marks=pytest.mark.real_data)]
)
def market(request):
    return request.getfixturevalue(request.param)


def unfrozen_reviews(warehouse):
    sql = "select effective_date from marts.fct_market_neutral_exposures where has_frozen_holding"
    frozen = {day for (day,) in query(warehouse, sql)}
    return [week for week in reviews(warehouse) if week.effective_date.iloc[0].date() not in frozen]


def own_leg(warehouse, side, day):
    """Security to (weight, shares, dropped_for) in a leg of the variant with supplied scores."""
    rows = query(
        warehouse,
        """
        select security_id, weight, shares, dropped_for from marts.fct_target_weights
        where portfolio_id = ? and effective_date = ?
        """,
        [f"mn_own_{side}", day],
    )
    return {row[0]: row[1:] for row in rows}


def own_audit(warehouse, security_id, day):
    [row] = query(
        warehouse,
        """
        select rule, fallbacks from marts.fct_selection_audit
        where strategy_id = 'mn_own' and security_id = ? and effective_date = ?
        """,
        [security_id, day],
    )
    return row


def test_both_series_start_at_1000(market):
    starts = query(
        market,
        """
        select index_id, min(trade_date), min_by(level, trade_date) from marts.fct_index_levels
        where index_id in ('QUMNE', 'QUMNT') group by index_id order by index_id
        """,
    )
    base = date(2018, 12, 31), pytest.approx(1000, rel=1e-12)
    assert starts == [("QUMNE", *base), ("QUMNT", *base)]


def test_reviews_avoid_holidays_and_early_closes(market):
    dates = dict(
        query(
            market,
            """
            select effective_date::text, reference_date::text from marts.fct_reviews
            where strategy_id = 'market_neutral'
            """,
        )
    )
    assert min(dates) == "2018-12-28"
    assert dates["2019-04-18"] == "2019-04-17"  # Good Friday
    assert dates["2019-07-05"] == "2019-07-02"  # the 3rd closed early
    assert dates["2019-11-27"] == "2019-11-26"  # the 29th closed early
    assert "2019-11-29" not in dates


def test_every_review_keeps_every_limit(market):
    weeks = unfrozen_reviews(market)
    assert len(weeks) > 75
    for stocks in weeks:
        assert_limits(stocks)
    assert not query(
        market,
        "from marts.fct_market_neutral_exposures where not is_within_limit",
    )


def test_the_published_legs_are_the_optimisers(market):
    assert query(
        market,
        """
        select count(*)
        from (from marts.fct_market_neutral_scores where net_weight <> 0)
        full join (from marts.fct_target_weights where strategy_id = 'market_neutral')
            using (effective_date, security_id)
        where net_weight is distinct from if(side = 'long', weight, -weight)
            and not (net_weight is null and dropped_for is not distinct from 'halt')
        """,
    ) == [(0,)]


def test_the_stand_in_holds_its_two_ends(market):
    weeks = unfrozen_reviews(market)
    held = np.array([plain_held(stocks) for stocks in weeks])
    assert np.mean(held == 150) >= 0.9
    assert held.mean() >= 145
    assert [most_plain(stocks, only_plain=True) for stocks in weeks[::10]] == [
        150 * (count == 150) for count in held[::10]
    ]


def test_reviews_count_the_plain_picks_that_they_hold(market):
    counts = query(
        market,
        "select plain_held_count from marts.fct_reviews where strategy_id = 'market_neutral' "
        "order by effective_date",
    )
    assert [count for (count,) in counts] == [plain_held(stocks) for stocks in reviews(market)]


def test_costly_stocks_may_still_be_long(demo_warehouse):
    assert query(
        demo_warehouse,
        """
        select distinct sign(net_weight) from marts.fct_market_neutral_scores
        where not can_short order by all
        """,
    ) == [(0,), (1,)]


def test_a_variant_keeps_its_own_count_and_limits(scenario_warehouse):
    weeks = reviews(scenario_warehouse, "mn_narrow")
    for stocks in weeks:
        assert_limits(stocks, NARROW)
    assert len(weeks) == 7


def test_signals_weigh_equally_until_a_week_has_ended(scenario_warehouse):
    # The first week ends on the second rebalance date, a day after that review's reference date.
    assert query(
        scenario_warehouse,
        """
        select bool_and(contains(coalesce(fallbacks, ''), 'equal_signal_weights'))
        from marts.fct_selection_audit where strategy_id = 'mn_narrow' and is_selected
        group by effective_date order by effective_date limit 3
        """,
    ) == [(True,), (True,), (False,)]


def test_supplied_scores_replace_the_ensemble_where_they_cover(scenario_warehouse):
    weeks = reviews(scenario_warehouse, "mn_own")
    assert [week.score_source.iloc[0] for week in weeks] == ["supplied"] * 6 + ["ensemble"] * 3
    day = "2019-08-16"
    # The third place is that of a frozen holding.
    assert set(own_leg(scenario_warehouse, "long", day)) == {"SYN0014", "SYN0015", "SYN0644"}
    assert set(own_leg(scenario_warehouse, "short", day)) == {"SYN0016", "SYN0017", "SYN0019"}
    assert own_audit(scenario_warehouse, "SYN0022", day)[0] == "score"


def test_the_worst_stock_is_not_shorted_if_it_costs_too_much(scenario_warehouse):
    day = "2019-08-30"
    assert set(own_leg(scenario_warehouse, "short", day)) == {"SYN0016", "SYN0017", "SYN0019"}
    assert own_audit(scenario_warehouse, "SYN0028", day)[0] == "borrow_cost"


def test_a_later_shortfall_holds_fewer_stocks_and_says_so(scenario_warehouse):
    day = "2019-09-06"
    assert own_leg(scenario_warehouse, "long", day)["SYN0014"][0] == 1
    assert "stock_cap_raised" in own_audit(scenario_warehouse, "SYN0014", day)[1]


def test_a_holding_that_is_halted_through_a_review_takes_one_of_its_places(scenario_warehouse):
    leg = own_leg(scenario_warehouse, "long", "2019-08-09")
    assert (len(leg), leg["SYN0644"][2]) == (3, "halt")
    assert "frozen_holding" in own_audit(scenario_warehouse, "SYN0644", "2019-08-09")[1]


def test_a_newcomer_halted_on_the_rebalance_date_passes_its_weight_on(scenario_warehouse):
    chosen = own_leg(scenario_warehouse, "long", "2019-08-23")
    assert chosen.pop("SYN0065")[2] == "halt"
    held = query(
        scenario_warehouse,
        """
        select holdings.security_id, shares * prices.close from marts.fct_holdings holdings
        join staging.stg_prices prices
            on holdings.security_id = prices.security_id and prices.trade_date = '2019-08-22'
        where portfolio_id = 'mn_own_long' and holdings.trade_date = '2019-08-26'
        """,
    )
    rest = sum(weight for weight, _, _ in chosen.values())
    assert dict(held) == pytest.approx(
        {name: 1e9 * weight / rest for name, (weight, _, _) in chosen.items()}, rel=1e-9
    )


def test_a_holding_that_is_halted_keeps_its_shares_and_price(scenario_warehouse):
    # Halted from 6 to 16 August, through two reviews. The first review after that sells it.
    days = query(
        scenario_warehouse,
        """
        select trade_date, shares, close from marts.fct_holdings
        where portfolio_id = 'mn_own_long' and security_id = 'SYN0644'
            and trade_date between '2019-08-05' and '2019-08-30'
        order by trade_date
        """,
    )
    assert len(days) == 15
    assert days[-1][0] == date(2019, 8, 23)
    assert [shares for _, shares, _ in days] == pytest.approx([days[0][1]] * 15, rel=1e-12)
    assert {close for day, _, close in days if day <= date(2019, 8, 16)} == {days[0][2]}
