"""Ids stay as typed, words are spelled one way, and repeats count once."""

from datetime import date

import pytest

from support.loaded import ACTIONS, PRICE_ROWS, PRICES, Loaded, parquet, workbook

AWKWARD_IDS = ["NA", "NAN", "TRUE", "NULL", "001690", "30303E102", "BRK.B", "1e5", "2020-01-02"]
CODE_IDS = ["a'); drop table raw.prices; --", 'say "x"', "{{ 1 + 1 }}", "{% if %}", "*?[a]", "a\\"]


@pytest.mark.parametrize("ids", [AWKWARD_IDS, ["T", "F"], ["001690", "07"], CODE_IDS])
@pytest.mark.parametrize("day", ["2020-01-02", "2 Jan 2020"], ids=["fast", "cell by cell"])
def test_ids_are_kept_as_typed(tmp_path, ids, day):
    rows = "".join('"{}",{},1\n'.format(each.replace('"', '""'), day) for each in ids)
    loaded = Loaded(tmp_path, {"prices.csv": "security_id,trade_date,close\n" + rows})
    assert loaded.column("prices", "security_id") == ids


def test_ids_in_a_workbook_are_kept_as_shown(tmp_path):
    rows = [[each, date(2020, 1, 2), 1] for each in [True, 7203, (1690, "000000"), "NA"]]
    loaded = Loaded(tmp_path, {"prices.xlsx": workbook(A=[["id", "date", "close"], *rows])})
    assert loaded.column("prices", "security_id") == ["TRUE", "7203", "001690", "NA"]


def test_an_id_guarded_from_excel_loses_its_guard(tmp_path):
    loaded = Loaded(tmp_path, {"prices.csv": 'id,date,close\n="001690",2020-01-02,1\n'})
    assert loaded.column("prices", "security_id") == ["001690"]


def test_an_optional_id_may_be_na_but_not_n_slash_a(tmp_path):
    rows = "AAA,2020-01-03,merger,,2,NA\nBBB,2020-01-03,merger,5,0,N/A\n"
    loaded = Loaded(tmp_path, {"corporate_actions.csv": ACTIONS + rows})
    assert loaded.rows("corporate_actions", "ratio, other_security_id") == [(2, "NA"), (None, None)]


@pytest.mark.parametrize(
    ("written", "terms"),
    [
        ("delisting, $-   ,,", (0, None)),
        ("delisting,0,0,", (0, None)),
        ("delisting,NaN,,", (None, None)),
        ("spin_off,0,0.5,BBB", (None, 0.5)),
        ("dividend,1,,,", (1, None)),
    ],
)
def test_a_zero_is_told_from_an_unused_term(tmp_path, written, terms):
    loaded = Loaded(tmp_path, {"corporate_actions.csv": f"{ACTIONS}AAA,2020-01-03,{written}\n"})
    assert loaded.rows("corporate_actions", "amount, ratio") == [terms]


def test_a_padded_short_date_is_not_a_day_in_the_year_31(tmp_path):
    loaded = Loaded(tmp_path, {"securities.csv": "id,valid_from\nAAA,31/01/20  \n"})
    assert loaded.column("securities", "valid_from") == [date(2020, 1, 31)]


def test_a_permanent_id_beats_a_ticker(tmp_path):
    loaded = Loaded(tmp_path, {"prices.csv": "TICKER,PERMNO,date,PRC\nA,10001,20200102,1\n"})
    assert loaded.column("prices", "security_id") == ["10001"]


@pytest.mark.parametrize("name", ["a*", "[a]b", "a?", "it's; {{ x }}", "close=7"])
def test_a_path_is_no_pattern(tmp_path, name):
    Loaded(tmp_path / "ab", {"prices.csv": PRICES.replace("AAA", "WRONG")})
    made = parquet(tmp_path, "select date '2020-01-02' as date, 2 as close")
    files = {"prices/[x].csv": "date,close\n2020-01-02,1\n", f"prices/{name}.parquet": made}
    rows = Loaded(tmp_path / name, files).rows("prices", "close, security_id")
    assert rows == [(1, "[x]"), (2, name)]


def test_names_keep_quotes_and_line_breaks(tmp_path):
    loaded = Loaded(
        tmp_path, {"securities.csv": 'id,name\nAAA,"O\'Neil ""{{ x }}"";\r\nInc"\nB,b\n'}
    )
    assert loaded.rows("securities", "source_row, name") == [
        (2, 'O\'Neil "{{ x }}";\r\nInc'),
        (4, "b"),
    ]


@pytest.mark.parametrize(
    ("column", "written", "expected"),
    [
        ("sector", ["Healthcare", "HEALTH CARE", "health_care"], "Health Care"),
        ("sector", ["N/A", "", "-"], None),
        ("domicile", ["US", "usa", "U.S.A.", "United States of America"], "US"),
        ("domicile", ["Sweden"], "Sweden"),
        ("exchange", ["Nasdaq", "NasdaqGS", "XNAS"], "NASDAQ"),
        ("exchange", ["lse"], "LSE"),
        ("security_type", ["Common Stock", "COMMON"], "common"),
        ("accounting_standard", ["US GAAP", "US-GAAP"], "us_gaap"),
        ("is_reit", ["Y", "yes", "TRUE", "1"], True),
        ("is_reit", ["N", "no", "False", "0"], False),
    ],
)
def test_spellings(tmp_path, column, written, expected):
    text = f"id,{column}\n" + "".join(f"S{n},{each}\n" for n, each in enumerate(written))
    loaded = Loaded(tmp_path, {"securities.csv": text})
    assert loaded.column("securities", column) == [expected] * len(written)


@pytest.mark.parametrize(
    ("written", "ratio"),
    [("2:1", 2), ("2-for-1", 2), ("3 for 2", 1.5), ("1/10", 0.1), ("1.05:1", 1.05), ("5%", 0.05)],
)
def test_ratios(tmp_path, written, ratio):
    files = {"Corporate Actions.csv": f"{ACTIONS}AAA,2020-01-03,Stock Split,,{written}\n"}
    assert Loaded(tmp_path, files).rows("corporate_actions", "action_type, ratio") == [
        ("split", ratio)
    ]


@pytest.mark.parametrize(("title", "cells"), [("weight", "7% 93%"), ("Weight (%)", "7 93%")])
def test_weights_in_percent(tmp_path, title, cells):
    rows = "".join(f"B,2020-01-02,S{n},{cell}\n" for n, cell in enumerate(cells.split()))
    loaded = Loaded(tmp_path, {"baskets.csv": f"basket,date,ticker,{title}\n{rows}"})
    assert loaded.column("baskets", "weight") == [0.07, 0.93]


def test_a_rate_shown_as_a_percentage_is_that_many_percent(tmp_path):
    rows = [["OBFR", 43832 + n, rate] for n, rate in enumerate([(0.0155, "0.00%"), "1.55%", 1.55])]
    loaded = Loaded(tmp_path, {"rates.xlsx": workbook(A=[["rate_id", "date", "rate"], *rows])})
    assert loaded.column("rates", "rate_pct") == [1.55] * 3


def test_accountants_negatives(tmp_path):
    text = "ticker,period_end,period_type,quarter,net_income,capex\n"
    text += 'A,2020-03-31,q,Q1,"($1,200.5)",7-\n'
    loaded = Loaded(tmp_path, {"fundamentals.csv": text})
    assert loaded.rows("fundamentals", "period_type, fiscal_quarter, net_income, capex") == [
        ("Q", 1, -1200.5, -7)
    ]


def test_settings_take_their_exact_names_and_plain_values(tmp_path):
    files = {
        "basket_settings.csv": "basket_id,policy,withholding_rate\nB,Price Weighted,15%\n",
        "strategy_overrides.csv": "strategy_id;parameter;value\nv;Base Value;1.000,5\n"
        "v;base_date;31.01.2020\nv;policy;Hedged Dividend\nv;proxy_size;500\n"
        "v;universe_id;My {{x}}\n",
    }
    loaded = Loaded(tmp_path, files)
    assert loaded.rows("basket_settings", "policy, withholding_rate") == [("price_weighted", 0.15)]
    assert dict(loaded.rows("strategy_overrides", "parameter, value")) == {
        "base_value": "1000.5",
        "base_date": "2020-01-31",
        "policy": "hedged_dividend",
        "proxy_size": "500",
        "universe_id": "My {{x}}",
    }


def test_a_repeated_row_counts_once_and_different_actions_all_count(tmp_path):
    terms = ["dividend,1,,", "dividend,2,,", "Dividend,1.0,,", "spin_off,,1,X", "spin_off,,1,Y"]
    files = {
        "prices/a.csv": PRICES,
        "prices/b.csv": "ticker,date,close,volume\nBBB,2 Jan 2020,0.50,15\n",
        "corporate_actions.csv": ACTIONS + "".join(f"AAA,2020-01-03,{each}\n" for each in terms),
    }
    loaded = Loaded(tmp_path, files)
    assert loaded.tables["prices"].row_count == 3
    assert loaded.column("corporate_actions", "source_row") == [2, 3, 5, 6]
    assert loaded.issues == [(each, "repeated_row", "used_once") for each in ("AAA", "BBB")]


@pytest.mark.parametrize(
    ("files", "issue"),
    [
        ({"prices.csv": PRICES + "BBB,2020-01-03,,7\n"}, ("BBB", "missing_close", "set_aside")),
        ({"prices.csv": PRICES + "BBB,2020-01-03,null,\n"}, ("BBB", "missing_close", "set_aside")),
        ({"prices.csv": PRICES + "BBB,2020-01-03,NaN,\n"}, ("BBB", "missing_close", "set_aside")),
        ({"prices.csv": PRICES + "BBB,3 Jan 2020,nan,\n"}, ("BBB", "missing_close", "set_aside")),
        ({"prices/a.csv": PRICES, "prices/b.old": PRICES}, (None, "file_not_read", "set_aside")),
        (
            {"prices.csv": PRICES.replace("volume", "Dividend")},
            (None, "column_not_read", "set_aside"),
        ),
        (
            {
                "prices.xlsx": workbook(
                    Prices=[["id", "date", "close", "vol"], *PRICE_ROWS], Dividends=[[1]]
                )
            },
            (None, "sheet_not_read", "set_aside"),
        ),
        ({"prices.csv": PRICES.replace("AAA", "aaa", 1)}, ("aaa", "id_nearly_matches", "used")),
        ({"prices.csv": PRICES, "prices (1).csv": PRICES}, (None, "file_not_read", "set_aside")),
        ({"prices/a.csv": PRICES, "prices/b.csv": ""}, (None, "empty_file", "set_aside")),
        ({"securities.csv": "id,Sector name\nAAA,x\n"}, (None, "column_not_read", "set_aside")),
        ({"securities.csv": "id\naaa\nZZZ\n"}, ("aaa", "id_nearly_matches", "used")),
    ],
)
def test_nothing_is_passed_over_in_silence(tmp_path, files, issue):
    loaded = Loaded(tmp_path, files)
    assert loaded.tables["prices"].row_count == 3
    assert loaded.issues == [issue]


@pytest.mark.parametrize(
    "content",
    ["", "\ufeff\n\n", ACTIONS, ACTIONS.strip(), workbook(A=[])],
    ids=["nothing", "blank lines", "header", "open header", "workbook"],
)
def test_an_empty_optional_table_is_absent(tmp_path, content):
    loaded = Loaded(tmp_path, {"corporate_actions.csv": content})
    assert list(loaded.tables) == ["prices"]
    tables = loaded.connection.sql("select table_name from duckdb_tables() order by 1").fetchall()
    assert tables == [("load_issues",), ("prices",)]


CODES = [["A", "0263494", "037833100"], ["B", "2588173", "12345E678"]]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_the_codes_of_a_security_stay_text(tmp_path, suffix):
    rows = [["id", "SEDOL", "CUSIP"], *CODES]
    values = ", ".join(map(str, map(tuple, CODES)))
    content = {
        "csv": "\n".join(map(",".join, rows)),
        "xlsx": workbook(A=[rows[0], ["A", (263494, "0000000"), "037833100"], CODES[1]]),
        "parquet": parquet(tmp_path, f"from (values {values}) as t(id, sedol, cusip)"),
    }
    loaded = Loaded(tmp_path, {f"securities.{suffix}": content[suffix]})
    assert loaded.rows("securities", "security_id, sedol, cusip") == list(map(tuple, CODES))


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("isin,name", ("01", "01", None)),
        ("isin,cusip", ("02", "01", "02")),
        ("ticker,isin", ("01", "02", None)),
        ("id,ncusip", ("01", None, None)),
    ],
)
def test_a_code_may_serve_as_the_id_and_a_name_near_one_is_no_slip(tmp_path, header, expected):
    loaded = Loaded(tmp_path, {"securities.csv": f"{header}\n01,02\n"})
    assert loaded.rows("securities", "security_id, isin, cusip") == [expected]


@pytest.mark.parametrize(("header", "is_listed"), [("isin", True), ("security_id", False)])
def test_a_table_with_ids_of_another_kind_than_the_prices_is_listed(tmp_path, header, is_listed):
    files = {
        "prices.csv": "isin,date,close\nUS01,2020-01-06,10\nUS02,2020-01-06,20\n",
        "securities.csv": f"{header},cusip\nUS01,01X\nUS02,02X\n",
    }
    listed = [("no_id_has_prices", "securities has ids such as 01X, and prices such as US01")]
    assert Loaded(tmp_path, files).rows("load_issues", "issue, value") == listed * is_listed
