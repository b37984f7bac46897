"""The delivery files: a fund must be able to rebuild every level from them alone."""

import csv
import re
import shutil

import duckdb
import openpyxl
import pytest
from pytest import approx

from indexhouse.desk import writers
from support import query, quoted, run
from support.client import assert_levels_follow, delivery, export, nearly
from support.desk_market import EVENING, FORMULA_ID, ODD_NAME, POLICIES, close


@pytest.mark.parametrize(
    ("day", "today", "tomorrow"),
    [
        ("2021-03-01", set(), set()),
        ("2021-03-08", set(), {"merger"}),
        ("2021-03-16", set(), {"split", "dividend", "special_dividend", "merger"}),
        ("2021-03-17", {"split", "dividend", "special_dividend", "merger"}, set()),
        ("2021-03-19", {"dividend", "review"}, {"dividend", "special_dividend"}),
        ("2021-03-31", set(), {"dividend"}),
    ],
)
def test_files_give_the_levels_under_every_policy(desk_warehouse, tmp_path, day, today, tomorrow):
    files = delivery(desk_warehouse, tmp_path, day)
    assert {row["portfolio_id"].lower() for row in files["portfolio_values"]} >= set(POLICIES)
    assert {row["cause"] for row in files["divisor_changes"]} >= today
    assert {row["action_type"] for row in files["next_open_actions"]} == tomorrow
    assert_levels_follow(files)


# Hedged Dividend and Market Neutral review on the first; the second follows an early close. On the
# last, a stock that StrataQuant has yet to add is about to go ex-dividend.
@pytest.mark.parametrize("day", ["2019-06-28", "2019-12-02", "2020-12-31"])
def test_files_give_currency_and_long_short_levels(demo_warehouse, tmp_path, day):
    files = delivery(demo_warehouse, tmp_path, day)
    assert len(files["levels"]) == 43
    assert_levels_follow(files)


def test_a_past_evening_is_as_it_stood(desk_warehouse, evening_warehouse, tmp_path):
    later = delivery(desk_warehouse, tmp_path / "later", EVENING)
    then = delivery(evening_warehouse, tmp_path / "then", EVENING)
    # Only the last evening sees further than 30 days.
    assert {r["ex_date"] for r in then["upcoming_actions"]} >= {"2021-04-07", "2021-06-15"}
    then["upcoming_actions"] = [r for r in then["upcoming_actions"] if r["ex_date"] < "2021-04-16"]
    for name, rows in then.items():
        assert later[name] == nearly(rows), name


def test_pro_forma_follows_actions_only_once_they_happen(desk_warehouse):
    shares = {
        (str(day), security): count
        for day, security, count in query(
            desk_warehouse,
            """
            select trade_date, security_id, shares_after from marts.fct_pro_forma
            where portfolio_id = 'STANDARD' and effective_date = '2021-03-19'
            """,
        )
    }
    struck = 1e9 / 8 / close("SPL", 15)
    assert ("2021-03-12", "SPL") not in shares
    assert shares["2021-03-16", "SPL"] == approx(struck)
    assert shares["2021-03-17", "SPL"] == approx(2 * struck)
    assert shares["2021-03-17", "LATE"] == approx(1e9 / 8 / close("LATE", 15))
    assert ("2021-03-18", "LATE") not in shares
    assert shares["2021-03-18", "SPL"] == approx(2 * struck * 8 / 7)
    assert shares["2021-03-19", "SPL"] == approx(2 * struck * 8 / 7)
    assert shares["2021-03-16", "PAR"] == 0


def test_last_evening_announces_the_review_and_the_actions(desk_warehouse, tmp_path):
    files = delivery(desk_warehouse, tmp_path, "2021-03-31")
    changes = {
        r["security_id"]: r["change"] for r in files["pro_forma"] if r["portfolio_id"] == "DQM"
    }
    assert (changes["SUB"], changes["001690"], changes["PAY"]) == ("add", "delete", "keep")
    assert [
        (row["ex_date"], row["security_id"], row["treatment"], row["is_held"])
        for row in files["upcoming_actions"]
        if row["portfolio_id"] == "DQM"
    ] == [
        ("2021-04-01", "PAY", "cash", "true"),
        ("2021-04-07", "SUB", "keep_weight", "false"),
        ("2021-06-15", "PAY", "cash", "true"),
    ]


def test_csv_has_no_formulas(desk_warehouse, tmp_path):
    export(desk_warehouse, tmp_path, "--date", "2021-03-02")
    with (tmp_path / "closing_holdings.csv").open(newline="", encoding="utf-8") as file:
        texts = {text for row in csv.reader(file) for text in row}
    assert texts >= {"001690", f"'{FORMULA_ID}", f"'{ODD_NAME}", "'-Numbered", "'+Splitter"}
    assert not [text for text in texts if re.match(r"[=+@-]", text)]


def test_excel_keeps_text_numbers_and_dates_apart(desk_warehouse, tmp_path):
    export(desk_warehouse, tmp_path, "--date", "2021-03-02", "--format", "xlsx")
    cells = [
        c for row in openpyxl.load_workbook(tmp_path / "closing_holdings.xlsx").active for c in row
    ]
    texts = {cell.value for cell in cells if cell.data_type == "s"}
    assert texts >= {"001690", FORMULA_ID, ODD_NAME, "-Numbered", "<r>Payer</r>"}
    assert {cell.data_type for cell in cells} == {"s", "n", "d", "b"}
    assert close("PAY", 2) in {cell.value for cell in cells}


@pytest.mark.parametrize(("rows", "suffix"), [(4, ".xlsx"), (5, ".csv")])
def test_rows_beyond_a_sheet_go_to_csv(monkeypatch, tmp_path, rows, suffix):
    monkeypatch.setattr(writers, "SHEET_ROWS", 5)
    rows_query = writers.Query(duckdb.connect(), "from range($rows)", {"rows": rows})
    assert writers.write_xlsx(rows_query, tmp_path / "t") == (tmp_path / f"t{suffix}", rows)


@pytest.mark.parametrize("file_format", ["csv", "parquet", "xlsx"])
def test_without_a_date_every_mart_is_written(desk_warehouse, tmp_path, file_format):
    renamed = shutil.copy(desk_warehouse, tmp_path / "marts.duckdb")
    out = tmp_path / "it's [out]"
    export(renamed, out, "--format", file_format)
    marts = query(
        renamed, "select table_name from information_schema.tables where table_schema = 'marts'"
    )
    assert {path.name for path in out.iterdir()} == {f"{name}.{file_format}" for (name,) in marts}
    if file_format == "parquet":
        copy = shutil.copy(out / "dim_securities.parquet", tmp_path)
        assert query(renamed, f"from {quoted(copy)}") == query(
            renamed, "from marts.dim_securities order by all"
        )


@pytest.mark.parametrize(
    ("day", "hint"),
    [
        ("2021-03-06", "before that day is dated 2021-03-05"),
        ("2021-04-01", "from 2021-03-01 to 2021-03-31"),
    ],
)
def test_a_date_without_levels_is_refused(desk_warehouse, tmp_path, day, hint):
    result = run("export", "--warehouse", desk_warehouse, "--out", tmp_path / "out", "--date", day)
    assert result.returncode == 2 and hint in result.stderr
    assert not (tmp_path / "out").exists()


def test_a_file_in_place_of_the_folder_is_left_alone(desk_warehouse, tmp_path):
    (tmp_path / "out").write_text("mine")
    result = run("export", "--warehouse", desk_warehouse, "--out", tmp_path / "out")
    assert result.returncode == 2 and "a file is in the way" in result.stderr
    assert (tmp_path / "out").read_text() == "mine"
