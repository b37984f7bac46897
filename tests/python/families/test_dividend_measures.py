"""Dividends that slip across the new year, or change their currency, are no cut and no raise."""

from datetime import date, timedelta

import pytest
from pytest import approx

from support import build, query
from support.flat_markets import write_market

pytestmark = pytest.mark.slow

DAYS = [day for n in range(1500) if (day := date(2019, 12, 2) + timedelta(n)).weekday() < 5]
SWITCH = date(2022, 7, 1)
PAID = {
    # January's payment of 2022 goes ex in December, which leaves 2022 with less in all.
    "SLIPS": {"2020-01-06": 1, "2020-07-01": 1, "2021-01-04": 1.1, "2021-07-01": 1.1}
    | {"2021-12-30": 1.2, "2022-07-01": 1.3, "2023-01-04": 1.4, "2023-07-03": 1.4},
    # It raises each January, so the last payment of 2022 is the one that 2021 ended with.
    "EARLY": {"2020-01-06": 1, "2020-10-01": 1, "2021-01-04": 1.1, "2021-10-01": 1.1}
    | {"2021-12-30": 1.2, "2022-10-03": 1.2, "2023-01-04": 1.3, "2023-10-02": 1.3},
    "STOPS": {"2021-03-01": 1, "2021-12-01": 1, "2022-03-01": 1, "2022-12-01": 1.1}
    | {"2023-03-01": 1.1},
    "FLAT": {"2020-07-01": 1, "2021-07-01": 1, "2022-07-01": 1, "2023-07-03": 1},
    # The same 2 dollars each year, until a quote in pence makes that 100.
    "MOVES": {"2020-07-01": 2, "2021-07-01": 2, "2022-07-01": 2, "2023-07-03": 100},
}
MEASURES = ["dividend_growth_years", "dividend_growth", "dividend_yield"]


def test_streaks_growth_and_yield(tmp_path):
    def quote(stock, day):
        return "5000,GBX" if stock == "MOVES" and day >= SWITCH else "100,USD"

    prices = (f"{stock},{day},{quote(stock, day)}" for stock in PAID for day in DAYS)
    paid = (f"{s},{day},dividend,{amount}" for s in PAID for day, amount in PAID[s].items())
    inputs = write_market(
        tmp_path / "inputs",
        {name: f"start: 2024-01-05, score: {{measures: [{name}]}}" for name in MEASURES},
        prices="\n".join(["security_id,trade_date,close,currency", *prices]),
        corporate_actions="\n".join(["security_id,ex_date,action_type,amount", *paid]),
        fx_rates="currency,rate_date,per_usd\nGBP,2019-12-02,0.5",
    )
    (inputs / "market.yml").write_text("calendar: weekdays")
    build(inputs, tmp_path / "out.duckdb")
    sql = "select security_id, score from marts.fct_selection_audit where strategy_id = ?"
    years, growth, yields = (dict(query(tmp_path / "out.duckdb", sql, [n])) for n in MEASURES)
    assert years == {"SLIPS": 3, "EARLY": 3, "STOPS": 0, "FLAT": 0, "MOVES": 0}
    assert (growth["MOVES"], yields["MOVES"]) == approx((0, 0.02))
