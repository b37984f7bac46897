"""StrataQuant on a real market, against published dates, known dirt and the funds that track it."""

import pytest

from support import query


def test_every_series_has_every_trading_day(real_data, real_warehouse):
    # The funds' own price file says which days traded.
    days = query(
        real_warehouse,
        """
        select list(distinct trade_date order by trade_date) from read_csv(?)
        where trade_date between '2012-01-04' and '2020-12-11'
        """,
        [str(real_data / "cases" / "fund_prices.csv")],
    )[0][0]
    series = query(
        real_warehouse,
        """
        select index_id, list(trade_date order by trade_date)
        from marts.fct_index_levels join marts.dim_indices using (index_id)
        where strategy_id = 'strataquant' and trade_date >= '2012-01-04'
            and level > 0 and isfinite(level)
        group by index_id
        """,
    )
    assert len(days) == 2251
    assert len(series) == 36
    assert [index_id for index_id, dates in series if dates != days] == []


@pytest.mark.parametrize(
    ("security_id", "ex_date"),
    [("SATS", "2019-09-11"), ("CLH", "2011-07-27"), ("FOE", "2014-05-28"), ("TMUS", "2013-05-01")],
)
def test_false_dividend_is_set_aside(real_warehouse, security_id, ex_date):
    assert query(
        real_warehouse,
        """
        select action_taken from marts.fct_data_issues
        where input_table = 'corporate_actions' and security_id = ? and issue_date = ?
        """,
        [security_id, ex_date],
    ) == [("set_aside",)]


def test_every_large_move_of_a_held_stock_is_listed(real_data, real_warehouse):
    # Moves are taken from the vendor's closes, on the days without an action to adjust for.
    moves = query(
        real_warehouse,
        """
        with moves as (
            select security_id, trade_date, lag(trade_date) over by_date as previous_date,
                close / lag(close) over by_date - 1 as move
            from read_parquet($prices) where close > 0
            window by_date as (partition by security_id order by trade_date)
            qualify abs(move) > 0.250001
        )
        select security_id, trade_date, exists (
            from marts.fct_data_issues as issues
            where input_table = 'prices' and issues.security_id = moves.security_id
                and issue_date = trade_date
        )
        from moves
        semi join (from marts.fct_holdings where portfolio_id like 'STRQ%')
            using (security_id, trade_date)
        where not exists (
            from read_csv($actions, all_varchar = true) as actions
            where actions.security_id = moves.security_id
                and ex_date::date > previous_date and ex_date::date <= trade_date
        )
        """,
        {
            "prices": str(real_data / "market" / "prices.parquet"),
            "actions": str(real_data / "market" / "corporate_actions.csv"),
        },
    )
    assert len(moves) > 100
    assert [move for move in moves if not move[2]] == []


@pytest.mark.parametrize(("fund", "least"), [("FXD", 0.97), ("FXH", 0.96), ("FXU", 0.94)])
def test_daily_returns_follow_the_fund(real_data, real_warehouse, fund, least):
    [(correlation, days)] = query(
        real_warehouse,
        """
        with funds as (
            select *, adjusted_close / lag(adjusted_close) over (order by trade_date) - 1 as change
            from read_csv(?) where fund = ?
        )
        select corr(change, daily_return), count(change + daily_return)
        from funds join marts.fct_index_levels using (index_id, trade_date)
        """,
        [str(real_data / "cases" / "fund_prices.csv"), fund],
    )
    assert days == 2251
    assert correlation >= least


def test_the_first_liquidity_screen_is_in_january_2015(real_warehouse):
    [(reference_date, effective_date)] = query(
        real_warehouse,
        """
        select min(reference_date)::string, min(effective_date)::string
        from marts.fct_selection_audit join marts.fct_reviews using (strategy_id, effective_date)
        where strategy_id = 'strataquant' and rule = 'illiquid'
        """,
    )
    assert (reference_date, effective_date) == ("2014-12-31", "2015-01-06")
