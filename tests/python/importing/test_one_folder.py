"""Several sources and the user's own files in one folder, and what `build` makes of them."""

import duckdb
import pytest

from indexhouse.importing.unconverted import imports_to_run
from support import quoted, run, write_inputs
from support.fund_files import invesco, ishares, spdr, write_funds
from support.imports import imported, refused, rows_of
from support.loaded import Loaded, refusal
from support.sec_files import one_year, submissions, write_filers

ELM, OAK = ("ELM", 10, 5, "Energy"), ("OAK", 10, 5, "Utilities")
SHARADAR = {
    "sep": "ticker,date,close,closeunadj\n"
    "ELM,2020-01-02,5,5\nELM,2020-01-03,5,5\nOAK,2020-01-03,5,5",
    "tickers": "permaticker,ticker,exchange,sector\n1,ELM,NYSE,Materials\n2,OAK,NYSE,",
    "sf1": "ticker,dimension,datekey,reportperiod,revenue\nELM,ARY,2019-02-01,2018-12-31,7",
}


@pytest.fixture
def sec(tmp_path):
    filers = ((cik, one_year(cik), submissions(cik, [t])) for cik, t in ((1, "ELM"), (2, "OAK")))
    return write_filers(tmp_path / "sec", *filers)


def test_three_sources_and_own_files_load_in_their_order(sec, tmp_path):
    out = tmp_path / "it's [a] folder*"
    imported("sharadar", write_inputs(tmp_path / "sharadar", **SHARADAR), "--out", out)
    imported("edgar", sec, "--out", out)
    funds = write_funds(tmp_path / "funds", fund=ishares("Jan 03, 2020", ELM, OAK))
    imported("holdings", funds, "--basket", "../it's", "--out", out)
    imported("holdings", funds, "--universe=U", "--out", out)
    own = {"securities.csv": "id,name\n1,Mine\n", "prices.csv": "id,date,close\n1,2020-01-03,6\n"}
    loaded = Loaded(out, own)
    assert loaded.rows("securities", "security_id, name, exchange, sector, domicile") == [
        ("1", "Mine", "NYSE", "Materials", "US"),
        ("2", "OAK INC", "NYSE", "Utilities", "US"),
    ]
    assert loaded.rows("fundamentals", "company_id, sales") == [("1", 7), ("2", 100)]
    assert loaded.rows("prices", "security_id, close") == [("1", 5), ("1", 6), ("2", 5)]
    assert loaded.rows("baskets", "basket_id, security_id") == [("../it's", "1"), ("../it's", "2")]
    assert loaded.rows("load_issues", "issue, value") == [
        ("imported_rows_outranked", "1 row of fundamentals/edgar.parquet, such as 1"),
        ("imported_rows_outranked", "1 row of prices/sharadar.parquet, such as 1"),
    ]


def test_a_second_run_replaces_only_its_own_files(sec, tmp_path):
    out = tmp_path / "out"
    for basket, stock in (("A", ELM), ("B", ELM), ("A", OAK)):
        funds = write_funds(tmp_path / "funds", fund=ishares("Jan 03, 2020", stock))
        imported("holdings", funds, "--basket", basket, "--out", out)
    assert rows_of(out, "baskets", "basket_id, security_id") == [("A", "OAK"), ("B", "ELM")]

    (mine := out / "shares" / "edgar.parquet").parent.mkdir()
    duckdb.sql(f"copy (select 1 as mine) to {quoted(mine)}")
    before = sorted(out.rglob("*"))
    assert "was not written by an import" in refused("edgar", sec, "--out", out)
    assert sorted(out.rglob("*")) == before


def test_the_newest_holdings_give_the_sector_and_lost_history_is_said(tmp_path):
    old = write_funds(tmp_path / "old", fund=ishares("Jan 03, 2019", ELM))
    new = write_funds(tmp_path / "new", fund=ishares("Jan 03, 2020", (*ELM[:3], "Materials")))
    imported("holdings", old, "--basket=A", "--out", tmp_path / "out")
    imported("holdings", old, "--universe=Z", "--out", tmp_path / "out")
    printed = imported("holdings", new, "--universe=Z", "--out", tmp_path / "out")
    assert "replaces started on 2019-01-03, and this one on 2020-01-03" in printed
    assert Loaded(tmp_path / "out", {}).column("securities", "sector") == ["Materials"]


def test_nothing_readable_exits_2_and_names_the_right_import(tmp_path):
    funds = write_funds(tmp_path / "funds", fund=ishares("Jan 03, 2020", ELM))
    result = run("import", "edgar", funds, "--out", tmp_path / "out")
    assert result.returncode == 2
    assert "It is for `indexhouse import holdings`" in result.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("name", "content", "source"),
    [
        ("fundamentals/CIK0000000001.json", one_year(1).encode(), "edgar"),
        ("securities.json", submissions(1, ["ELM"]).encode(), "edgar"),
        ("actions.csv", b"date,action,ticker,name,value,contraticker\n", "sharadar"),
        ("baskets.csv", ishares(None, ELM), "holdings"),
        ("QQQ.csv", invesco("01/03/2020", ELM), "holdings"),
        ("SPY.xlsx", spdr("03-Jan-2020", ELM), "holdings"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_download_in_the_input_folder_is_known(tmp_path, name, content, source):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_bytes(content)
    [advice] = imports_to_run(tmp_path)
    assert f"indexhouse import {source} " in advice


def test_build_names_the_import_to_run(tmp_path):
    folder = write_funds(
        write_inputs(tmp_path / "in", prices=SHARADAR["sep"]), baskets=ishares(None, ELM)
    )
    result = run("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb")
    assert result.returncode == 2
    assert "indexhouse import holdings PATH... --basket ID" in result.stderr


MARKET = {
    "prices.csv": "id,date,close\n1,2020-01-02,5\n1,2020-06-01,5\n2,2020-01-02,5\n3,2020-06-01,5\n",
    "securities.csv": "security_id,ticker,from,to\n"
    "1,OLD,,2020-03-02\n1,NEW,2020-03-02,\n2,RE,,\n3,RE,,\n",
}


def test_lists_may_name_a_stock_by_any_ticker_that_it_has_had(tmp_path):
    lists = {
        "baskets.csv": "basket,date,ticker,weight\n"
        "B,2020-01-02,NEW,1\nB,2020-01-02,RE,1\nB,2020-07-01,OLD,1\nB,2020-07-01,RE,1\n",
        "indices/x.yml": "id: X\nweight: {fixed: {OLD: 1, '3': 1}}\n",
    }
    loaded = Loaded(tmp_path, MARKET | lists)
    assert loaded.column("baskets", "security_id") == ["1", "2", "1", "3"]
    assert {"1", "3"} <= set(loaded.column("index_definitions", "item"))


def test_a_ticker_that_changed_hands_is_clear_only_from_then_on(tmp_path):
    market = MARKET | {"securities.csv": MARKET["securities.csv"] + "4,OLD,2020-04-01,\n"}
    market["prices.csv"] += "4,2020-01-02,5\n4,2020-06-01,5\n"
    basket = "basket,date,ticker,weight\nB,{},OLD,1\n"
    loaded = Loaded(tmp_path, market | {"baskets.csv": basket.format("2020-06-01")})
    assert loaded.column("baskets", "security_id") == ["4"]
    assert "of 1 and of 4" in refusal(
        tmp_path, market | {"baskets.csv": basket.format("2020-01-02")}
    )


def test_a_ticker_that_fits_two_stocks_stops_the_build(tmp_path):
    message = refusal(tmp_path, MARKET | {"indices/x.yml": "id: X\nuniverse: {securities: [RE]}\n"})
    assert "'RE' has been the ticker of 2 and of 3" in message
