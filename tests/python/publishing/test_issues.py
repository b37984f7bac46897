"""The list of issues: their impact on each index, their order, and what --strict passes over."""

import csv
import io
import re
from types import SimpleNamespace

import pytest
from pytest import approx

from support import build, query, run, write_inputs
from support.hand_markets import WEEK, prices_table
from support.loaded import Loaded, refusal

_ = None
# Friday lacks three closes that were due, and HALT's.
CLOSES = {
    "UP": [100, 130, 130, 130, 130],
    "DOWN": [100, 100, 100, 60, 60],
    "UNHELD": [10, 10, 30, 30, _],
    "HALT": [100, 100, 100, 100, _],
    "GAP": [100, 100, 0, 110, _],
    "OTHER": [1, 1, 1, 1, _],
}
BASKETS = """
    basket_id,effective_date,security_id,shares
    A,2021-03-01,UP,1
    A,2021-03-01,DOWN,1
    B,2021-03-01,DOWN,1
    B,2021-03-01,HALT,1
    B,2021-03-01,GAP,2
    A,2021-03-05,DOWN,1
    A,2021-03-06,UP,1
"""
ACTIONS = "security_id,ex_date,action_type\nHALT,2021-03-05,halt"


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issues")
    inputs = write_inputs(
        folder / "inputs",
        prices=prices_table(CLOSES),
        baskets=BASKETS,
        corporate_actions=ACTIONS,
        acknowledgements="issue,ticker,date,reason\nExtreme move,UP,2021-03-02,A bid",
    )
    warehouse = folder / "Marts.duckdb"
    result = build(inputs, warehouse, "--allow-incomplete", "--family=baskets", "--family=dqm")
    return SimpleNamespace(inputs=inputs, warehouse=warehouse, result=result)


def listed(desk, *flags):
    result = run("issues", "--format", "csv", *flags, "--warehouse", desk.warehouse)
    return [
        (row["issue"], row["security_id"], row["index_id"], float(row["impact_bp"] or 0))
        for row in csv.DictReader(io.StringIO(result.stdout))
    ]


def test_issues_are_listed_by_their_largest_impact(desk):
    # A is worth 230 before DOWN falls by 40. B is worth 400 until Thursday's 380.
    assert listed(desk) == [
        ("incomplete_day", "", "B_PR", approx(1e4 * 0.25 * (220 + 100) / 380)),
        ("extreme_move", "DOWN", "A_PR", approx(1e4 * 40 / 230)),
        ("holding_without_close", "GAP", "B_PR", approx(1e4 * 0.25 * 220 / 380)),
        ("holding_without_close", "HALT", "B_PR", approx(1e4 * 0.25 * 100 / 380)),
        ("close_not_positive", "GAP", "B_PR", approx(1e4 * 20 / 400)),
        ("review_on_closed_day", "", "", 0),
        ("review_replaced", "", "", 0),
        ("probable_missing_split", "UNHELD", "", 0),
    ]


def test_the_list_can_be_narrowed_or_widened(desk):
    assert [row for row in listed(desk, "--index", "b_tr", "--since", WEEK[3]) if row[1]] == [
        ("holding_without_close", "GAP", "B_TR", approx(1e4 * 0.25 * 220 / 380)),
        ("extreme_move", "DOWN", "B_TR", approx(1e4 * 40 / 400)),
        ("holding_without_close", "HALT", "B_TR", approx(1e4 * 0.25 * 100 / 380)),
    ]
    assert listed(desk, "--all")[-1] == ("extreme_move", "UP", "A_PR", approx(1e4 * 30 / 200))


def test_the_list_as_csv_has_the_messages_and_works_as_acknowledgements(desk, tmp_path):
    text = run("issues", "--format", "csv", "--warehouse", desk.warehouse).stdout
    rows = list(csv.DictReader(io.StringIO(text)))
    assert rows[1]["message"].startswith(
        f"DOWN, {WEEK[3]}: the close went from 100 to 60 USD, a fall of 40%."
    )
    loaded = Loaded(tmp_path, {"acknowledgements.csv": text})
    assert loaded.column("acknowledgements", "issue") == [row["issue"] for row in rows]
    assert loaded.issues == []


def test_an_incomplete_day_that_is_allowed_is_published_and_said(desk):
    assert desk.result.stdout.startswith(
        f"{WEEK[4]}: 3 of the 5 expected closes are missing (GAP, OTHER, UNHELD). "
        "The last prices are carried forward."
    )
    carried = "select index_id, carried_weight from marts.fct_index_levels where trade_date = ?"
    assert dict(query(desk.warehouse, carried, [WEEK[4]])) == approx(
        {"A_PR": 0, "A_TR": 0, "B_PR": 320 / 380, "B_TR": 320 / 380}
    )


def test_a_review_that_another_replaces_is_listed_with_its_row(desk):
    replaced = (
        "select issue_date, value, source_file, source_row from marts.fct_data_issues "
        "where issue = 'review_replaced'"
    )
    assert query(desk.warehouse, replaced) == [
        (WEEK[4], "A, by its review dated 2021-03-06", "baskets.csv", 7)
    ]


def test_strict_passes_over_earlier_issues_and_a_filed_halt(desk):
    flags = ["--allow-incomplete", "--strict", "--since", WEEK[4]]
    result = run("build", "--data", desk.inputs, "--warehouse", desk.warehouse, *flags)
    assert result.returncode == 2
    assert re.findall(r"^  (.*?): .*\. \((\w+).*\)$", result.stderr, re.MULTILINE) == [
        (str(WEEK[4]), "incomplete_day"),
        (f"GAP, {WEEK[4]}", "holding_without_close"),
        (str(WEEK[4]), "review_replaced"),
    ]


def test_a_family_that_was_asked_for_gets_its_own_line(desk):
    skipped = [line for line in desk.result.stdout.splitlines() if line.startswith("Skipped")]
    assert skipped == [
        "Skipped the built-in rulebook dqm (1 series): The input table shares is absent or empty."
    ]


def test_a_warehouse_named_after_a_schema_gets_a_warning(desk):
    assert "Marts.duckdb has the same name as the schema marts" in desk.result.stderr


def test_weekly_prices_are_one_issue(tmp_path):
    rows = (f"A,2021-03-{day:02},100" for day in (5, 12, 19, 26))
    inputs = write_inputs(
        tmp_path / "inputs",
        prices="\n".join(["security_id,trade_date,close", *rows]),
        baskets="basket_id,effective_date,security_id,weight\nW,2021-03-05,A,1",
    )
    build(inputs, tmp_path / "weekly.duckdb")
    issues = "select issue from marts.fct_data_issues"
    assert query(tmp_path / "weekly.duckdb", issues) == [("prices_not_daily",)]


def test_a_member_without_a_price_is_told_why(tmp_path):
    inputs = write_inputs(
        tmp_path / "inputs",
        prices="""
            security_id,trade_date,close
            QUIL,2021-01-04,50
            ZERO,2021-01-04,0
            EMPTY,2021-01-04,
            SUNDAY,2021-01-03,7
        """,
        baskets="""
            basket_id,effective_date,security_id,weight
            B,2021-01-01,QUIL,1
            C,2021-01-04,ZERO,1
            C,2021-01-04,EMPTY,1
            C,2021-01-04,SUNDAY,1
        """,
    )
    result = run("build", "--data", inputs, "--warehouse", tmp_path / "none.duckdb")
    assert result.returncode == 2
    for phrase in [
        "2021-01-01. The market was closed then, so the date moved back to 2020-12-31. "
        "Its prices start on 2021-01-04.",
        "Its close of 2021-01-04 is 0.0, which is not above zero, so it was rejected.",
        "Its close of 2021-01-04 is empty",
        "Its close of 2021-01-03 falls on a day when the market was closed",
    ]:
        assert phrase in result.stderr


def test_an_acknowledgement_may_be_repeated_but_must_name_a_kind_of_issue(tmp_path):
    rows = (
        "issue,issue_date,reason\nincomplete_day,2020-01-03,Seen\nincomplete_day,2020-01-03,Again\n"
    )
    loaded = Loaded(tmp_path, {"acknowledgements.csv": rows})
    assert loaded.tables["acknowledgements"].row_count == 2 and loaded.issues == []
    slip = {"acknowledgements.csv": "issue\nextreme_mvoe\n"}
    assert "The nearest is 'extreme_move'" in refusal(tmp_path, slip)
