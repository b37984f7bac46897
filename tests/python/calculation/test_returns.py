"""Attribution, performance, weights and drawdowns against plain arithmetic on the levels."""

import math
import statistics
from collections import defaultdict
from datetime import date
from itertools import accumulate, pairwise

import pytest
from pytest import approx

from support import query
from support.desk_market import close


@pytest.mark.parametrize("market", ["desk_warehouse", "demo_warehouse"])
def test_contributions_add_up_to_every_daily_return(request, market):
    gaps = query(
        request.getfixturevalue(market),
        """
        select index_id, max(abs(coalesce(total, 0) - coalesce(daily_return, 0)))
        from marts.fct_index_levels
        full join (
            select index_id, trade_date, sum(contribution) as total from marts.fct_attribution
            group by all
        ) using (index_id, trade_date)
        group by index_id
        """,
    )
    assert len(gaps) == {"desk_warehouse": 15, "demo_warehouse": 43}[market]
    assert [(index, gap) for index, gap in gaps if not gap < 1e-12] == []


def test_a_contribution_is_weight_times_return(desk_warehouse):
    [(price, dividend)] = query(
        desk_warehouse,
        """
        select price_contribution, dividend_contribution from marts.fct_attribution
        where index_id = 'STANDARD_NTR' and trade_date = '2021-03-03' and security_id = 'PAY'
        """,
    )
    [(level,)] = query(
        desk_warehouse,
        """
        select level from marts.fct_index_levels
        where index_id = 'STANDARD_NTR' and trade_date = '2021-03-02'
        """,
    )
    points_per_dollar = 1000 / 11 / close("PAY", 1)
    assert price == approx(points_per_dollar * (close("PAY", 3) - close("PAY", 2)) / level)
    assert dividend == approx(points_per_dollar * 0.5 * (1 - 0.3) / level)


def months_before(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 - months, 12)
    for day_of_month in range(day.day, 0, -1):
        try:
            return date(year, month + 1, day_of_month)
        except ValueError:
            continue


def periods(days):
    first, last = days[0], days[-1]
    yield "All", first, last
    yield "YTD", date(last.year - 1, 12, 31), last
    for name, months in {"1M": 1, "3M": 3, "1Y": 12, "3Y": 36, "5Y": 60, "10Y": 120}.items():
        yield name, months_before(last, months), last
    for year in range(first.year, last.year + 1):
        yield str(year), max(first, date(year - 1, 12, 31)), date(year, 12, 31)


def drawdowns(levels):
    return [level / peak - 1 for level, peak in zip(levels, accumulate(levels, max), strict=True)]


def histories(warehouse):
    levels = defaultdict(dict)
    for index, day, level in query(
        warehouse, "select index_id, trade_date, level from marts.fct_index_levels order by all"
    ):
        levels[index][day] = level
    return levels


@pytest.mark.parametrize("market", ["desk_warehouse", "demo_warehouse"])
def test_performance_matches_arithmetic(request, market):
    warehouse = request.getfixturevalue(market)
    expected = {}
    for index, history in histories(warehouse).items():
        for period, since, until in periods(list(history)):
            start = max((day for day in history if day <= since), default=date.max)
            days = [day for day in history if start <= day <= until]
            if len(days) < 2:
                continue
            levels = [history[day] for day in days]
            returns = [today / eve - 1 for eve, today in pairwise(levels)]
            growth, elapsed = levels[-1] / levels[0], (days[-1] - days[0]).days
            expected[index, period] = [
                growth - 1,
                growth ** (365.25 / elapsed) - 1 if elapsed >= 360 else None,
                statistics.stdev(returns) * math.sqrt(252) if len(returns) > 1 else None,
                min(drawdowns(levels)),
            ]
    found = query(
        warehouse,
        """
        select index_id, period, period_return, annualised_return, volatility, max_drawdown
        from marts.fct_performance
        """,
    )
    assert sorted(row[:2] for row in found) == sorted(expected)
    for index, period, *figures in found:
        assert figures == approx(expected[index, period], abs=1e-11), (index, period)


def test_drawdown_is_the_fall_from_the_peak(desk_warehouse):
    found = query(
        desk_warehouse,
        "select drawdown from marts.fct_drawdowns where index_id = 'DQM_TR' order by trade_date",
    )
    levels = list(histories(desk_warehouse)["DQM_TR"].values())
    assert [drawdown for (drawdown,) in found] == approx(drawdowns(levels))


def test_weights_times_returns_give_the_next_move(demo_warehouse):
    """For stocks without an action, on both legs and in an index that holds cash."""
    rows = query(
        demo_warehouse,
        """
        select weights.index_id,
            -- A dividend owed at the close is reinvested overnight, and adds to every weight.
            weights.weight * (1 + dividends_owed / (market_value + cash))
            * (today.close / eve.close - 1),
            contribution
        from marts.fct_index_weights as weights
        join marts.fct_index_components using (index_id, portfolio_id)
        join marts.fct_portfolio_values using (portfolio_id, return_type, trade_date)
        join marts.fct_holdings as eve using (portfolio_id, security_id, trade_date)
        join marts.fct_holdings as today using (portfolio_id, security_id)
        join marts.fct_attribution as moves using (index_id, security_id)
        anti join (from marts.fct_actions where trade_date = '2019-08-14')
            using (portfolio_id, security_id)
        where weights.trade_date = '2019-08-13' and today.trade_date = '2019-08-14'
            and moves.trade_date = '2019-08-14' and weights.index_id in ('HDI', 'QUMNE', 'DQMLONG')
            and today.shares = eve.shares
        """,
    )
    assert {index for index, *_ in rows} == {"HDI", "QUMNE", "DQMLONG"}
    assert [row[1] for row in rows] == approx([row[2] for row in rows], abs=1e-12)


@pytest.mark.parametrize("market", ["desk_warehouse", "demo_warehouse"])
def test_yearly_contributions_add_up_to_the_change_of_level(request, market):
    warehouse = request.getfixturevalue(market)
    found = query(
        warehouse,
        """
        select (index_id, calendar_year), sum(contribution) from marts.fct_yearly_contributions
        where index_id in ('DQM_TR', 'STANDARD_NTR', 'STQENCDT', 'HDITR', 'QUMNT') group by all
        """,
    )
    levels = histories(warehouse)
    assert found
    for (index, year), total in found:
        history = levels[index]
        start = max((day for day in history if day.year < year), default=min(history))
        end = max(day for day in history if day.year == year)
        assert total == approx(history[end] / history[start] - 1, abs=1e-11), (index, year)


def test_sector_weights_are_the_legs_exposures_on_the_day_after_a_review(demo_warehouse):
    """Hedged Dividend resets to 100% long and 50% short, and one day moves neither far."""
    sectors = query(
        demo_warehouse,
        """
        select long_weight, short_weight, net_weight from marts.fct_sector_weights
        where index_id = 'HDI' and trade_date = '2019-07-01'
        """,
    )
    longs, shorts, nets = zip(*sectors, strict=True)
    assert (sum(longs), sum(shorts)) == approx((1, -0.5), abs=0.02)
    assert list(nets) == approx([long + short for long, short, _ in sectors])


def test_the_carried_weight_is_the_weight_of_the_holdings_without_a_close(demo_warehouse):
    rows = query(
        demo_warehouse,
        """
        with carried as (
            select index_id, trade_date, sum(abs(weights.weight)) as weight
            from marts.fct_index_weights as weights
            join marts.fct_holdings using (portfolio_id, trade_date, security_id)
            where is_price_carried group by all
        )
        select index_id, carried_weight, coalesce(weight, 0)
        from marts.fct_index_levels left join carried using (index_id, trade_date)
        where (carried_weight <> 0 or weight <> 0)
            and trade_date in (select trade_date from marts.dim_calendar)
        """,
    )
    assert {"HDI", "QUMNT", "DQMLONG"} <= {row[0] for row in rows}
    assert [row[1] for row in rows] == approx([row[2] for row in rows], rel=1e-9)


def test_sector_effects_add_up_where_one_side_skips_early_closes(scenario_warehouse):
    gaps = query(
        scenario_warehouse,
        """
        with effects as (
            select index_id, calendar_year::text as period, sum(total_effect) as total
            from marts.fct_sector_attribution group by all
        )
        select index_id, total - excess_return from marts.fct_benchmark_performance
        left join effects using (index_id, period) where period = '2019'
        """,
    )
    assert {"QUMNE", "QUMNT", "VQMOMTR"} <= dict(gaps).keys()
    assert [index for index, gap in gaps if abs(gap) > 1e-12] == []
