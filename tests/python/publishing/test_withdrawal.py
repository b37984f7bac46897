"""Withdrawing single series, and what the record can no longer give back."""

import shutil

import duckdb
import pytest

from support import query, run
from support.tiny_basket import DAYS

pytestmark = pytest.mark.slow

SPANS = "select index_id, end_date::text, status_reason from marts.dim_indices where family = ?"


@pytest.fixture
def warehouse(tiny_warehouse, tmp_path):
    return shutil.copy(tiny_warehouse, tmp_path)


def withdraw(warehouse, after, *flags):
    return run("withdraw", "--after", after, "--reason", "Wrong", *flags, "--warehouse", warehouse)


def test_one_series_after_another(warehouse):
    assert withdraw(warehouse, DAYS[2], "--index", "t_tr").returncode == 0
    assert sorted(query(warehouse, SPANS, ["baskets"])) == [
        ("T_PR", DAYS[4], None),
        ("T_TR", DAYS[2], None),
    ]
    assert withdraw(warehouse, "2019-12-31", "--index", "T_PR").returncode == 0
    assert sorted(query(warehouse, SPANS, ["baskets"])) == [
        ("T_PR", None, "Its levels were withdrawn."),
        ("T_TR", DAYS[2], None),
    ]
    counts = "select new_levels, withdrawn_levels from marts.fct_builds order by build_id"
    assert query(warehouse, counts) == [(10, 0), (0, 2), (0, 5)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([DAYS[4]], f"No published level of any series is after {DAYS[4]}"),
        ([DAYS[0], "--index", "T_PX"], "Did you mean T_PR"),
        ([DAYS[0], "--reason", " "], "--reason is empty"),
    ],
)
def test_a_withdrawal_of_nothing_is_refused(warehouse, arguments, message):
    result = withdraw(warehouse, *arguments)
    assert result.returncode == 2 and message in result.stderr


def test_inputs_that_were_edited_in_place_serve_no_withdrawal_and_no_export(warehouse, tmp_path):
    with duckdb.connect(warehouse) as connection:
        connection.execute("update raw.prices set close = 11.5 where close = 11")
    result = withdraw(warehouse, DAYS[3])
    assert result.returncode == 2 and "any of them would change" in result.stderr
    result = run("export", "--inputs", "--out", tmp_path / "inputs", "--warehouse", warehouse)
    assert result.returncode == 2 and "raw were changed afterwards" in result.stderr


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--inputs", "--build", 2], "There is no build 2"),
        (["--inputs", "--format", "csv"], "as Parquet"),
        (["--build", 1], "--build applies only with --inputs"),
        (["--inputs", "--out", "."], "is not empty"),
    ],
)
def test_an_export_of_inputs_that_cannot_be_right_is_refused(warehouse, tmp_path, flags, message):
    result = run("export", "--out", "inputs", *flags, "--warehouse", warehouse, cwd=tmp_path)
    assert result.returncode == 2 and message in result.stderr
