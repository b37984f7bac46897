"""files.yml, the entries that refusals print, and the columns that are not read."""

import io
import json
from contextlib import redirect_stdout
from datetime import date

import jsonschema
import pytest
import yaml

from indexhouse.cli import app
from indexhouse.errors import InputError
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.descriptions.files_yml import SCHEMA
from support.loaded import PRICE_ROWS, PRICES, Loaded, parquet, refusal, workbook

CLOSES = "security_id, trade_date, close, volume"
NSE = """\
SYMBOL, SERIES, DATE1, PREV_CLOSE, CLOSE_PRICE, TTL_TRD_QNTY, DELIV_PER
NEEM, EQ, 03/04/2024, 99, 100, 500, 40
NEEM, BL, 04/04/2024, 100, 90, 9, -
NEEM, EQ, 04/04/2024, 100, 102, 600, 45
"""
NSE_ENTRY = """\
prices/nse_*.csv:
  columns: {DATE1: trade_date, TTL_TRD_QNTY: volume}
  only: {SERIES: EQ}
  set: {currency: INR}
  ignore: [DELIV_PER]
  date_order: dmy
"""
NSE_ROWS = [
    ("NEEM", date(2024, 4, 3), 100, 500, "INR"),
    ("NEEM", date(2024, 4, 4), 102, 600, "INR"),
]
CHINESE = """\
日期,股票代码,开盘,收盘,成交量
2024-01-02,000001,9.3,9.21,1000
2024-01-03,000001,9.2,9.25,900
"""


def unread(loaded):
    return loaded.rows("load_issues", "issue, value, action_taken")


def entry_in(message):
    return message.partition("correct any wrong guess:\n")[2]


def load_by_pasting(folder, files, correct=lambda entry: entry, rounds=4):
    pasted = ""
    for _ in range(rounds):
        try:
            return Loaded(folder, files | {"files.yml": pasted})
        except InputError as error:
            assert entry_in(str(error)), str(error)
            pasted += correct(entry_in(str(error)))
    raise AssertionError(pasted)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_an_entry_says_what_a_file_is(tmp_path, encoding, line_end):
    files = {"prices/NSE_2024.csv": NSE, "files.yml": NSE_ENTRY}
    loaded = Loaded(
        tmp_path, {name: x.replace("\n", line_end).encode(encoding) for name, x in files.items()}
    )
    assert loaded.rows("prices", f"{CLOSES}, currency") == NSE_ROWS
    assert unread(loaded) == [("column_not_read", "PREV_CLOSE in prices/NSE_2024.csv", "ignored")]
    assert [file.path for file in loaded.tables["prices"].files] == list(files)


def test_the_schema_has_the_keys_that_are_read():
    schema = json.loads(SCHEMA.read_text())
    keys = schema["additionalProperties"]["properties"].keys()
    assert keys == vars(Description()).keys() - {"home", "name"}
    editor = jsonschema.Draft7Validator(schema)
    assert editor.is_valid(yaml.safe_load(NSE_ENTRY))
    assert not editor.is_valid({"prices.csv": {"date_order": "day"}})


def test_chinese_headers_load_by_pasting_the_refusals(tmp_path):
    def correct(entry):
        if "encoding" in entry:
            return "prices.csv: {encoding: gbk}\n"
        return entry

    loaded = load_by_pasting(tmp_path, {"prices.csv": CHINESE.encode("gbk")}, correct)
    assert loaded.rows("prices", "security_id, trade_date::text, close") == [
        ("000001", "2024-01-02", 9.21),
        ("000001", "2024-01-03", 9.25),
    ]


def test_a_list_of_members_loads_by_pasting_the_refusals(tmp_path):
    members = "symbol,name,opt-out,opt-in\nAAA,A Co,,2015-01-02\nBBB,B Co,2020-06-22,2015-01-05\n"
    loaded = load_by_pasting(tmp_path, {"universe_members/csi300.csv": members})
    assert loaded.rows("universe_members", "universe_id, security_id, valid_from, valid_to") == [
        ("CSI300", "AAA", date(2015, 1, 2), None),
        ("CSI300", "BBB", date(2015, 1, 5), date(2020, 6, 22)),
    ]


def test_an_unclear_date_and_clashing_rows_load_by_pasting_the_refusals(tmp_path):
    loaded = load_by_pasting(tmp_path, {"prices.csv": NSE})
    assert loaded.rows("prices", "security_id, trade_date, close") == [x[:3] for x in NSE_ROWS]


@pytest.mark.parametrize(
    "ends", ["date_added,date_removed", "in_date,out_date", "mbrstartdt,mbrenddt", "from,thru"]
)
@pytest.mark.parametrize("open_end", ["", "0", "99991231", "present"])
def test_members_never_load_without_their_dates(tmp_path, ends, open_end):
    rows = (
        "".join(f"U,S{n},20150102,{open_end}\n" for n in range(300)) + "U,AAA,20150102,20200622\n"
    )
    message = refusal(tmp_path, {"universe_members.csv": f"universe,ticker,{ends}\n{rows}"})
    entry = yaml.safe_load(entry_in(message))["universe_members.csv"]
    assert entry["columns"][ends.split(",")[1]] == "valid_to"


@pytest.mark.parametrize("end", ["2020", "2020Q2", "2020-06", "Jun 2020", "43983"])
def test_members_never_load_without_a_date_of_another_form(tmp_path, end):
    members = f"universe,ticker,left\nU,AAA,{end}\n"
    assert "left: valid_to" in refusal(tmp_path, {"universe_members.csv": members})


@pytest.mark.parametrize(
    ("table", "header", "row", "taken"),
    [
        ("prices", "ticker,date,close,VWAP", "A,2020-01-02,1,1", "ignored"),
        ("prices", "ticker,date,close,Währung", "A,2020-01-02,1,EUR", "set_aside"),
        ("prices", "ticker,date,close,Währung", "A,2020-01-02,1,USD", "ignored"),
        ("prices", "ticker,date,close,in", "A,2020-01-02,1,pence", "set_aside"),
        ("universe_members", "universe,ticker,is_current", "U,AAA,0", "set_aside"),
        ("universe_members", "universe,ticker,ipo_date", "U,AAA,1990-01-02", "set_aside"),
        ("universe_members", "universe,ticker,trend", "U,AAA,0.5", "ignored"),
        ("shares", "ticker,date,shares,unit", "AAA,2020-01-02,5,millions", "set_aside"),
        ("securities", "ticker,delisted_on", "AAA,2020-01-02", "set_aside"),
        ("securities", "ticker,permco", "AAA,14593", "ignored"),
        ("universe_members", "universe,ticker,last_updated", "U,AAA,2020-01-02", "set_aside"),
    ],
)
def test_an_unread_column_is_listed_until_it_is_ignored(tmp_path, table, header, row, taken):
    files, title = {f"{table}.csv": f"{header}\n{row}\n"}, header.split(",")[-1]
    assert unread(Loaded(tmp_path, files)) == [
        ("column_not_read", f"{title} in {table}.csv", taken)
    ]
    files["files.yml"] = f"{table}.csv: {{ignore: {title}}}"
    assert unread(Loaded(tmp_path, files)) == []


def test_pence_are_not_the_markets_pounds(tmp_path):
    prices = "ticker,date,close,Währung\nA,2020-01-02,1,GBP\nB,2020-01-02,1,GBp\n"
    loaded = Loaded(tmp_path, {"prices.csv": prices, "market.yml": "currency: GBP"})
    assert loaded.issues == [(None, "column_not_read", "set_aside")]


@pytest.mark.parametrize(
    ("name", "header", "row", "expected"),
    [
        ("prices.csv", "日期,AA,BB", "2020-01-02,1,2", {"columns": {"日期": "trade_date"}}),
        (
            "prices.csv",
            "ticker,date,Close (GBp)",
            "A,2020-01-02,1",
            {"columns": {"Close (GBp)": "close"}, "set": {"currency": "GBp"}},
        ),
        (
            "fx_rates.csv",
            "currency,date,usd_per_unit",
            "THB,2020-01-02,0.03",
            {"columns": {"usd_per_unit": "per_usd"}, "quote": "usd_per_unit"},
        ),
        ("shares.csv", "ticker,date,Shares (millions)", "A,2020-01-02,12", None),
        ("shares.csv", "ticker,date,Shares Out (m)", "A,2020-01-02,12", None),
        ("shares.csv", "ticker,date,shares_out_k", "A,2020-01-02,12", None),
    ],
)
def test_a_guess_keeps_what_the_header_says(tmp_path, name, header, row, expected):
    entry = yaml.safe_load(entry_in(refusal(tmp_path, {name: f"{header}\n{row}\n"})))
    assert entry == (expected and {name: expected})


def test_harmless_columns_pass_and_the_files_of_a_folder_share_an_issue(tmp_path):
    text = "Date,Open,High,Low,Close,Company Name,Trades\n2020-01-02,1,1,1,1,A Co,5\n"
    loaded = Loaded(tmp_path, {f"prices/{name}.csv": text for name in "ABC"})
    assert unread(loaded) == [
        ("column_not_read", "Trades in prices/A.csv and 2 more files", "ignored")
    ]


@pytest.mark.parametrize(
    ("entry", "prices", "close"),
    [
        ("columns: {Last: close}", "ticker,date,Close,Last\nA,2020-01-02,1,2\n", 2),
        ("ignore: [Close]", "ticker,date,Close,Last\nA,2020-01-02,1,2\n", 2),
        ("decimal: comma", 'ticker,date,close\nA,2020-01-02,"1.234"\n', 1234),
        ("set: {trade_date: 2020-01-02, security_id: A}", "close\n3\n", 3),
        ("only: {kind: [x, '']}", "ticker,date,close,kind\nA,2020-01-02,1,y\nA,2020-01-02,2,\n", 2),
        ("columns: {日期: trade_date}, ignore: B", "日期,A,B\n2020-01-02,4,5\n", 4),
        ("date_order: dmy", "ticker,date,close\nA,02012020,5\n", 5),
        ("date_order: ymd", "ticker,date,close\nA,20/01/02,5\n", 5),
        ("date_order: ymd", "ticker,date,close\nA,2020年1月2日,5\n", 5),
        ("date_order: ymd", "ticker,date,close\nA,20-01-02,5\n", 5),
        ("time_zone: Asia/Tokyo", "ticker,date,close\nA,2020-01-01T15:00:00Z,6\n", 6),
    ],
)
def test_what_is_said_beats_any_guess(tmp_path, entry, prices, close):
    files = {"prices.csv": prices, "files.yml": f"prices.csv: {{{entry}}}"}
    loaded = Loaded(tmp_path, files, date_order="mdy", decimal="point")
    assert loaded.rows("prices", "security_id, trade_date, close") == [
        ("A", date(2020, 1, 2), close)
    ]


def test_each_file_has_its_own_closes(tmp_path):
    prices = "Date,Close\n2020-01-02,50\n2020-01-03,50\n"
    actions = "ticker,date,action,ratio\nA,2020-01-03,split,2\nB,2020-01-03,split,2\n"
    files = {"prices/A.csv": prices, "prices/B.csv": prices, "corporate_actions.csv": actions}
    files["files.yml"] = "prices: {closes: split-adjusted}\nprices/B.csv: {closes: traded}"
    loaded = Loaded(tmp_path, files, closes="adjusted")
    assert [close for *_, close in loaded.rows("prices", "security_id, trade_date, close")] == [
        *(100, 50),
        *(50, 50),
    ]


def test_closes_that_belie_their_description_are_read_as_said_and_listed(tmp_path):
    prices = "Date,Close,Stock Splits\n2020-01-02,100,0\n2020-01-03,50,2\n"
    files = {"prices/A.csv": prices, "files.yml": "prices/*: {closes: split-adjusted}"}
    loaded = Loaded(tmp_path, files)
    assert loaded.rows("prices", "day(trade_date), close") == [(2, 200), (3, 50)]
    assert ("A", "closes_not_as_described", "used") in loaded.issues


def test_a_sheet_is_chosen(tmp_path):
    rows = [line.split(",") for line in PRICES.splitlines()]
    book = workbook(prices=rows[:2], Final=rows)
    loaded = Loaded(tmp_path, {"prices.xlsx": book, "files.yml": "prices.xlsx: {sheet: Final}"})
    assert loaded.rows("prices", CLOSES) == PRICE_ROWS


def test_parquet_is_described_like_text(tmp_path):
    select = "select 'A' as code, timestamptz '2020-01-01 23:00+00' as at, 5.0 as px, 'x' as kind"
    entry = "columns: {code: security_id, at: trade_date, px: close}, time_zone: Australia/Sydney"
    files = {"prices.parquet": parquet(tmp_path, select), "files.yml": f"'*.parquet': {{{entry}}}"}
    assert Loaded(tmp_path, files).rows("prices", CLOSES) == [("A", date(2020, 1, 2), 5, None)]


def test_its_text_stays_text(tmp_path):
    text = "x'); drop table raw.prices; -- {{ 1 }} $(a) no"
    entries = {"securities.csv": {"columns": {text: "security_id"}, "set": {"name": text}}}
    files = {"securities.csv": f"{text},NO\nAAA,1\n", "files.yml": json.dumps(entries)}
    assert Loaded(tmp_path, files).rows("securities", "security_id, name") == [("AAA", text)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "price.csv: {decimal: point}",
            "line 1, column 1: 'price.csv' matches no file. The nearest is 'prices.csv'",
        ),
        ("prices.csv: {colums: {a: close}}", "The nearest is 'columns'"),
        (
            "prices.csv: {columns: {volume: volumes}}",
            "'volumes' is not a known column for prices.csv",
        ),
        ("prices.csv: {columns: {Clse: close}}", "'Clse' is not a known header of prices.csv"),
        ("prices.csv: {only: {Series: EQ}}", "'Series' is not a known header of prices.csv"),
        ("prices.csv: {set: {volume: many}}", "for prices.csv: the volume 'many' is not a number"),
        ("prices.csv: {set: {currency: ''}}", "line 1, column 30, set: '' is empty"),
        ("prices.csv: {time_zone: ../Sydney}", "Use a name such as Australia/Sydney"),
        ("prices.csv: {encoding: zlib}", "Use a name such as cp1250"),
        ("prices.csv:\n\tdecimal: point", "line 2: the line is indented with a tab"),
        ("prices.csv:\n\u00a0\u00a0decimal: point", "line 2: the line is indented with a no-break"),
        ("*.csv:\n  decimal: point", "starts with * in quotes"),
        ("prices.csv: {date_order: mdy}", "is not month-first, but"),
    ],
)
def test_a_slip_is_refused(tmp_path, text, words):
    prices = PRICES.replace("2020-01-31", "31/01/2020")
    assert words in refusal(tmp_path, {"prices.csv": prices, "files.yml": text})


def test_inspect_shows_every_file_and_every_fault(tmp_path):
    files = {
        "prices/nse_1.csv": NSE,
        "prices/ELM.csv": "Date,Open,High,Low,Close,Adj Close\n2020-01-02,1,1,1,1,1\n",
        "shares.csv": "ticker,date\nELM,2020-01-02\n",
        "files.yml": NSE_ENTRY,
        "stock_master.csv": "ticker,sector\nELM,Energy\n",
    }
    refusal(tmp_path, files)
    before = sorted(tmp_path.rglob("*"))
    with redirect_stdout(io.StringIO()) as printed, pytest.raises(InputError, match=r"shares\.csv"):
        app(["inspect", str(tmp_path)], standalone_mode=False)
    lines = {" ".join(line.split()) for line in printed.getvalue().splitlines()}
    assert lines >= {
        "prices/nse_1.csv 2 2024-04-03 2024-04-04",
        "DATE1 trade_date",
        "SERIES used to filter the rows",
        "PREV_CLOSE not read",
        "DELIV_PER ignored, as files.yml says",
        "(set to INR by files.yml) currency",
        "(the file's name) security_id",
        "The closes are read as traded.",
    }
    assert "read as split-adjusted, like Yahoo's" in printed.getvalue()
    assert "not named after an input table: stock_master.csv. To" in printed.getvalue()
    assert sorted(tmp_path.rglob("*")) == before


def test_a_suggested_entry_takes_the_action_from_the_name_of_the_file(tmp_path):
    files = {
        "prices.csv": PRICES,
        "corporate_actions/dividends.csv": "id,date,amount\nA,2020-01-03,1\n",
    }
    assert "action_type: dividend" in refusal(tmp_path, files)


def test_a_suggested_date_order_says_that_it_is_a_guess(tmp_path):
    message = refusal(tmp_path, {"prices.csv": "id,date,close\nA,03/04/2020,1\n"})
    assert "date_order: dmy  # Only a guess. It may be mdy." in message
