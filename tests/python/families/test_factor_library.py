"""The factor library as a whole. Each formula has a dbt unit test beside its model."""

import csv
import math
import statistics

import pytest
import yaml

from support import ROOT, query

MODELS = ROOT / "models/intermediate/measures/factors"
with (ROOT / "seeds/reference/factor_definitions.csv").open(encoding="utf-8") as seed:
    DEFINITIONS = list(csv.DictReader(seed))


def test_every_factor_has_a_worked_value_and_a_missing_one_in_a_unit_test():
    for row in DEFINITIONS:
        beside = MODELS / f"int_{row['factor_group']}_factors_tests.yml"
        [unit_test] = yaml.safe_load(beside.read_text(encoding="utf-8"))["unit_tests"]
        values = [expected[row["factor"]] for expected in unit_test["expect"]["rows"]]
        assert any(values) and None in values, row["factor"]


def test_the_library_computes_the_factors_of_the_seed_and_all_are_finite(demo_warehouse):
    computed = query(
        demo_warehouse,
        "select factor, bool_and(isfinite(value)) from intermediate.int_factors group by 1",
    )
    assert dict(computed) == {row["factor"]: True for row in DEFINITIONS}


def test_later_data_changes_no_factor(demo_warehouse, scenario_warehouse):
    sql = """select * from intermediate.int_factor_values
        where reference_date in ('2019-08-14', '2019-09-19') order by reference_date, security_id"""
    whole, cut = query(demo_warehouse, sql), query(scenario_warehouse, sql)
    assert len(whole) == len(cut) > 2000
    for later, earlier in zip(whole, cut, strict=True):
        assert later[:2] == earlier[:2]
        # One step of the rounding to nine decimals.
        assert later[2:] == pytest.approx(earlier[2:], abs=1.5e-9)


@pytest.mark.parametrize("security_id", ["SYN0001", "SYN0500", "SYN1213"])
def test_risk_summed_by_blocks_is_the_plain_regression(demo_warehouse, security_id):
    days = query(
        demo_warehouse,
        """select market_return, total_return
        from intermediate.int_daily_returns join intermediate.int_market_returns using (day_number)
        where security_id = ? and not is_carried and day_number in (
            select day_number from intermediate.int_trading_days
            where trade_date <= '2019-08-14' order by 1 desc limit 251
        )""",
        [security_id],
    )
    market, stock = zip(*days, strict=True)
    beta = statistics.linear_regression(market, stock).slope
    residuals = [y - beta * x for x, y in days]
    [computed] = query(
        demo_warehouse,
        """select beta, volatility, idiosyncratic_volatility from intermediate.int_factor_values
        where security_id = ? and reference_date = '2019-08-14'""",
        [security_id],
    )
    yearly = [statistics.pstdev(returns) * math.sqrt(252) for returns in (stock, residuals)]
    assert computed == pytest.approx((beta, *yearly), abs=1e-9)
