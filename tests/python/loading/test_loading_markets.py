"""market.yml, calendars and exchange rates as the loader reads them."""

from datetime import date

import pytest
from pytest import approx

from indexhouse.building.scope import scope_of
from support.loaded import PRICES, Loaded, refusal

ECB = """\
Date,USD,JPY,CYP,GBP,
2020-01-03,1.25,150,N/A,0.75,
2020-01-02,N/A,140,N/A,0.70,
"""
OLD = "security_id,trade_date,close\nAAA,1987-10-19,5\nAAA,2020-01-02,6\n"


@pytest.mark.parametrize("name", ["eurofxref-hist.csv", "fx_rates.csv", "fx_rates/ecb.csv"])
def test_the_ecbs_rates_become_units_per_dollar(tmp_path, name):
    rates = Loaded(tmp_path, {name: ECB}).rows("fx_rates", "currency, per_usd")
    assert dict(rates) == approx({"EUR": 0.8, "GBP": 0.6, "JPY": 120})
    assert len(rates) == 3


def test_rates_against_an_unknown_currency_are_refused(tmp_path):
    message = refusal(tmp_path, {"fx_rates.csv": "Date,USD,EUR\n2020-01-03,1.3,1.17\n"})
    assert "not units per US dollar" in message


def test_the_ecbs_file_needs_its_dollars(tmp_path):
    message = refusal(tmp_path, {"eurofxref-hist.csv": "Date,JPY,GBP\n2020-01-03,150,0.75\n"})
    assert "neither currency has a rate against USD" in message


def test_the_settings_become_overrides_of_the_market(tmp_path):
    text = "calendar: Weekdays\ncurrency: eur\nsuspicious_move: 30%"
    rows = Loaded(tmp_path, {"market.yml": text}).rows("strategy_overrides", "parameter, value")
    assert rows == [("calendar", "weekdays"), ("currency", "EUR"), ("suspicious_move", "0.3")]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (
            "calender: XLON",
            "market.yml, line 1, column 1: 'calender' is not a known key. The nearest is",
        ),
        ("calendar: XLONN", "market.yml, line 1: 'XLONN' is not a known calendar"),
        ("recent_price_days: 0", "is out of range"),
        (
            "currency: EUR",
            "market.yml, line 1: currency is set both here and in strategy_overrides.csv",
        ),
    ],
)
def test_a_slip_in_the_settings_is_refused(tmp_path, text, fault):
    overrides = "strategy_id,parameter,value\nmarket,currency,GBP\n"
    assert fault in refusal(tmp_path, {"market.yml": text, "strategy_overrides.csv": overrides})


def test_an_exchanges_days_are_handed_over_as_rows(tmp_path):
    days = Loaded(tmp_path, {"market.yml": "calendar: lse"}).column("trading_days", "trade_date")
    # London opens on Martin Luther King Day, and not on Easter Monday.
    assert date(2020, 1, 20) in days
    assert date(2020, 4, 13) not in days


def test_only_the_nyse_starts_in_1995(tmp_path):
    assert len(Loaded(tmp_path, {"prices.csv": OLD}).rows("prices")) == 1
    assert (
        len(Loaded(tmp_path, {"prices.csv": OLD, "market.yml": "calendar: prices"}).rows("prices"))
        == 2
    )


def test_a_vendors_file_keeps_its_currency(tmp_path):
    text = "Date,Open,High,Low,Close,Adj Close,Currency\n2020-01-02,9,9,9,9,9,GBp\n"
    assert Loaded(tmp_path, {"prices/AAA.csv": text}).column("prices", "currency") == ["GBp"]


@pytest.mark.parametrize(("currency", "is_left_out"), [("GBP", True), ("GBp", False)])
def test_a_build_in_one_currency_runs_no_conversion(tmp_path, currency, is_left_out):
    files = {
        "prices.csv": PRICES,
        "market.yml": "currency: GBP",
        "securities.csv": f"security_id,currency\nAAA,{currency}\n",
    }
    scope = scope_of(["dqm", "baskets"], Loaded(tmp_path, files).connection, is_generated=False)
    assert scope.families == ["baskets"]
    assert ("currencies" in scope.unused_tags) == is_left_out
