"""Stocks of the real market whose right treatment can be read from the raw files."""

import pytest

from support import build, query


def test_dividend_records(real_warehouse):
    sql = """select failed_rule, dividend_yield from intermediate.int_hedged_dividend_payers
        where security_id = ? and effective_date = ?"""
    # GE cut in June 2009. CCL paid nothing for 15 months, and resumed lower.
    for stock in ("GE", "CCL"):
        assert query(real_warehouse, sql, [stock, "2012-03-30"])[0][0] == "dividend_cut"
    # Five of SRE's ex-dates fell in those twelve months, and four count.
    [(_, share)] = query(real_warehouse, sql, ["SRE", "2020-06-30"])
    assert share == pytest.approx(0.0343, abs=5e-5)


def test_one_off_payments_bar_no_steady_payer(real_warehouse):
    assert query(
        real_warehouse,
        """select count(*) > 120, count(*) filter (failed_rule like '%dividend%')
        from intermediate.int_hedged_dividend_payers where security_id in ('VZ', 'PPL', 'WEC')""",
    ) == [(True, 0)]
    assert query(
        real_warehouse,
        """select security_id, issue_date::text from marts.fct_data_issues
        where issue = 'one_off_dividend' and security_id in ('VZ', 'PPL') order by all""",
    ) == [("PPL", "2015-06-02"), ("VZ", "2010-07-02")]


def test_a_short_yields_less_than_the_longs_of_its_sector(real_warehouse):
    assert query(
        real_warehouse,
        """select distinct max(score) filter (side = 'short') < min(score) filter (side = 'long')
        from marts.fct_selection_audit
        join intermediate.int_hedged_dividend_weights
            using (strategy_id, effective_date, security_id)
        group by effective_date, sector having count(distinct side) = 2""",
    ) == [(True,)]


def test_neus_extra_payment_costs_materials_nothing(real_warehouse):
    """It paid $25 on a price of $274.20, 53 days after its usual 75 cents."""
    assert query(
        real_warehouse,
        """select action_type, treatment, amount, round(price_after, 2) from marts.fct_actions
        where portfolio_id = 'STRQMT' and security_id = 'NEU' and trade_date = '2012-11-05'""",
    ) == [("special_dividend", "keep_weight", 25, 249.2)]


def test_partnerships_are_held_only_where_a_rulebook_allows(real_warehouse):
    assert query(
        real_warehouse,
        """select distinct strategy_id from marts.fct_target_weights
        join marts.fct_reviews using (strategy_id, effective_date)
        where security_id in (select security_id from staging.stg_securities where is_mlp)
            and universe_source in ('proxy', 'all_securities')
            and strategy_id <> 'quality_momentum'""",
    ) == [("hedged_dividend",)]


def test_each_dqm_factor_agrees_with_the_rest_of_its_group(real_warehouse):
    correlations = query(
        real_warehouse,
        """
        select factor, corr(factor_score, rest) from (
            select factor, factor_score,
                (sum(factor_score) over peers - factor_score)
                / nullif(count(*) over peers - 1, 0) as rest
            from marts.fct_dqm_factor_scores
            window peers as (partition by effective_date, security_id, factor_group)
        ) group by factor
        """,
    )
    assert len(correlations) > 40
    assert [factor for factor, correlation in correlations if correlation <= 0] == []


def test_the_first_quality_momentum_review_says_that_it_had_little_data(real_warehouse):
    assert query(
        real_warehouse,
        """select round(min_by(coverage, effective_date), 2) from marts.fct_reviews
        where strategy_id = 'quality_momentum'""",
    ) == [(0.25,)]


def test_the_selection_case(real_data, tmp_path):
    warehouse = tmp_path / "out.duckdb"
    build(real_data / "cases/faults/selection", warehouse)
    assert query(
        warehouse,
        r"""select count(*) > 0, count(*) filter (
            regexp_matches(fallbacks, '(book_yield|flow_yield|assets|growth)_missing'))
        from marts.fct_selection_audit
        where strategy_id = 'strataquant' and effective_date = '2020-01-06' and score > 0""",
    ) == [(True, 0)]
    sql = """select security_id, weight from marts.fct_target_weights
        where portfolio_id = 'quality_momentum' and effective_date = '2019-06-21'"""
    weights = dict(query(warehouse, sql))
    in_peers = [weights[name] / weights["S1"] for name in ("TWO", "DUAL", "SPIN")]
    assert in_peers == pytest.approx([1, 1, 0.5], abs=1e-3)
    [(before,), (after,)] = query(
        warehouse,
        """select level from marts.fct_index_levels
        where index_id = 'STRQEN' and trade_date in ('2019-08-15', '2019-08-16')""",
    )
    assert after == pytest.approx(before, rel=2e-4)
