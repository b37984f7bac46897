"""The built-in model: it learns what is there, from the past only, and invents nothing."""

import shutil

import duckdb
import numpy as np
import pytest
from scipy import stats

from support import query
from support.demo_plan import run_part

# Within each week, every stock takes another stock's outcome.
SHUFFLE = """
create or replace table intermediate.int_market_neutral_outcomes as
with placed as (
    select *,
        row_number() over (partition by review_id order by security_id) as place,
        row_number() over (partition by review_id order by md5(review_id || security_id)) as drawn
    from intermediate.int_market_neutral_outcomes
)
select stock.review_id, stock.size_rank, stock.security_id, other.total_return, other.outcome
from placed stock
join placed other on stock.review_id = other.review_id and stock.place = other.drawn
"""


def weekly_skill(warehouse):
    rows = query(
        warehouse,
        """
        select rank_correlation from marts.fct_market_neutral_skill
        where score_source = 'ensemble' order by effective_date
        """,
    )
    assert len(rows) > 100
    return np.ravel(rows)


def test_it_finds_the_planted_signal_out_of_sample(demo_warehouse):
    assert stats.ttest_1samp(weekly_skill(demo_warehouse), 0).statistic > 5


@pytest.mark.slow
def test_it_finds_nothing_in_shuffled_outcomes(demo_warehouse, tmp_path):
    # A model that saw its own week would fit that week's noise, and show skill here.
    warehouse = shutil.copy(demo_warehouse, tmp_path / "indexhouse.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute(SHUFFLE)
    run_part(warehouse, ["fct_market_neutral_skill"], "int_market_neutral_payoffs")
    assert abs(stats.ttest_1samp(weekly_skill(warehouse), 0).statistic) < 3


def test_reported_skill_is_spearmans_on_the_week_that_followed(demo_warehouse):
    scores, returns = np.transpose(
        query(
            demo_warehouse,
            """
            select score, product((price + dividend) / open_price)
            from marts.fct_market_neutral_scores
            join intermediate.int_daily_returns using (security_id)
            join intermediate.int_trading_days using (day_number)
            where effective_date = '2019-06-14' and trade_date between '2019-06-17' and '2019-06-21'
            group by security_id, score
            """,
        )
    )
    [(reported,)] = query(
        demo_warehouse,
        "select rank_correlation from marts.fct_market_neutral_skill where effective_date = ?",
        ["2019-06-14"],
    )
    assert reported == pytest.approx(stats.spearmanr(scores, returns.round(9)).statistic, abs=1e-8)


def test_ridge_weights_are_those_of_a_regression_on_the_52_weeks_known(demo_warehouse):
    # On Thursday 2020-01-09, the last week to have ended began on 2019-12-27.
    stock, signal, value, outcome = np.transpose(
        query(
            demo_warehouse,
            """
            select dense_rank() over (order by review_id, size_rank), signal_number, value, outcome
            from intermediate.int_market_neutral_signals
            join intermediate.int_market_neutral_outcomes using (review_id, size_rank)
            join intermediate.int_market_neutral_reviews using (review_id)
            where effective_date between '2019-01-04' and '2019-12-27'
            """,
        )
    )
    x, y = np.zeros((stock.max(), 18)), np.zeros(stock.max())
    x[stock - 1, signal - 1], y[stock - 1] = value / 1000, outcome / 1000
    expected = np.linalg.solve(x.T @ x / len(y) + 0.5 * np.eye(18), x.T @ y / len(y))
    fitted = query(
        demo_warehouse,
        """
        select weight from marts.fct_market_neutral_model_weights
        join seeds.market_neutral_signals using (signal)
        where effective_date = '2020-01-10' and learner = 'ridge' order by signal_number
        """,
    )
    assert np.ravel(fitted) == pytest.approx(expected, abs=5.1e-7)


def test_all_18_signals_are_computed_from_library_factors(demo_warehouse):
    assert query(
        demo_warehouse,
        """
        select
            (select count(distinct signal_number) from intermediate.int_market_neutral_signals),
            count(*)
        from seeds.market_neutral_signal_factors
        anti join intermediate.int_market_neutral_factor_scales using (factor)
        """,
    ) == [(18, 0)]
