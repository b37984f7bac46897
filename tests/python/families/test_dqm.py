"""DQM from end to end: its calendar, its counts, its variants and its marts."""

from datetime import date, timedelta

import pytest

from support import query

HOLDINGS = """
    select effective_date, count(*), min(weight), max(weight)
    from marts.fct_target_weights where strategy_id = ? group by 1 order by 1
"""


def assert_full_every_quarter(warehouse, first_year):
    reviews = [row for row in query(warehouse, HOLDINGS, ["dqm"]) if row[0].year >= first_year]
    assert [(day.year, (day.month + 2) // 3) for day, *_ in reviews] == [
        (year, quarter) for year in range(first_year, 2021) for quarter in (1, 2, 3, 4)
    ]
    for _, count, lightest, heaviest in reviews:
        assert count == 100
        assert (lightest, heaviest) == pytest.approx((0.01, 0.01), abs=1e-15)


def test_every_demo_review_holds_100_stocks_at_one_percent(demo_warehouse):
    assert_full_every_quarter(demo_warehouse, 2016)


def test_every_real_review_from_2012_holds_100_stocks_at_one_percent(real_warehouse):
    assert_full_every_quarter(real_warehouse, 2012)


def test_selection_is_on_the_wednesday_after_the_second_monday(demo_warehouse):
    reviews = query(
        demo_warehouse,
        """select reference_date, weight_date, effective_date
        from marts.fct_reviews where strategy_id = 'dqm'""",
    )
    for selection, _, _ in reviews:
        monday = selection - timedelta(days=2)
        assert (monday.weekday(), (monday.day + 6) // 7, monday.month % 3) == (0, 2, 2)
    # Four trading days and then three more; in February 2020 a holiday falls among the four.
    assert (date(2019, 5, 15), date(2019, 5, 21), date(2019, 5, 24)) in reviews
    assert (date(2020, 2, 12), date(2020, 2, 19), date(2020, 2, 24)) in reviews


def test_the_demo_covers_all_50_factors_of_500_stocks(demo_warehouse):
    rows = query(
        demo_warehouse,
        """select factor_group, count(*), min(universe_count), min(coverage)
        from marts.fct_dqm_coverage
        where strategy_id = 'dqm' and effective_date = '2020-05-22' group by 1""",
    )
    assert {group: count for group, count, _, _ in rows} == {
        "cash_flow": 7,
        "credit": 7,
        "balance_sheet": 9,
        "income_statement": 12,
        "valuation": 7,
        "sentiment": 3,
        "momentum": 2,
        "laggards": 3,
    }
    assert all(universe == 500 and coverage > 0 for _, _, universe, coverage in rows)


def test_factors_without_inputs_show_no_coverage_on_the_real_market(real_warehouse):
    absent = query(
        real_warehouse,
        "select factor from marts.fct_dqm_coverage group by 1 having max(covered_count) = 0",
    )
    assert {factor for (factor,) in absent} == {
        "analyst_rating",
        "short_interest_days",
        "short_interest_to_float",
        "credit_rating",
        "cds_spread",
        "sales_per_employee",
        "income_per_employee",
        "market_cap_per_employee",
    }


def test_contributions_add_up_to_the_score(scenario_warehouse):
    stocks = query(
        scenario_warehouse,
        """select max(audit.score), sum(parts.contribution)
        from marts.fct_selection_audit as audit
        left join marts.fct_dqm_factor_scores as parts
            using (strategy_id, effective_date, security_id)
        where strategy_id = 'dqm_tilted' and audit.score is not null
        group by effective_date, security_id""",
    )
    assert len(stocks) == 2 * 50
    assert [total for _, total in stocks] == pytest.approx([score for score, _ in stocks], abs=1e-9)


def test_a_variant_selects_from_its_own_list(scenario_warehouse):
    assert [row[1] for row in query(scenario_warehouse, HOLDINGS, ["dqm_tilted"])] == [10, 10]
    [(first, last, largest)] = query(
        scenario_warehouse,
        """select min(security_id), max(security_id), max(abs(factor_score))
        from marts.fct_dqm_factor_scores where strategy_id = 'dqm_tilted'""",
    )
    assert "SYN0013" <= first < last <= "SYN0072"
    assert largest == 2


def test_a_variant_weighs_groups_its_own_way(scenario_warehouse):
    weights = query(
        scenario_warehouse,
        """select distinct factor_group, sector = 'Information Technology', group_weight
        from intermediate.int_dqm_group_scores
        where strategy_id = 'dqm_tilted' and group_weight != 1""",
    )
    assert set(weights) == {
        ("momentum", False, 4),
        ("momentum", True, 4),
        ("credit", False, 0),
        ("credit", True, 0),
        ("valuation", True, 6),
    }


def test_supplied_scores_replace_the_stand_in_where_they_cover_a_review(scenario_warehouse):
    sources = query(
        scenario_warehouse,
        """select distinct effective_date, score_source from marts.fct_dqm_coverage
        where strategy_id = 'dqm_own' order by 1""",
    )
    assert sources == [(date(2019, 5, 24), "stand_in_model"), (date(2019, 8, 23), "model_scores")]
    # SYN0001's later score counts, SYN0005's comes a day late, and SYN1177 is a fund.
    ranked = query(
        scenario_warehouse,
        """select security_id, score, is_selected from marts.fct_selection_audit
        where strategy_id = 'dqm_own' and effective_date = '2019-08-23' and score is not null
        order by rank""",
    )
    assert ranked == [
        ("SYN0002", 4, True),
        ("SYN0003", 3, True),
        ("SYN0004", 2, True),
        ("SYN0001", 1, False),
    ]


def test_k_is_the_holdings_and_q_the_dividends_since_the_review(demo_warehouse):
    # In the two weeks after the review of 2019-05-24 the holdings pay only regular dividends.
    [(level, k, q, divisor)] = query(
        demo_warehouse,
        """select level, price_component, cash_component, divisor from marts.fct_index_levels
        where index_id = 'DQMLONG' and trade_date = '2019-06-07'""",
    )
    [(value, dividends)] = query(
        demo_warehouse,
        """select sum(shares * close) filter (where trade_date = '2019-06-07'), sum(shares * amount)
        from marts.fct_holdings as held
        left join staging.stg_corporate_actions as paid
            on paid.security_id = held.security_id and ex_date = trade_date
            and action_type = 'dividend'
        where portfolio_id = 'dqm' and trade_date between '2019-05-25' and '2019-06-07'""",
    )
    assert dividends > 0
    expected = (value / divisor, dividends / divisor, (value + dividends) / divisor)
    assert (k, q, level) == pytest.approx(expected, rel=1e-12)
