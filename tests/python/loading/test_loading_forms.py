"""Every ordinary form of a file gives the rows that the clean file does."""

import gzip
import hashlib
from datetime import date, datetime, timedelta

import duckdb
import pytest

from indexhouse.loading import ReadOptions, loader, read_table
from support.loaded import PRICE_ROWS, PRICES, Loaded, parquet, refusal, workbook

HEADER = ["Ticker", "Date", "Close", "Volume"]


def dated(first, second):
    return PRICES.replace("2020-01-02", first).replace("2020-01-31", second)


FORMS = {
    "clean": PRICES,
    "byte-order mark": PRICES.encode("utf-8-sig"),
    "UTF-16": PRICES.encode("utf-16"),
    "UTF-16 without a mark": PRICES.encode("utf-16-be"),
    "UTF-32": PRICES.encode("utf-32"),
    "Windows-1252": ("Cours de clôture\n" + PRICES).encode("cp1252"),
    "CR LF": PRICES.replace("\n", "\r\n"),
    "CR": PRICES.replace("\n", "\r"),
    "mixed line ends": PRICES.replace("\n", "\r\n", 2),
    "doubled CR": PRICES.replace("\n", "\r\r\n"),
    "no last line end": PRICES.rstrip(),
    "Ctrl-Z": PRICES + "\x1a",
    "Markdown fence": f"```csv\n{PRICES}```\n",
    "gzip": gzip.compress(PRICES.encode("utf-16")),
    "semicolon": PRICES.replace(",", ";"),
    "tab": PRICES.replace(",", "\t"),
    "pipe": PRICES.replace(",", "|"),
    "sep line": "sep=;\n" + PRICES.replace(",", ";"),
    "padding": PRICES.replace(",", " , ").replace("AAA", "\u00a0AAA\t"),
    "decimal comma": PRICES.replace(",", ";").replace(".", ","),
    "grouped by points": "Ticker;Date;Close;Volume\nAAA;02.01.2020;1.234,50;1.200.000\n"
    "AAA;31.01.2020;1.240,75 $;1.300\nBBB;02.01.2020;0,5;15\n",
    "grouped by commas": 'Symbol,Date,Price,Volume\nAAA,1/2/20,"$1,234.50","1,200,000"\n'
    'AAA,1/31/20,"$1,240.75","1,300"\nBBB,1/2/20,$.50,15\n',
    "titles": 'My prices; daily\nDate,2020-02-01\n"Source: a, b"\n\n' + PRICES,
    "blank rows": PRICES.replace("\n", "\n\n,,,\n \n"),
    "trailing columns": PRICES.replace("\n", ",,\n"),
    "header in any case": PRICES.replace(
        "security_id,trade_date,close", " Security ID ,TRADE-DATE,Close (USD)"
    ),
    "header again": PRICES.replace("BBB", "security_id,trade_date,close,volume\nBBB"),
    "index column": "".join(f"{n or ''},{line}\n" for n, line in enumerate(PRICES.splitlines())),
    "compact dates": dated("20200102", "20200131"),
    "day first": dated("02/01/2020", "31/01/2020"),
    "month first": dated("1/2/20", "1/31/20"),
    "two-digit fields": dated("02/01/20", "31/01/20"),
    "month names": dated("2-Jan-2020", '"January 31, 2020"'),
    "serial dates": dated("43832", "43861"),
    "timestamps": dated("2020-01-02 00:00:00+09:00", "2020-01-31T23:30:00-05:00"),
    "timestamps near midnight": dated("2020-01-02T23:59:59-12:00", "2020-01-31 00:00:00+14"),
    "clock times": dated("1/2/2020 4:00 PM", "1/31/2020 16:00:00"),
    "workbook": workbook(Sheet1=[HEADER, *PRICE_ROWS]),
    "workbook with a margin": workbook(corner=(3, 2), Sheet1=[["Closes"], [], HEADER, *PRICE_ROWS]),
    "workbook with notes": workbook(Notes=[["Read me"]], Data=[HEADER, *PRICE_ROWS]),
    "workbook with a named sheet": workbook(Old=[HEADER], Prices=[HEADER, *PRICE_ROWS]),
    "workbook of serial dates and text": workbook(
        Sheet1=[
            HEADER,
            ["AAA", 43832, "1,234.50", 1_200_000],
            ["AAA", "31/01/2020", 1240.75, "1300"],
            ["BBB", "2-Jan-2020", 0.5, 15],
        ]
    ),
    "workbook with times": workbook(
        Sheet1=[HEADER, *PRICE_ROWS[:2], ["BBB", datetime(2020, 1, 2, 16), 0.5, 15]]
    ),
    "space before quotes": PRICES.replace("AAA", '  "AAA"'),
    "padded ids": PRICES.replace("AAA", "AAA ", 1),
    "spare delimiter on each row": PRICES.replace("0\n", "0,\n").replace("15\n", "15,\n"),
    "workbook counting from 1904": workbook(
        {"date_1904": True}, Sheet1=[HEADER, ["AAA", 43832 - 1462, 1234.5, 1.2e6], *PRICE_ROWS[1:]]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_gives_the_clean_rows(tmp_path, form):
    loaded = Loaded(tmp_path, {"prices.csv": FORMS[form]})
    assert loaded.rows("prices", "security_id, trade_date, close, volume") == PRICE_ROWS
    assert loaded.issues == []


@pytest.mark.parametrize("name", ["Prices.CSV", "prices", "prices.csv.gz", "prices/a/b.txt"])
def test_a_table_is_found_and_fingerprinted(tmp_path, name):
    table = Loaded(tmp_path, {name: PRICES, "notes.csv": "x", "~$prices.xlsx": "x"}).tables[
        "prices"
    ]
    assert table.row_count == 3
    assert [(file.path, file.sha256) for file in table.files] == [
        (name, hashlib.sha256(PRICES.encode()).hexdigest())
    ]


@pytest.mark.parametrize(
    "day",
    [
        "date '2020-01-31'",
        "timestamp '2020-01-31 23:00'",
        "timestamptz '2020-01-31 00:00+00'",
        "timestamptz '2020-01-31 20:00-05'",
        "'31-Jan-2020'",
        "20200131",
    ],
)
def test_parquet_types(tmp_path, day):
    content = parquet(tmp_path, f"select 1690 as id, {day} as date, 12.34::float as close")
    rows = Loaded(tmp_path, {"prices.parquet": content}).rows("prices", "* exclude (currency)")
    assert rows == [("1690", date(2020, 1, 31), 12.34, None)]


@pytest.mark.parametrize("other", ["note", "file_row_number"])
def test_parquet_rows_are_numbered_across_row_groups(tmp_path, other):
    select = f"""select n + 1 as id, date '2020-01-31' as date, 1 as close, 7 as {other}
        from range(130000) as rows (n)"""
    files = {"prices.parquet": parquet(tmp_path, select)}
    rows = Loaded(tmp_path, files, 2**30).rows("prices", "security_id::int, source_row")
    assert rows == [(number, number) for number in range(1, 130001)]


def test_empty_text_in_parquet_is_no_id(tmp_path):
    content = parquet(tmp_path, "select '' as id, date '2020-01-31' as date, 1 as close")
    assert "security_id: the cell is empty" in refusal(tmp_path, {"prices.parquet": content})


def test_parquet_from_pandas_keeps_the_date_of_its_zone(tmp_path):
    zones = '{"columns": [{"name": "date", "metadata": {"timezone": "Europe/Berlin"}}]}'
    duckdb.execute(
        "copy (select 'A' as id, timestamptz '2020-01-31 00:00+01' as date, 1 as close) to ? "
        f"(format parquet, kv_metadata {{pandas: '{zones}'}})",
        [str(tmp_path / "made")],
    )
    loaded = Loaded(tmp_path, {"prices.parquet": (tmp_path / "made").read_bytes()})
    assert loaded.column("prices", "trade_date") == [date(2020, 1, 31)]


@pytest.mark.parametrize(
    "content",
    [
        "Date,NA,LOW,001690\n2020-01-02,1.5,,3\n2020-01-03,#N/A,2,NaN\n",
        "Closes\n;NA;LOW;001690\n02.01.2020;1,5;;3\n03.01.2020;;2;\n",
        workbook(
            Sheet1=[
                ["Date", "NA", "LOW", (1690, "000000")],
                [date(2020, 1, 2), 1.5, None, 3],
                [date(2020, 1, 3), None, 2],
            ]
        ),
    ],
    ids=["text", "empty corner", "workbook"],
)
def test_a_wide_table(tmp_path, content):
    loaded = Loaded(tmp_path, {"prices.csv": content})
    assert loaded.rows("prices", "security_id, day(trade_date), close") == [
        ("001690", 2, 3),
        ("LOW", 3, 2),
        ("NA", 2, 1.5),
    ]
    assert loaded.issues == []


@pytest.mark.parametrize(
    ("row", "flag", "options", "expected"),
    [
        ("02/03/2020;5", "--date-order", {"date_order": "dmy"}, (date(2020, 3, 2), 5)),
        ("02/03/2020;5", "--date-order", {"date_order": "mdy"}, (date(2020, 2, 3), 5)),
        ("20-03-19;5", "--date-order", {"date_order": "dmy"}, (date(2019, 3, 20), 5)),
        ("2020-02-03;1,234", "--decimal", {"decimal": "comma"}, (date(2020, 2, 3), 1.234)),
        ("2020-02-03;1,234", "--decimal", {"decimal": "point"}, (date(2020, 2, 3), 1234)),
        ("2020-02-03;1.234", "--decimal", {"decimal": "comma"}, (date(2020, 2, 3), 1234)),
    ],
)
def test_an_option_settles_what_the_file_leaves_open(tmp_path, row, flag, options, expected):
    files = {"prices.csv": f"ticker;date;close\nA;{row}\n"}
    message = refusal(tmp_path, files)
    assert message.startswith("prices.csv, row 2, column ") and flag in message
    assert Loaded(tmp_path, files, **options).rows("prices", "trade_date, close") == [expected]


def test_the_file_decides_before_an_option(tmp_path):
    files = {"prices.csv": FORMS["grouped by commas"]}
    assert (
        Loaded(tmp_path, files, date_order="dmy", decimal="comma").rows(
            "prices", "* exclude (currency)"
        )
        == PRICE_ROWS
    )


def test_one_column_of_dates_decides_another(tmp_path):
    baskets = "basket,effective_date,weight_date,ticker,weight\nB,03/02/2020,28/01/2020,AAA,1\n"
    loaded = Loaded(tmp_path, {"baskets.csv": baskets})
    assert loaded.column("baskets", "effective_date") == [date(2020, 2, 3)]


@pytest.mark.parametrize(("name", "encoding"), [("Газпром", "cp1251"), ("競固表カ", "cp932")])
def test_another_code_page_must_be_named(tmp_path, name, encoding):
    files = {"securities.csv": f"security_id,name\nAAA,{name}\n".encode(encoding)}
    assert "--encoding" in refusal(tmp_path, files)
    assert Loaded(tmp_path, files, encoding=encoding).column("securities", "name") == [name]


def test_windows_1252_keeps_its_accents(tmp_path):
    name = "Société Müller\u2019s €"
    files = {"securities.csv": f"security_id,name\nAAA,{name}\n".encode("cp1252")}
    assert Loaded(tmp_path, files).column("securities", "name") == [name]


@pytest.mark.parametrize("pattern", ["{},{:%Y-%m-%d},{}", "{};{:%d/%m/%Y};{}", "{}|{:%Y%m%d}|{}"])
@pytest.mark.parametrize("is_regular", [True, False])
def test_a_large_file_is_decided_by_a_late_row(tmp_path, monkeypatch, pattern, is_regular):
    days = [date(2020, 1, 2) + timedelta(days=n) for n in range(12)]
    rows = [(f"S{n}", day, n + 0.25) for day in days for n in range(2000)]
    lines = [pattern.format(*row) for row in rows]
    header = pattern[2].join(["ticker", "date", "close"])
    text = "\n".join([header, *([] if is_regular else [""]), *lines])
    if is_regular:
        monkeypatch.setattr(loader, "records", lambda *_: pytest.fail("read cell by cell"))
    loaded = Loaded(tmp_path, {"prices.csv": text.replace(".", ",") if ";" in text else text})
    assert loaded.rows("prices", "security_id, trade_date, close") == sorted(rows)


def test_quotes_are_read_from_one_file(tmp_path):
    (tmp_path / "now.csv").write_text("Symbol;Last\nNA;1,5\nB;\n")
    connection = duckdb.connect()
    assert read_table(tmp_path / "now.csv", "quotes", connection, ReadOptions()).row_count == 1
    assert connection.sql("select security_id, price from raw.quotes").fetchall() == [("NA", 1.5)]
