"""Sharadar's tables, on a few invented stocks whose true figures are known."""

import zipfile

import pytest

from support import write_inputs
from support.imports import imported, refused, rows_of
from support.loaded import Loaded, refusal

# NEW was OLD, and splits 2 for 1 on the 6th and 3 for 1 after the tables' last day.
TABLES = {
    "sep": """
        ticker,date,open,high,low,close,volume,closeadj,closeunadj,lastupdated
        NEW,2020-01-06,0,0,0,10,3000,10,30,2020-03-01
        NEW,2020-01-02,0,0,0,10,6000,9.9,60,2020-03-01
        NEW,2020-01-03,0,0,0,10,6000,10,60,2020-03-01
        NEW,2020-01-03,0,0,0,11,N/A,11,66,2020-01-03
        RE1,2020-01-02,0,0,0,5,100,5,5,2020-03-01
        RE1,2020-01-03,0,0,0,5,100,5,5,2020-03-01
        RE,2020-01-06,0,0,0,7,100,7,7,2020-03-01
        NEW.B,2020-01-06,0,0,0,9,100,9,9,2020-03-01
        NEW.WS,2020-01-06,0,0,0,1,100,1,1,2020-03-01""",
    "actions": """
        date,action,ticker,name,value,contraticker,contraname
        2020-01-06,split,NEW,New,2,N/A,N/A
        2020-02-03,split,NEW,New,3,N/A,N/A
        2020-01-03,dividend,NEW,New,0.1,N/A,N/A
        2020-01-03,tickerchangefrom,NEW,New,N/A,OLD,Old
        2020-01-03,tickerchangeto,NEW,New,N/A,NEW,New
        2020-01-06,spinoff,NEW,New,0.5,RE,Re
        2020-01-06,spinoffdividend,NEW,New,1.2,RE,Re
        2020-01-06,spunofffrom,RE,Re,0.5,NEW,New
        2020-01-03,delisted,RE1,Gone,512.5,N/A,N/A
        2020-01-03,acquisitionby,RE1,Gone,512.5,NEW,New
        2020-01-03,acquisitionof,NEW,New,512.5,RE1,Gone
        2020-01-02,relation,NEW,New,N/A,NEW.B,New
        2020-01-02,sicchangeto,NEW,New,3571,N/A,N/A""",
    "tickers": """
        table,permaticker,ticker,name,exchange,isdelisted,category,sector,industry,location
        SF1,101,NEW,New,NYSE,N,Domestic Common Stock,Technology,Software,Ohio; U.S.A
        SEP,101,NEW,New,NYSE,N,Domestic Common Stock,Technology,Software,Ohio; U.S.A
        SEP,102,RE1,Gone,NYSEMKT,Y,ADR Common Stock,Real Estate,REIT - Office,Ireland
        SEP,103,RE,Re,NASDAQ,N,Domestic Common Stock,Conglomerates,N/A,N/A
        SEP,104,NEW.B,New,NYSE,N,Domestic Common Stock Secondary Class,Technology,Software,N/A
        SEP,105,NEW.WS,New,NYSE,N,Domestic Common Stock Warrant,Technology,Software,N/A
        SF3B,900,RE,An investor,N/A,N,N/A,N/A,N/A,N/A""",
    "sf1": """
        ticker,dimension,calendardate,datekey,reportperiod,revenue,capex,fxusd,sharesbas,sharefactor
        NEW,ARY,2019-12-31,2019-11-01,2019-09-28,400,-8,1,6000,1
        NEW,ARQ,2019-12-31,2020-01-30,2019-12-28,100,-2,1,6000,1
        NEW,ARQ,2019-12-31,2020-02-20,2019-12-28,90,3,1,6600,1
        NEW,MRQ,2019-12-31,2019-12-28,2019-12-28,80,-2,1,6000,1
        NEW,ART,2019-12-31,2020-01-30,2019-12-28,410,-9,1,6000,1
        RE1,ARY,2018-12-31,2019-03-01,2018-12-31,1000,N/A,8,1000,0.5""",
    "sp500": """
        date,action,ticker,name,contraticker,contraname,note
        2019-09-30,historical,NEW.B,New,N/A,N/A,N/A
        2019-09-30,historical,RE1,Gone,N/A,N/A,N/A
        2019-10-07,removed,NEW.B,New,N/A,N/A,N/A
        2019-12-31,historical,NEW,New,N/A,N/A,N/A
        2019-12-31,historical,RE1,Gone,N/A,N/A,N/A
        2020-01-06,removed,RE1,Gone,NEW.B,New,N/A
        2020-01-06,added,NEW.B,New,RE1,Gone,N/A
        2020-03-01,current,NEW,New,N/A,N/A,N/A
        2020-03-01,current,NEW.B,New,N/A,N/A,N/A""",
}
ACTIONS = "security_id, ex_date::text, action_type, amount, ratio, other_security_id"


def downloads(folder, *names):
    return write_inputs(folder, **{name: TABLES[name] for name in names or TABLES})


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sharadar")
    for number, file in enumerate(downloads(folder / "plain").iterdir()):
        with zipfile.ZipFile(folder / f"{number}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(file, "table.csv")
    return folder / "out", imported("sharadar", *folder.glob("*.zip"), "--out", folder / "out")


def test_prices_are_as_traded_and_the_later_row_stands(result):
    assert rows_of(
        result[0], "prices", "day(trade_date), close, volume", "security_id = '101'"
    ) == [
        (2, 60, 1000),
        (3, 60, 1000),
        (6, 30, 1000),
    ]


def test_each_event_counts_once_in_our_terms(result):
    assert rows_of(result[0], "corporate_actions", ACTIONS) == [
        ("101", "2020-01-03", "dividend", 0.6, None, None),
        ("101", "2020-01-06", "spin_off", None, 0.5, "103"),
        ("101", "2020-01-06", "split", None, 2, None),
        ("101", "2020-02-03", "split", None, 3, None),
        ("102", "2020-01-06", "merger", None, None, "101"),
    ]
    assert "not known (1): sicchangeto (1 rows)" in result[1]
    assert "Warrants (1): NEW.WS" in result[1]


def test_securities_have_their_tickers_of_the_time(result):
    assert rows_of(result[0], "securities", "security_id, valid_to::text, ticker, company_id") == [
        ("101", "2020-01-03", "OLD", "101"),
        ("101", None, "NEW", "101"),
        ("102", "2020-01-04", "RE", "102"),
        ("102", None, "RE1", "102"),
        ("103", None, "RE", "103"),
        ("104", None, "NEW.B", "101"),
    ]
    columns = "exchange, domicile, security_type, sector, is_reit"
    assert rows_of(result[0], "securities", f"security_id, {columns}", "security_id < '104'") == [
        ("101", "NYSE", "US", "common", "Information Technology", False),
        ("102", "NYSE AMERICAN", "Ireland", "adr", "Real Estate", True),
        ("103", "NASDAQ", None, "common", None, False),
    ]


def test_reports_are_as_filed_in_dollars_with_counts_of_their_day(result):
    columns = "company_id, period_end::text, available_date::text, fiscal_quarter, sales, capex"
    assert rows_of(result[0], "fundamentals", columns) == [
        ("101", "2019-09-28", "2019-11-01", None, 400, 8),
        ("101", "2019-12-28", "2020-01-30", 1, 100, 2),
        ("101", "2019-12-28", "2020-02-20", 1, 90, 0),
        ("102", "2018-12-31", "2019-03-01", None, 125, None),
    ]
    assert rows_of(
        result[0], "shares", "security_id, available_date::text, shares_outstanding"
    ) == [
        ("101", "2019-11-01", 1000),
        ("101", "2020-01-30", 1000),
        ("102", "2019-03-01", 500),
    ]


def test_membership_follows_changes_and_whole_lists(result):
    assert rows_of(
        result[0], "universe_members", "security_id, valid_from::text, valid_to::text"
    ) == [
        ("101", "2019-12-31", None),
        ("102", "2019-09-30", "2020-01-06"),
        ("104", "2019-09-30", "2019-10-07"),
        ("104", "2020-01-06", None),
    ]


def test_without_actions_the_closes_give_splits_and_dividends(tmp_path):
    printed = imported(
        "sharadar", downloads(tmp_path / "in", "sep", "sf1"), "--out", tmp_path / "out"
    )
    loaded = Loaded(tmp_path / "out", {"prices/.keep": ""})
    assert loaded.rows(
        "corporate_actions", "day(ex_date), action_type, round(amount, 6), ratio"
    ) == [
        (3, "dividend", 0.6, None),
        (6, "split", None, 2),
    ]
    assert loaded.rows("prices", "max(volume)") == [(1000,)]
    assert "later splits are unknown; give ACTIONS too (2): NEW, RE1" in printed


@pytest.mark.parametrize("damaged", ["actions", "tickers"])
def test_a_damaged_table_does_not_cost_the_folder_what_it_gave_before(tmp_path, damaged):
    given, out = downloads(tmp_path / "in"), tmp_path / "out"
    imported("sharadar", given, "--out", out)
    before = {path: path.read_bytes() for path in out.rglob("*.parquet")}
    (given / f"{damaged}.csv").write_text("<html>Too many requests</html>")
    assert f"has no {damaged.upper()}" in refused("sharadar", given, "--out", out)
    assert {path: path.read_bytes() for path in out.rglob("*.parquet")} == before


def test_two_downloads_of_a_table_are_refused_and_a_copy_is_not(tmp_path):
    given = write_inputs(downloads(tmp_path / "in"), copy=TABLES["actions"])
    imported("sharadar", given, "--out", tmp_path / "out")
    write_inputs(given, copy=TABLES["actions"].replace("0.1", "0.3"))
    assert "two downloads of ACTIONS" in refused("sharadar", given, "--out", tmp_path / "out")


def test_an_own_action_replaces_only_one_of_its_kind(tmp_path):
    imported("sharadar", downloads(tmp_path / "in"), "--out", tmp_path / "out")
    own = "security_id,ex_date,action,amount\n101,2020-01-06,dividend,1\n102,2020-01-06,delisting,4"
    loaded = Loaded(tmp_path / "out", {"prices/.keep": "", "corporate_actions.csv": own + "\n"})
    kinds = loaded.rows("corporate_actions", "day(ex_date), security_id, action_type")
    assert [row[1:] for row in kinds if row[0] == 6] == [
        ("101", "dividend"),
        ("101", "spin_off"),
        ("101", "split"),
        ("102", "delisting"),
    ]


def test_a_stock_with_own_prices_is_never_there_twice(tmp_path):
    given, out = downloads(tmp_path / "in"), tmp_path / "out"
    imported("sharadar", given, "--out", out)
    own = {"prices.csv": "ticker,date,close\nNEW-B,2020-01-06,8\n"}
    assert "'NEW-B' is the ticker of a security that was imported with the id 104" in refusal(
        out, own
    )
    imported("sharadar", given, "--out", out)
    closes = Loaded(out, own).rows("prices", "security_id, close")
    assert [row for row in closes if row[0] not in ("101", "102", "103")] == [("NEW-B", 8)]


def test_a_file_with_a_bad_row_gives_none_of_its_rows(tmp_path):
    given = downloads(tmp_path / "in", "sep")
    write_inputs(given, more="ticker,date,close,closeunadj\nOAK,2020-01-02,1,1\nOAK,,2,2")
    assert "more.csv, row 3, column date" in imported("sharadar", given, "--out", tmp_path / "out")
    assert rows_of(tmp_path / "out", "prices", "count(*)", "security_id = 'OAK'") == [(0,)]


def test_a_member_that_unpacks_beyond_the_limit_is_skipped(tmp_path):
    with zipfile.ZipFile(tmp_path / "sep.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sep.csv", b"0" * 70_000_000)
    assert "unpacks to over 64 MB" in refused("sharadar", tmp_path, "--out", tmp_path / "out")
    assert not (tmp_path / "out").exists()
