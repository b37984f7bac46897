"""Faults that leave every row valid, and so could pass without a word."""

import math
from datetime import date, timedelta
from types import SimpleNamespace

import pytest

from support import build, query, run, write_inputs
from support.loaded import Loaded

pytestmark = pytest.mark.slow

DAYS = [day for n in range(19) if (day := date(2021, 3, 1) + timedelta(n)).weekday() < 5]
CLOSES = {
    (f"S{number}", day): round(50 + number + math.sin(number + age * age), 2)
    for number in range(6)
    for age, day in enumerate(DAYS)
}
KEPT = f"A,{DAYS[0]},S0,.5\nA,{DAYS[0]},S1,.5\nA,{DAYS[3]},S0,.5\nA,{DAYS[3]},S2,.5"
DROPPED = f"\nB,{DAYS[0]},S3,1"
ISSUES = "select issue, security_id, issue_date from marts.fct_data_issues order by all"


def write(folder, closes, baskets):
    rows = (f"{stock},{day},{close}" for (stock, day), close in closes.items())
    return write_inputs(
        folder,
        prices="\n".join(["ticker,date,close", *rows]),
        baskets="basket_id,date,ticker,weight\n" + baskets,
    )


@pytest.fixture(scope="module")
def evenings(tmp_path_factory):
    folder = tmp_path_factory.mktemp("evenings")
    warehouse = folder / "out.duckdb"
    gaps = [("S1", DAYS[1]), ("S2", DAYS[3]), ("S0", DAYS[6])]
    closes = {key: close for key, close in CLOSES.items() if key not in gaps}
    write(folder / "inputs", closes, KEPT + DROPPED)
    first = build(folder / "inputs", warehouse, "--through", DAYS[4]).stdout.splitlines()
    first_issues = query(warehouse, ISSUES)

    closes |= {(stock, DAYS[12]): closes[stock, DAYS[11]] for stock, _ in closes}
    closes = {key: close for key, close in closes.items() if key[1] != DAYS[13]}
    closes["S5", date(2021, 2, 1)] = 55
    closes |= {("S5", date(2021, 6, 1)): 55, ("S5", date(2021, 6, 2)): 56}
    build(write(folder / "inputs", closes, KEPT), warehouse)
    return SimpleNamespace(
        warehouse=warehouse, first=first, first_issues=first_issues, issues=query(warehouse, ISSUES)
    )


def test_an_entrant_without_a_close_and_a_heavy_gap_head_the_first_summary(evenings):
    assert evenings.first_issues == [("weighed_without_close", "S2", DAYS[3])]
    weight = 1 / (1 + CLOSES["S0", DAYS[1]] / CLOSES["S0", DAYS[0]])
    assert f"{weight:.1%} of A_PR is at carried prices, on {DAYS[1]}" in evenings.first[0]
    assert evenings.first[1].startswith(f"- S2, {DAYS[3]}: this stock has no close on the weight")


@pytest.mark.parametrize(
    "issue",
    [
        ("holding_without_close", "S0", DAYS[6]),
        ("closes_repeated", None, DAYS[12]),
        ("levels_lost", None, DAYS[4]),
    ],
)
def test_a_build_that_catches_up_lists(evenings, issue):
    assert [each for each in evenings.issues if each[0] == issue[0]] == [issue]


def test_stray_dates_give_no_level_and_no_flood_of_issues(evenings):
    last = query(evenings.warehouse, "select max(trade_date) from marts.fct_index_levels")
    assert last == [(DAYS[14],)]
    assert min(day for issue, _, day in evenings.issues if issue == "incomplete_day") == DAYS[13]


def test_a_withdrawal_keeps_a_last_day_that_has_no_close(evenings):
    place = ["--warehouse", evenings.warehouse]
    assert run("withdraw", "--after", DAYS[13], "--reason", "Late", *place).returncode == 0
    last = query(evenings.warehouse, "select max(trade_date) from marts.fct_index_levels")
    assert last == [(DAYS[13],)]
    refusal = run("explain", "A_PR", "--date", DAYS[14], *place).stderr
    assert f"Build 3 withdrew the level of {DAYS[14]}: Late." in refusal


def test_splits_and_payments_that_cannot_all_be_right(tmp_path):
    days = ["2020-04-08", "2020-04-09", "2020-04-13", "2021-04-13"]
    closes = {"SMALL": 40, "FLIPPED": 20, "BOTH": 36.36, "TWICE": 39, "TRUE": 32}
    rows = [f"{s},{d},{40 if d < days[2] else after}" for s, after in closes.items() for d in days]
    inputs = write_inputs(
        tmp_path / "inputs",
        prices="\n".join(["ticker,date,close", *rows]),
        baskets=f"basket_id,date,ticker,weight\nB,{days[0]},TRUE,1",
        corporate_actions="""
            ticker,date,action,amount,ratio
            SMALL,2020-04-13,split,,1.1
            FLIPPED,2020-04-13,split,,0.5
            BOTH,2020-04-13,split,,1.1
            BOTH,2020-04-13,dividend,3.6,
            TWICE,2020-04-10,dividend,1,
            TWICE,2020-04-13,dividend,1,
            TRUE,2020-04-13,split,,1.25
        """,
    )
    printed = build(inputs, tmp_path / "out.duckdb").stdout
    found = {row[:2] for row in query(tmp_path / "out.duckdb", ISSUES) if row[1] != "BOTH"}
    assert {each for each in found if each[0] not in ("incomplete_day", "stale_price")} == {
        ("split_in_adjusted_closes", "SMALL"),
        ("split_contradicted", "FLIPPED"),
        ("payment_given_twice", "TWICE"),
        ("no_dividends", None),
    }
    assert "(payment_given_twice, 1 of 2)" in printed and "(split_contradicted" in printed
    assert "--closes split-adjusted" in printed and printed.count("no_dividends") == 1


def test_lists_of_issues_can_be_appended_to_any_acknowledgements(tmp_path):
    header, more = "issue,security_id,issue_date,reason", ",x" * 7
    text = f"{header}\nextreme_move,A,2020-01-02,\n{header}{more}\nextreme_move,B,2020-01-02,{more}"
    loaded = Loaded(tmp_path, {"acknowledgements.csv": text})
    assert loaded.column("acknowledgements", "security_id") == ["A", "B"]


def test_a_close_from_the_future_loads_if_the_build_is_told_its_last_day(tmp_path):
    files = {"prices.csv": "id,date,close\nA,2035-12-31,1\n"}
    assert Loaded(tmp_path, files, has_last_day=True).tables["prices"].row_count == 1
