"""Input with no safe reading stops the load, with a message that says where and what to do."""

import gzip
import re
import subprocess
import sys
import zipfile
from datetime import date, time

import pytest

from indexhouse.loading.formats import limits
from support import environment
from support.loaded import ACTIONS, PRICES, parquet, refusal, workbook

HEADER = ["id", "date", "close"]
BASKETS = "basket_id,effective_date,security_id,weight,shares,weight_date\nB,2020-01-31,"
STARTS = {
    "prices": PRICES,
    "corporate_actions": ACTIONS + "AAA,2020-01-03,",
    "baskets": BASKETS,
    "securities": "security_id,valid_from,valid_to,sector,is_reit\nAAA,",
    "shares": "security_id,as_of_date,shares_outstanding,float_factor\nAAA,2020-01-02,",
    "basket_settings": "basket_id,policy,base_value,withholding_rate\nB,",
    "strategy_overrides": "strategy_id,parameter,value\nv,",
    "committee_decisions": "strategy_id,security_id,effective_date,decision\ndqm,AAA,",
}


@pytest.mark.parametrize(
    ("table", "ending", "row", "column", "words"),
    [
        ("prices", "C,2020-01-02,abc,1", 5, "close", "'abc' is not a number"),
        ("prices", "\n\nC,2020-01-02,#REF!,1", 7, "close", "'#REF!' is not a number"),
        ("prices", "C,2020-01-02,inf,1", 5, "close", "'inf' is not a number"),
        ("prices", "C,2020-01-02,5%,1", 5, "close", "'5%' is not a number"),
        ("prices", "C,2020-01-02,€5,1", 5, "close", "'€5' is not a number"),
        ("prices", 'C,2020-01-02,"1,5",1', 5, "close", "but '1234.5' in row 2 is"),
        ("prices", "C,2020-01-02,1,-1", 5, "volume", "'-1' is negative"),
        ("prices", "C,2020-02-30,1,1", 5, "trade_date", "'2020-02-30' is not a date"),
        ("prices", "C,2020-01-023,1,1", 5, "trade_date", "is not a date"),
        ("prices", "C,2020-01-02 or 03,1,1", 5, "trade_date", "is not a date"),
        ("prices", "C,1894-12-30,1,1", 5, "trade_date", "1995-01-01 to 2035-12-31"),
        ("prices", "C,2036-01-02,1,1", 5, "trade_date", "'2036-01-02' is outside"),
        ("prices", "C,31/01/2020,1,1\nC,01/30/2020,1,1", 6, "trade_date", "is not day-first"),
        ("prices", ",2020-01-02,1,1", 5, "security_id", "is empty"),
        ("prices", "BBB,2020-01-02,0.6,15", 5, "close", "'0.6' disagrees with '0.5' in row 4"),
        ("prices", "C,2020-0", 5, "close", "cut off"),
        ("corporate_actions", "divdend,1,,", 2, "action_type", "The nearest is 'dividend'"),
        ("corporate_actions", "split,,0,", 2, "ratio", "'0' is too low"),
        ("corporate_actions", "split,,1:0,", 2, "ratio", "'1:0' is not a ratio"),
        ("corporate_actions", "split,2,,", 2, "ratio", "type split needs its ratio"),
        ("corporate_actions", "rights,,0.25,", 2, "amount", "needs its amount"),
        ("corporate_actions", "dividend,(1),,", 2, "amount", "'-1' is negative"),
        ("corporate_actions", "dividend,0.2", 2, "ratio", "cut off"),
        ("corporate_actions", "merger,0,0,", 2, "ratio", "'0' is too low"),
        ("corporate_actions", "merger,,1,AAA", 2, "other_security_id", "the security itself"),
        ("corporate_actions", "split,,2,\nAAA,2020-01-03,split,,3,", 3, "ratio", "disagrees"),
        ("baskets", "AAA,,,", 2, "weight", "Give a weight or a number of shares"),
        ("baskets", "AAA,1,1,", 2, "shares", "not both"),
        ("baskets", "AAA,,-1,", 2, "shares", "is negative"),
        ("baskets", "AAA,0,,", 2, "weight", "a value above 0"),
        ("baskets", "AAA,1,,2020-02-03", 2, "weight_date", "after effective_date"),
        ("baskets", "AAA,1,,\nB,2020-01-31,BBB,,1,", 3, "shares", "weights or shares throughout"),
        ("baskets", "AAA,50%,,\nB,2020-01-31,BBB,50,,", 3, "weight", "would be read as 5,000%"),
        ("baskets", "AAA,1,,\nB,2020-01-31,BBB,1,,2020-01-02", 3, "weight_date", "first row"),
        ("securities", ",,Helth Care,", 2, "sector", "The nearest is 'Health Care'"),
        ("securities", ",,,maybe", 2, "is_reit", "'maybe' is not true or false"),
        ("securities", "2020-02-01,2020-01-01,,", 2, "valid_to", "valid_from '2020-02-01'"),
        ("securities", ",,,\nAAA,2020-01-01,,,", 3, "valid_from", "previous one ends"),
        ("shares", "100,85", 2, "float_factor", "'85' is outside 0 to 1"),
        ("shares", "0,1", 2, "shares_outstanding", "more than 0"),
        ("basket_settings", "standrad,,", 2, "policy", "The nearest is 'standard'"),
        ("basket_settings", ",,30", 2, "withholding_rate", "write 0.3 or 30%"),
        ("strategy_overrides", "proxysise,5", 2, "parameter", "The nearest is 'proxy_size'"),
        ("strategy_overrides", "proxy_size,many", 2, "value", "proxy_size is not a number"),
        ("strategy_overrides", "policy,dmq", 2, "value", "The nearest is 'dqm'"),
        ("committee_decisions", "2040-01-03,remove", 2, "effective_date", "outside the calendar"),
    ],
)
def test_a_bad_value_is_located(tmp_path, table, ending, row, column, words):
    message = refusal(tmp_path, {f"{table}.csv": STARTS[table] + ending})
    assert message.startswith(f"{table}.csv, row {row}, column {column}: ")
    assert words in message


FAULTS = {
    "missing column": ("prices.csv", "id,date,clsoe\n", "column close is missing", "'clsoe'"),
    "only adjusted": ("prices/A.csv", "Date,Adj Close\n2020-01-02,1\n", "as traded"),
    "no id": ("prices.csv", "date,close\n2020-01-02,1\n", "column security_id is missing"),
    "no header": ("prices.csv", "A,2020-01-02,1\n", "row of column names"),
    "column twice": ("prices.csv", "id,date,close,Close\n", "appears twice"),
    "slip in a header": ("prices.csv", "id,date,close,volmue\n", "misspelling of volume"),
    "bare thousands": ("prices.csv", PRICES + "C,2020-01-02,1,234.5,7\n", "row 5", "quotes"),
    "bare thousands, last cell empty": ("prices.csv", PRICES + "C,2020-01-02,1,234.5,\n", "quotes"),
    "bare decimal comma": (
        "corporate_actions.csv",
        ACTIONS + "A,2020-01-03,div,0,25,,\n",
        "quotes",
    ),
    "joined to a wider file": ("prices.csv", "id,date,close\nA,2020-01-02,1\n" + PRICES, "row 3"),
    "missing company as NA": ("securities.csv", "id,company_id\nA,NA\nB,NA\n", "one company"),
    "percent cells among bare ones": (
        "baskets.xlsx",
        workbook(
            A=[
                ["basket", "date", "id", "weight"],
                ["B", 43832, "AAA", (0.5, "0%")],
                ["B", 43832, "BBB", 50],
            ]
        ),
        "has no % sign",
    ),
    "open quote": ("securities.csv", 'id,name\nA,"a\nB,b\n', "row 2", "quote"),
    "footnote": ("securities.csv", "id,name\nA,a\nSource: me\n", "row 3", "delete the row"),
    "wide cell": ("prices.csv", "Date,A,B\n2020-01-02,1,x\n", "row 2, column B: 'x'"),
    "empty": ("prices.csv", "", "has no rows"),
    "header alone": ("prices.csv", "id,date,close\n", "has no rows"),
    "web page": ("rates.csv", "<!DOCTYPE html>\n<html><body>404</body></html>", "HTML page"),
    "server's reply": ("prices/A.csv", '{\n "Note": "Slow down"\n}', "Download the data again"),
    "binary": ("prices.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
    "two encodings": ("securities.csv", "id\né\n".encode() + b"\xe9\n", "--encoding"),
    "cut gzip": ("prices.csv.gz", gzip.compress(PRICES.encode())[:-9], "cut-off gzip"),
    "cut UTF-16": ("prices.csv", PRICES.encode("utf-16")[:-1], "cut off"),
    "cut Parquet": ("prices.parquet", b"PAR1\x15\x04", "cut-off Parquet"),
    "cut workbook": ("prices.xlsx", workbook(A=[HEADER])[:900], "not a readable .xlsx"),
    "old workbook": ("baskets.xls", b"\xd0\xcf\x11\xe0", "Save it as CSV"),
    "near name": ("corporate_action.csv", ACTIONS, "rename it corporate_actions.csv"),
    "name of content": ("my dividends 2020.csv", ACTIONS, "for the table corporate_actions"),
    "two sheets": ("prices.xlsx", workbook(A=[HEADER], B=[HEADER]), "have the columns of prices"),
    "error cell": ("prices.xlsx", workbook(A=[HEADER, ["A", 43832, "#DIV/0!"]]), "'#DIV/0!'"),
    "id made a number": ("prices.xlsx", workbook(A=[HEADER, [30303e102, 43832, 1]]), "as text"),
    "ratio made a time": (
        "corporate_actions.xlsx",
        workbook(A=[["id", "date", "type", "ratio"], ["A", 43832, "split", (time(2, 1), "h:mm")]]),
        "row 2, column ratio",
    ),
    "half the dates converted": (
        "prices.xlsx",
        workbook(A=[HEADER, ["A", date(2020, 2, 1), 1], ["A", "13/01/2020", 1]]),
        "swapped day and month, so this may really be 2020-01-02",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_file_is_named(tmp_path, fault):
    name, content, *phrases = FAULTS[fault]
    message = refusal(tmp_path, {name: content})
    assert message.startswith(name)
    assert [phrase for phrase in phrases if phrase not in message] == []


def test_rows_that_disagree_across_files_are_both_located(tmp_path):
    other = parquet(tmp_path, "select 'BBB' as id, date '2020-01-02' as date, 0.6 as close")
    message = refusal(tmp_path, {"prices/a.csv": PRICES, "prices/b.parquet": other})
    assert message.startswith("prices/b.parquet, row 1, column close: '0.6' disagrees")
    assert "prices/a.csv, row 4" in message


def test_one_table_in_two_files_is_refused(tmp_path):
    assert "both named after the table prices" in refusal(
        tmp_path, {"prices.csv": PRICES, "prices.txt": PRICES}
    )


@pytest.mark.parametrize("encoding", ["utf-9", "zlib", "'; {{ x }}"])
def test_an_unknown_encoding_is_refused(tmp_path, encoding):
    assert "--encoding" in refusal(tmp_path, {}, encoding=encoding)


def write_large_workbook(path):
    path.write_bytes(workbook(A=[HEADER]))
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/media/filler", "w") as part,
    ):
        for _ in range(limits.WORKBOOK_BYTES // limits.MEGABYTE + 1):
            part.write(bytes(limits.MEGABYTE))


OVERSIZED = {
    "field": lambda path: path.write_text(PRICES + "x" * 200_000 + ",2020-01-02,1,1\n"),
    "line": lambda path: path.write_text(PRICES + "x" * 20 * limits.MEGABYTE),
    "columns": lambda path: path.write_text("date" + ",a" * limits.COLUMNS),
    "gzip": lambda path: path.write_bytes(gzip.compress(b"\n" * limits.MEGABYTE) * 10_000),
    "workbook size": write_large_workbook,
    "workbook span": lambda path: path.write_bytes(
        workbook(A=[HEADER, *[[]] * 100_000, [None] * 16_000 + [1]])
    ),
}
LOAD_WITHIN_A_GIGABYTE = """
import pathlib, resource, sys, duckdb
from indexhouse.errors import InputError
from indexhouse.loading import ReadOptions
from indexhouse.loading import load_folder
connection = duckdb.connect(config={"threads": 1})
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
for folder in sys.argv[1:]:
    try:
        load_folder(pathlib.Path(folder), connection, ReadOptions())
    except InputError as error:
        print(f"{folder}: {error}")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="The memory cap needs Linux")
def test_a_file_over_a_limit_is_refused_under_a_memory_cap(tmp_path):
    for limit, write in OVERSIZED.items():
        (tmp_path / limit).mkdir()
        write(tmp_path / limit / "prices.csv")
    command = [sys.executable, "-c", LOAD_WITHIN_A_GIGABYTE, *OVERSIZED]
    result = subprocess.run(
        command, cwd=tmp_path, env=environment(), capture_output=True, text=True
    )
    refused = re.findall(r"^(.+?): prices\.csv.* limit", result.stdout, re.MULTILINE)
    assert refused == list(OVERSIZED), result.stdout + result.stderr
