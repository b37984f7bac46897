"""Feeds that stall or are cut short in part, and a market whose settings change."""

import math

import pytest

from support import build, query, run, write_inputs
from support.flat_markets import DAYS
from support.loaded import refusal

pytestmark = pytest.mark.slow

STOCKS = [f"S{number:02}" for number in range(60)]
ISSUES = """select issue_date, value, action_taken from marts.fct_data_issues where issue = ?
    order by all"""


def moving(stocks, days):
    return {
        (stock, day): round(50 + number + math.sin(number + age * age), 4)
        for number, stock in enumerate(stocks)
        for age, day in enumerate(days)
    }


def built(folder, closes, *flags, **tables):
    rows = (f"{stock},{day},{close}" for (stock, day), close in closes.items())
    inputs = write_inputs(
        folder / "inputs",
        prices="\n".join(["security_id,trade_date,close", *rows]),
        baskets=f"basket_id,effective_date,security_id,weight\nB,{DAYS[0]},S00,1",
        **tables,
    )
    build(inputs, folder / "out.duckdb", *flags)
    return folder / "out.duckdb"


def test_repeated_closes_are_judged_by_their_share_on_each_exchange(tmp_path):
    closes = moving(STOCKS, DAYS[:14])
    # Ten stocks of OTC hardly ever trade.
    closes |= {(stock, day): 5 for stock in STOCKS[50:] for day in DAYS[:14]}
    for age, stale in [(6, STOCKS[1:]), (7, STOCKS[1:]), (9, STOCKS[:6]), (11, STOCKS[10:15])]:
        closes |= {(stock, DAYS[age]): closes[stock, DAYS[age - 1]] for stock in stale}
    venues = ["LSE"] * 6 + ["NYSE"] * 44 + ["OTC"] * 10
    listings = "\n".join(["security_id,exchange", *map(",".join, zip(STOCKS, venues, strict=True))])
    warehouse = built(tmp_path, closes, securities=listings)
    found = query(warehouse, ISSUES, ["closes_repeated"])
    assert [(day, value.partition(" are")[0]) for day, value, _ in found] == [
        (DAYS[6], "all 44 closes of NYSE"),
        (DAYS[7], "all 44 closes of NYSE"),
        (DAYS[9], "all 6 closes of LSE"),
    ]
    # The basket holds only a stock of LSE, where five of six repeat on the first two days.
    of_basket = "select issue_date, last_date from marts.fct_index_issues where index_id = 'B_PR'"
    assert query(warehouse, f"{of_basket} and issue = 'closes_repeated' order by all") == [
        (DAYS[6], DAYS[7]),
        (DAYS[7], DAYS[7]),
        (DAYS[9], DAYS[9]),
    ]


def test_an_exchange_that_stays_frozen_stops_a_strict_build_weeks_later(tmp_path):
    closes = moving(STOCKS[:8], DAYS[:50])
    closes = {(stock, day): closes[stock, min(day, DAYS[10])] for stock, day in closes}
    built(tmp_path, closes)
    place = ["--data", tmp_path / "inputs", "--warehouse", tmp_path / "out.duckdb"]
    result = run("build", *place, "--strict", "--since", DAYS[49])
    assert result.returncode == 2 and "all 8 closes" in result.stderr
    assert "the same as the day before, when usually 0% are" in result.stderr


@pytest.mark.parametrize(("evenings", "held_back"), [(5, 5), (6, 0)])
def test_a_file_cut_in_the_same_place_is_held_back_for_five_evenings(tmp_path, evenings, held_back):
    closes = moving(STOCKS, DAYS[: 5 + evenings])
    cut = {key: close for key, close in closes.items() if key[1] < DAYS[5] or key[0] < "S50"}
    found = query(built(tmp_path, cut), ISSUES, ["incomplete_day"])
    expected = [(day, "held_back") for day in DAYS[5 : 5 + held_back]] or [(DAYS[5], "used")]
    assert [(day, action) for day, _, action in found] == expected


def test_a_day_that_lacks_two_of_three_closes_is_held_back(tmp_path):
    closes = moving(STOCKS[:3], DAYS[:5])
    del closes["S01", DAYS[4]], closes["S02", DAYS[4]]
    assert query(built(tmp_path, closes), ISSUES, ["incomplete_day"]) == [
        (DAYS[4], "2 of 3 closes missing: S01, S02; only S00 has one", "held_back")
    ]


def test_a_change_of_calendar_and_currency_is_said_with_the_level_that_it_loses(tmp_path):
    closes = moving(STOCKS[:2], DAYS[:12])
    (tmp_path / "inputs").mkdir()
    for settings in ["calendar: weekdays", "currency: EUR"]:
        (tmp_path / "inputs/market.yml").write_text(settings)
        warehouse = built(tmp_path, closes)
    [(day, value, _)] = query(warehouse, ISSUES, ["levels_lost"])
    assert (str(day), value) == ("2024-01-15", "2 from 2024-01-15 on, of B_PR, B_TR")
    listed = run("issues", "--since", DAYS[11], "--warehouse", warehouse).stdout
    assert "levels_lost" in listed
    assert query(warehouse, ISSUES, ["market_changed"]) == [
        (DAYS[11], "the calendar was weekdays and is now XNYS", "used"),
        (DAYS[11], "the currency was USD and is now EUR", "used"),
    ]


@pytest.mark.parametrize(
    "setting", ["suspicious_move: 25", "false_dividend_return: 20", "incomplete_count: 1000"]
)
def test_a_safety_setting_beyond_its_bounds_is_refused(tmp_path, setting):
    assert "is out of range" in refusal(tmp_path, {"market.yml": setting})
