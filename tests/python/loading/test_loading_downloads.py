"""Ordinary downloads load as they come, and nothing that matters in them is passed over."""

import base64
import json
from datetime import date, datetime

import duckdb
import pytest

from support.loaded import ACTIONS, PRICE_ROWS, PRICES, Loaded, parquet, refusal, workbook

BASKET = "basket_id,effective_date,security_id,weight"
ONE_DAY = "Date,Close\n2020-01-06,1\n"


def basket(*ids):
    return {"baskets.csv": "\n".join([BASKET, *(f"B,2020-01-06,{each},1" for each in ids)])}


def with_column(text, name, *values):
    header, *rows = text.splitlines()
    return "\n".join([f"{header},{name}", *map("{},{}".format, rows, values)]) + "\n"


@pytest.mark.parametrize(
    ("name", "text", "column", "values"),
    [
        ("baskets.csv", basket("AAA", "BBB")["baskets.csv"], "side", ["Long", "sell"]),
        ("baskets.csv", basket("AAA", "BBB")["baskets.csv"], "upside", ["5%", "short"]),
        ("baskets.csv", basket("AAA", "BBB")["baskets.csv"], "is_short", ["no", "yes"]),
    ],
)
def test_a_column_that_cannot_be_honoured_stops_the_load(tmp_path, name, text, column, values):
    message = refusal(tmp_path, {name: with_column(text, column, *values)})
    assert message.startswith(f"{name}, row {len(values) + 1}, column {column}: '{values[-1]}'")


@pytest.mark.parametrize(
    ("column", "harmless", "harmful"),
    [
        ("Capital Gains", "0.0", "0.35"),
        ("DIVAMT", "", "0.35"),
        ("cash_div", "0", "0.35"),
        ("split_factor", "1", "2"),
        ("CFACPR", "1.0", "4"),
        ("Close (adjusted)", "", "3"),
    ],
)
def test_a_column_is_listed_only_if_it_would_change_the_result(tmp_path, column, harmless, harmful):
    text = with_column(PRICES, "currency", "USD", "USD", "")
    quiet = Loaded(tmp_path / "a", {"prices.csv": with_column(text, column, *[harmless] * 3)})
    assert quiet.issues == []
    files = {"prices.csv": with_column(text, column, harmless, harmless, harmful)}
    listed = Loaded(tmp_path / "b", files).rows("load_issues", "issue, value")
    assert listed == [("column_not_read", f"{column} in prices.csv")]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("basket_settings.csv", "basket_id,fee\nB,0.01"),
        ("strategy_overrides.csv", "strategy_id,parameter,value,fee\ndqm,base_value,10,"),
        (
            "committee_decisions.csv",
            "strategy_id,effective_date,security_id,decision,fee\ndqm,2020-01-06,AAA,exclude,1",
        ),
    ],
)
def test_every_unknown_column_of_a_typed_table_is_listed(tmp_path, name, text):
    assert Loaded(tmp_path, {name: text}).rows("load_issues", "value") == [(f"fee in {name}",)]


def bars(*days):
    return {"prices/X.csv": "Date,High,Low,Close\n" + "".join(f"2020-{d},1,1,1\n" for d in days)}


@pytest.mark.parametrize(
    ("days", "period"),
    [
        (["01-06", "01-13", "01-21", "01-27", "01-29"], "weekly"),
        (["01-05", "01-12", "01-19"], "weekly"),
        (["01-01", "02-01", "03-01", "03-17"], "monthly"),
    ],
)
def test_bars_that_are_dated_at_their_start_are_refused(tmp_path, days, period):
    message = refusal(tmp_path, bars(*days) | {"prices/daily.csv": PRICES})
    assert message.startswith(f"prices/X.csv is not daily: the rows of X look like {period} bars")


@pytest.mark.parametrize("days", [["01-10", "01-17", "01-24"], ["01-31", "02-28", "03-31"]])
def test_bars_that_are_dated_at_their_end_load(tmp_path, days):
    assert Loaded(tmp_path, bars(*days)).tables["prices"].row_count == 3


TWO_TICKERS = [("A", 10, 100), ("B", 20, 200)]


@pytest.mark.parametrize("corner", [("Price", "Ticker"), ("", "")])
def test_several_tickers_under_merged_cells(tmp_path, corner):
    sheet = [
        [corner[0], "Close", "", "Capital Gains", "", "Volume", ""],
        [corner[1], *"ABABAB"],
        ["Date"],
        [datetime(2020, 1, 6), 10, 20, 0, 0.5, 100, 200],
    ]
    loaded = Loaded(tmp_path, {"prices.xlsx": workbook(Sheet1=sheet)})
    assert loaded.rows("prices", "security_id, close, volume") == TWO_TICKERS
    assert ("Capital Gains in prices.xlsx",) in loaded.rows("load_issues", "value")


def test_several_tickers_in_parquet(tmp_path):
    select = """select 10 "('Close', 'A')", 20 "('Close', 'B')", 100 "('Volume', 'A')",
        200 "('Volume', 'B')", date '2020-01-06' "Date" """
    loaded = Loaded(tmp_path, {"prices.parquet": parquet(tmp_path, select)})
    assert loaded.rows("prices", "security_id, close, volume") == TWO_TICKERS


@pytest.mark.parametrize("zone", ["CET", "+01:00", "pytz.FixedOffset(60)", "Europe/Oslo"])
@pytest.mark.parametrize("writer", ["pandas", "arrow"])
def test_a_parquet_zone_keeps_the_local_date(tmp_path, zone, writer):
    if writer == "pandas":
        notes = {
            "pandas": json.dumps({"columns": [{"name": "day", "metadata": {"timezone": zone}}]})
        }
    else:
        name = zone.replace("pytz.FixedOffset(60)", "EET").encode()
        schema = len(name).to_bytes(4, "little") + name + b"\0"
        notes = {"ARROW:schema": base64.b64encode(schema).decode()}
    duckdb.connect().execute(
        f"""copy (select 'X' as id, timestamptz '2020-01-05 23:00:00+00' as day, 1 as close)
        to '{tmp_path / "prices.parquet"}' (kv_metadata {notes})"""
    )
    loaded = Loaded(tmp_path, {"prices.md": ""})
    assert loaded.column("prices", "trade_date") == [date(2020, 1, 6)]


def test_hive_folders_give_the_id(tmp_path):
    files = {
        "prices/ticker=BRK%2FB/part-0.csv": ONE_DAY,
        "prices/year=2020/PERMNO=14593/part-0.csv": ONE_DAY,
        "corporate_actions/permno=14593/part-0.csv": "date,action,amount\n2020-01-07,dividend,1",
    }
    loaded = Loaded(tmp_path, files)
    assert loaded.rows("prices", "security_id") == [("14593",), ("BRK/B",)]
    assert loaded.column("corporate_actions", "security_id") == ["14593"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *((name, "ELM") for name in ["elm_us_d", "ELM.US", "ELM_data", "ELM - Sheet1", "ELM (2)"]),
        ("HistoricalData_ELM", "ELM"),
        ("brk-b_us_d", "BRK.B"),
        ("d_us_d", "D"),
        # Another class, another listing, a stock with a file of its own, and two ids that fit.
        *((name, name) for name in ["ELM-B", "ELM.TO", "OAK_old", "fir_data"]),
    ],
)
def test_a_file_takes_the_one_id_that_fits_its_name(tmp_path, name, expected):
    files = {f"prices/{name}.csv": ONE_DAY, "prices/OAK.csv": ONE_DAY}
    loaded = Loaded(tmp_path, files | basket("ELM", "BRK.B", "D", "B", "OAK", "FIR", "Fir"))
    assert set(loaded.column("prices", "security_id")) == {"OAK", expected}


def test_tickers_under_name(tmp_path):
    text = "date,close,Name\n2020-01-06,1,ELM\n2020-01-06,2,OAK\n"
    assert Loaded(tmp_path / "a", {"prices/all.csv": text}).column("prices", "security_id") == [
        "ELM",
        "OAK",
    ]
    message = refusal(tmp_path / "b", {"prices/all.csv": text.replace("Name", "What")})
    assert "No id column was found" in message and "delete" not in message


@pytest.mark.parametrize("header", ["Date,Close", "Date,Close,Stock Splits"])
def test_rows_before_the_calendar_are_one_issue(tmp_path, header):
    more = ",0" * ("Splits" in header)
    days = ["1962-01-02", "1994-12-30", "1995-01-03"]
    text = "\n".join([header, *(f"{day},1{more}" for day in days)])
    loaded = Loaded(tmp_path, {"prices/X.csv": text})
    assert loaded.column("prices", "trade_date") == [date(1995, 1, 3)]
    assert loaded.rows("load_issues", "security_id, issue, value")[-1:] == [
        ("X", "prices_before_calendar", "2 rows from 1962-01-02")
    ]


@pytest.mark.parametrize(
    "written", ["1578268800", "1578286800000", "1578321000", "1578358800000000000"]
)
def test_dates_counted_from_1970(tmp_path, written):
    """Midnight UTC, and midnight, the open and 8 pm in New York."""
    loaded = Loaded(tmp_path, {"prices/X.csv": f"time,close\n{written},1\n"})
    assert loaded.column("prices", "trade_date") == [date(2020, 1, 6)]


def test_volumes_with_a_suffix_and_a_stock_dividend(tmp_path):
    files = {
        "prices/X.csv": "Date,Price,Vol.\n20200106,1,39.48M\n20200107,1,0.5K\n20200108,1,2B\n",
        "corporate_actions.csv": ACTIONS + "X,2020-01-07,Stock Dividend,,5%,\n",
    }
    loaded = Loaded(tmp_path, files)
    assert loaded.column("prices", "volume") == [39_480_000, 500, 2e9]
    assert loaded.rows("corporate_actions", "action_type, ratio") == [("bonus", 0.05)]


@pytest.mark.parametrize(
    "row",
    [
        "Total,,2475.75,1201315",
        "Source: a vendor",
        '"Prices are delayed, and not for trading.",,,',
        ",,USD,shares",
        ",-,-,-",
        "BBB,15:42,0.51,3",
        "BBB,2020-01-03 11:05:00,0.51,3",
        "BBB,2020-01-02 16:00:01,0.51,3",
    ],
)
def test_a_row_that_is_not_data_is_set_aside(tmp_path, row):
    loaded = Loaded(tmp_path, {"prices.csv": f"{PRICES}{row}\n"})
    assert loaded.rows("prices", "security_id, trade_date, close, volume") == PRICE_ROWS
    assert loaded.rows("load_issues", "issue, source_row") == [("row_is_not_data", 5)]


@pytest.mark.parametrize("row", ["SUM,,1,1", "BBB,next day,1,1", "BBB"])
def test_a_row_that_may_be_data_is_not(tmp_path, row):
    assert "row 5" in refusal(tmp_path, {"prices.csv": f"{PRICES}{row}\n"})


def test_a_refusal_names_every_edit(tmp_path):
    fund = 'As of,"Jan 06, 2020"\nTicker,Asset Class,Weight,Quantity\nAAA,Equity,9,1\n-,Cash,1,1\n'
    message = refusal(tmp_path / "a", {"baskets.csv": fund})
    for edit in [
        "basket_id: BASKETS",
        "effective_date: '2020-01-06'",
        "- Weight",
        "import holdings",
    ]:
        assert edit in message
    message = refusal(tmp_path / "b", {"prices.csv": PRICES + "C,2020-13-01,1,1\nC,2020-01-06,x,1"})
    assert "row 5, column trade_date" in message and "row 6, column close" in message


def test_a_file_of_dividends_may_hold_zeros_but_no_gap(tmp_path):
    text = "Date,Dividends\n2020-01-03,0.0\n2020-01-06,0.5\n"
    loaded = Loaded(tmp_path / "a", {"corporate_actions/AAA.csv": text})
    assert loaded.rows("corporate_actions", "security_id, amount") == [("AAA", 0.5)]
    message = refusal(tmp_path / "b", {"corporate_actions/AAA.csv": text + "2020-01-07,n/a\n"})
    assert "row 4, column amount" in message
