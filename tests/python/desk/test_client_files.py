"""One client's files, what describes a holding in them, and a review as it was announced.

CAPPED holds the three largest stocks, each at most 50%. After its review of March is announced, the
vendor revises the share counts.
"""

import math
import shutil
from datetime import date
from itertools import pairwise
from types import SimpleNamespace

import duckdb
import openpyxl
import pytest
from pytest import approx

from support import build, quoted, run
from support.client import assert_levels_follow, delivery, export, nearly, read
from support.flat_markets import DAYS, flat_prices, write_market

ANNOUNCED, EFFECTIVE, LAST = "2024-03-08", "2024-03-15", "2024-03-22"
DEFINITIONS = {
    "CAPPED": "start: 2024-02-16, universe: {securities: [A, B, C, D]}, weight: market_cap, "
    "select: {count: 3}, caps: {stock: 50%}, schedule: {months: all, weights: 5 days before}",
    "FEE": "underlying: CAPPED_TR, exposure: 1.5, rate: DTB3, rate_spread: 0.2%, decrement: 3%, "
    "trading_cost: 0.5%",
    "INVERSE": "underlying: RIVAL_TR, exposure: -1, borrow_rate: 2%, decrement_points: 40",
    "CALM": "underlying: RIVAL_TR_EUR, volatility_target: {target: 10%, days: 5}",
    "MIX": "blend: {CAPPED_TR: 70%, RIVAL_NTR: 50%, FEE: -20%}, "
    "schedule: {months: all, effective: month end}",
}
SECURITIES = """
    security_id,valid_from,valid_to,name,sector,country,isin,sedol,cusip,figi
    A,,2024-03-12,Alder,Energy,USA,US0378331005,0263494,037833100,BBG000B9XRY4
    A,2024-03-12,,Alder,Utilities,Ireland,IE00B4BNMY34,,12345E678,BBG000B9XRY4
    B,,,Birch,Materials,,,,,
    SECRET,,,Secret Holding,Energy,,,,5949181,
"""
# In January and in March, with the float factor of March.
SHARES = {"A": (700, 800, 0.5), "B": (160, 100, 1), "C": (140, 180, 1), "D": (130, 220, "")}
REVISED = SHARES | {"A": (700, 900, 0.6), "B": (160, 280, 1)}
STOCK_FILES = {
    *("levels", "index_terms", "portfolio_values", "closing_holdings", "divisor_changes"),
    *("next_open_holdings", "next_open_actions", "pro_forma", "upcoming_actions"),
}
DESCRIBED = ["isin", "sedol", "cusip", "figi", "sector", "country", "float_factor"]


def write_inputs(folder, shares):
    # Every close is 100 on the weight dates, so that weights follow from the share counts.
    weighed = {date(2024, 2, 9), date(2024, 3, 8)}
    stocks = [*"ABCD", "SECRET"]
    moves = [
        (stock, day, 100 if day in weighed else round(100 + 4 * math.sin(number * (place + 2)), 2))
        for place, stock in enumerate(stocks)
        for number, day in enumerate(DAYS)
    ]
    counts = (
        f"{stock},2024-01-01,{january},2024-01-02,1\n{stock},2024-03-01,{march},2024-03-02,{free}"
        for stock, (january, march, free) in shares.items()
    )
    return write_market(
        folder,
        DEFINITIONS,
        prices=flat_prices(stocks, moves),
        securities=SECURITIES,
        shares="\n".join(["id,as_of_date,shares,available_date,float_factor", *counts]),
        corporate_actions="""
            id,ex_date,action,amount
            A,2024-02-27,dividend,1
            A,2024-03-18,dividend,2
            SECRET,2024-03-15,dividend,1
            SECRET,2024-03-18,dividend,3
        """,
        baskets="""
            basket,weight_date,date,id,weight
            RIVAL,2024-02-01,2024-02-01,A,0.5
            RIVAL,2024-02-01,2024-02-01,SECRET,0.5
            RIVAL,2024-03-08,2024-03-15,A,0.2
            RIVAL,2024-03-08,2024-03-15,SECRET,0.8
            HEDGE,2024-02-01,2024-02-01,A,1.3
            HEDGE,2024-02-01,2024-02-01,SECRET,-0.3
            HEDGE,2024-03-15,2024-03-15,B,1.1
            HEDGE,2024-03-15,2024-03-15,A,-0.6
        """,
        basket_settings="basket,currencies,withholding_rate\nRIVAL,EUR,0.3\nHEDGE,EUR,0.15",
        rates="\n".join(["rate_id,date,rate", *(f"DTB3,{d},{5 + d.day / 50}" for d in DAYS)]),
        fx_rates="\n".join(["currency,date,rate", *(f"EUR,{d},{0.9 + d.day / 900}" for d in DAYS)]),
    )


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clients")
    desk = SimpleNamespace(changed=folder / "desk.duckdb", kept=folder / "kept.duckdb")
    build(write_inputs(folder / "inputs", SHARES), desk.changed, "--through", ANNOUNCED)
    desk.sent = delivery(desk.changed, folder / "sent", ANNOUNCED)["pro_forma"]
    shutil.copy(desk.changed, desk.kept)
    revised = write_inputs(folder / "inputs", REVISED)
    build(revised, desk.changed, "--through", LAST)
    build(revised, desk.kept, "--through", LAST, "--keep-reviews")
    return desk


def refusal(warehouse, out, *flags):
    result = run("export", "--warehouse", warehouse, "--out", out, *flags)
    assert result.returncode == 2, result.stdout + result.stderr
    return result.stderr


def by_security(rows, column):
    return {row["security_id"]: row[column] for row in rows}


def evenings(files):
    """A history, one evening at a time. The first level is the base value."""
    days = [row["trade_date"] for row in files["levels"]]
    for day, tomorrow in pairwise(days[1:]):
        dates = {"next_open_actions": tomorrow}
        yield {
            name: [row for row in rows if row["trade_date"] == dates.get(name, day)]
            for name, rows in files.items()
        }


@pytest.mark.parametrize(
    "index_id", ["CAPPED_TR", "RIVAL_NTR_EUR", "HEDGE_NTR_EUR", "FEE", "INVERSE", "CALM", "MIX"]
)
def test_each_level_of_a_history_follows_from_its_files_alone(desk, tmp_path, index_id):
    export(desk.changed, tmp_path, "--index", index_id)
    files = read(tmp_path)
    assert {row["index_id"] for row in files["levels"]} == {index_id}
    assert len({row["level"] for row in files["levels"]}) > 20
    for evening in evenings(files):
        assert_levels_follow(evening)


@pytest.mark.parametrize("index_id", ["CAPPED_PR", "HEDGE_TR", "FEE", "MIX"])
def test_an_evening_is_enough_for_its_level(desk, tmp_path, index_id):
    assert_levels_follow(delivery(desk.changed, tmp_path, EFFECTIVE, "--index", index_id))


def test_the_rulebooks_levels_follow_from_their_own_files(demo_warehouse, tmp_path):
    wanted = {"HDITR": 2, "QUMNT": 2, "STRQUTTR": 1}
    files = delivery(demo_warehouse, tmp_path, "2019-06-28", *(f"--index={x}" for x in wanted))
    assert [row["index_id"] for row in files["levels"]] == list(wanted)
    assert len(files["portfolio_values"]) == sum(wanted.values())
    assert_levels_follow(files)


@pytest.mark.parametrize("flags", [[], ["--date", EFFECTIVE]])
def test_a_client_gets_nothing_of_another(desk, tmp_path, flags):
    def text(index_id):
        export(desk.changed, tmp_path / index_id, "--index", index_id, *flags)
        return "".join(path.read_text() for path in (tmp_path / index_id).iterdir())

    others = ["RIVAL", "SECRET", "Secret Holding", "HEDGE", "FEE", "MIX", "CAPPED_TR", "total"]
    own = text("CAPPED_PR")
    assert [word for word in others if word in own] == []
    assert read(tmp_path / "CAPPED_PR").keys() == STOCK_FILES
    assert all(read(tmp_path / "CAPPED_PR").values())

    blend = text("MIX")
    assert read(tmp_path / "MIX").keys() == {"levels", "overlay_terms"}
    assert "RIVAL_NTR" in blend
    assert [word for word in ("SECRET", "HEDGE", "INVERSE", "DTB3") if word in blend] == []


def test_a_folder_with_another_clients_files_is_refused(desk, tmp_path):
    first = delivery(desk.changed, tmp_path, LAST, "--index=RIVAL_PR")
    for flags in (["--index=FEE"], ["--index=CAPPED_PR", "--format=parquet"]):
        message = refusal(desk.changed, tmp_path, "--date", LAST, *flags)
        assert "may be another client's: closing_holdings.csv, " in message
        assert read(tmp_path) == first

    (tmp_path / "rival").mkdir()
    result = export(desk.changed, tmp_path, "--date", LAST, "--index=CAPPED_PR")
    assert "also holds rival." in result.stderr
    assert not any("RIVAL" in path.read_text() for path in tmp_path.glob("*.csv"))


@pytest.mark.parametrize(
    ("flags", "phrase"),
    [
        ("--index CAPPED", "no index 'CAPPED'. Did you mean CAPPED_PR, CAPPED_TR?"),
        ("--index VQMOM", "VQMOM was not calculated."),
        (
            "--index RIVAL_PR --index CAPPED_PR --date 2024-02-05",
            "No level of CAPPED_PR was published on 2024-02-05. Give a --date from 2024-02-16",
        ),
        ("--index CAPPED_PR --inputs", "Leave out --index"),
        ("--as-announced", "needs --date"),
        (f"--as-announced --date {ANNOUNCED} --index MIX", "MIX is calculated from other series"),
        ("--as-announced --date 2024-03-11", f"nearest recorded evening is {ANNOUNCED}."),
        (
            "--as-announced --date 2024-03-11 --index CAPPED_TR",
            "no pro-forma of CAPPED for 2024-03",
        ),
    ],
)
def test_what_cannot_be_given_is_refused(desk, tmp_path, flags, phrase):
    assert phrase in refusal(desk.changed, tmp_path / "out", *flags.split())
    assert not (tmp_path / "out").exists()


def test_a_holding_is_described_as_on_its_date(desk, tmp_path):
    export(desk.changed, tmp_path, "--index=CAPPED_PR")
    files = read(tmp_path)
    codes = ["US0378331005", "0263494", "037833100", "BBG000B9XRY4", "Energy", "US"]
    later = ["IE00B4BNMY34", None, "12345E678", "BBG000B9XRY4", "Utilities", "IE", 0.6]
    for name in ("closing_holdings", "next_open_holdings", "pro_forma"):
        assert list(files[name][0])[-10:] == ["ticker", "name", *DESCRIBED, "capping_factor"]
        of_a = {
            row["trade_date"]: [row[column] for column in DESCRIBED]
            for row in files[name]
            if row["security_id"] == "A"
        }
        assert (of_a["2024-03-11"], of_a["2024-03-12"]) == ([*codes, 0.6], later)
        assert name == "pro_forma" or of_a["2024-03-01"] == [*codes, 1]


def test_a_capping_factor_is_that_of_the_review_in_force(desk, tmp_path):
    # A has 700 of 1000 in February. In March it has 900 of 1400, or 800 of 1200 as announced.
    february = {"A": 0.5 / 0.7, "B": 0.5 / 0.3, "C": 0.5 / 0.3}
    changed = {"A": 700 / 900, "B": 700 / 500, "D": 700 / 500}
    kept = {"A": 600 / 800, "C": 600 / 400, "D": 600 / 400}
    for warehouse, march in ((desk.changed, changed), (desk.kept, kept)):
        files = delivery(warehouse, tmp_path, EFFECTIVE, "--index=CAPPED_PR")
        leavers = dict.fromkeys(february.keys() - march.keys())
        assert by_security(files["closing_holdings"], "capping_factor") == approx(february)
        assert by_security(files["next_open_holdings"], "capping_factor") == approx(march)
        assert by_security(files["pro_forma"], "capping_factor") == approx(march | leavers)
    basket = delivery(desk.kept, tmp_path, "2024-02-01", "--index=RIVAL_PR")["closing_holdings"]
    assert by_security(basket, "capping_factor") == {"A": 1, "SECRET": 1}
    assert by_security(basket, "float_factor") == {"A": 1, "SECRET": None}


def test_codes_stay_text_in_every_format(desk, tmp_path):
    for file_format in ("parquet", "xlsx"):
        flags = ["--index=CAPPED_PR", "--format", file_format]
        export(desk.changed, tmp_path / file_format, *flags)
    parquet = duckdb.sql(f"from {quoted(tmp_path / 'parquet/pro_forma.parquet')}").fetchall()
    sheet = openpyxl.load_workbook(tmp_path / "xlsx/pro_forma.xlsx").active.values
    for rows in (parquet, sheet):
        assert {cell for row in rows for cell in row} >= {"0263494", "037833100", "12345E678"}


def test_a_code_that_has_lost_its_zeros_is_named_if_it_goes_out(desk, tmp_path):
    flags = ["--date", LAST, "--index"]
    assert export(desk.changed, tmp_path, *flags, "CAPPED_PR").stderr == ""
    warning = export(desk.changed, tmp_path, *flags, "RIVAL_PR").stderr
    assert (
        "1 CUSIP with a format other than 9 capital letters and digits, such as '5949181' for SEC"
        in warning
    )


def test_a_review_is_given_as_it_was_announced(desk, tmp_path):
    then = delivery(desk.changed, tmp_path / "all", ANNOUNCED, "--as-announced")
    assert then == {"pro_forma": nearly(desk.sent)}

    flags = [ANNOUNCED, "--index=CAPPED_TR"]
    then = delivery(desk.changed, tmp_path / "then", *flags, "--as-announced")["pro_forma"]
    now = delivery(desk.changed, tmp_path / "now", *flags)["pro_forma"]
    assert by_security(then, "weight_after") == approx({"A": 0.5, "B": 0, "C": 0.225, "D": 0.275})
    assert by_security(now, "weight_after") == approx({"A": 0.5, "B": 0.28, "C": 0, "D": 0.22})
    assert [by_security(rows, "float_factor")["A"] for rows in (then, now)] == [0.5, 0.6]
    assert {row["portfolio_id"] for row in then} == {"CAPPED"}
    assert list(then[0]) == list(now[0])


def test_an_evening_with_no_open_review_was_announced_empty(desk, tmp_path):
    assert delivery(desk.changed, tmp_path, LAST, "--as-announced") == {"pro_forma": []}


def test_an_announcement_outlasts_the_levels_of_its_evening(desk, tmp_path):
    warehouse = shutil.copy(desk.changed, tmp_path / "w.duckdb")
    run("withdraw", "--after=2024-03-07", "--reason=In doubt", "--warehouse", warehouse)
    result = export(warehouse, tmp_path / "then", "--date", ANNOUNCED, "--as-announced")
    assert "levels of CAPPED, HEDGE" in result.stdout and "withdrawn afterwards" in result.stdout
    assert read(tmp_path / "then") == {"pro_forma": nearly(desk.sent)}
