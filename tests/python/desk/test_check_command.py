"""`indexhouse check`, against official levels and against the goldens."""

import re
import shutil

import duckdb
import pytest

from support import build, quoted, run
from support.tiny_basket import DAYS, write_tiny_basket


@pytest.fixture(scope="module")
def reconciled(tmp_path_factory):
    """The provider missed B's dividend of 1 on the fourth day: 25 points of total return."""
    folder = tmp_path_factory.mktemp("reconciled")
    inputs = write_tiny_basket(
        folder / "inputs",
        corporate_actions=f"security_id,ex_date,action_type,amount\nB,{DAYS[3]},dividend,1",
        official_levels=f"""
            index_id,trade_date,level
            T_PR,2019-12-31,990
            T_PR,{DAYS[1]},1050.05
            T_PR,{DAYS[3]},1150.1
            T_TR,{DAYS[2]},1150
            T_TR,{DAYS[3]},1150
            T_TR,{DAYS[4]},1200
            T_TR,2020-01-13,1210
            [red]OTHER,{DAYS[4]},1
        """,
    )
    build(inputs, folder / "indexhouse.duckdb")
    return folder / "indexhouse.duckdb"


def test_the_first_departure_is_named_with_its_actions(reconciled):
    result = run("check", "--warehouse", reconciled)
    assert result.returncode == 1
    assert (
        f"T_TR first differs from the official levels on {DAYS[3]}: the level is 1175, against 1150"
        in result.stdout
    )
    assert "dividend of B" in result.stdout
    assert "1 of 2 series" in result.stderr


def test_a_tighter_tolerance_finds_the_day_after_the_review(reconciled):
    printed = run("check", "--warehouse", reconciled, "--tolerance-bp", "0.4").stdout
    assert f"T_PR first differs from the official levels on {DAYS[1]}" in printed
    assert f"review of T, effective after the close of {DAYS[0]}" in printed


def test_a_regular_dividend_is_not_blamed_for_a_gap_in_a_price_index(reconciled):
    printed = run("check", "--warehouse", reconciled, "--tolerance-bp", "0.6").stdout
    price, total = printed.split("T_TR first differs")
    assert f"T_PR first differs from the official levels on {DAYS[3]}" in price
    assert "dividend" not in price and "dividend of B" in total


def test_official_levels_that_we_do_not_calculate_are_reported_and_pass(reconciled):
    result = run("check", "--warehouse", reconciled, "--tolerance-bp", "218")
    assert result.returncode == 0
    assert "1 official level of T_PR outside the calculated dates" in result.stdout
    assert (
        f"of T_TR outside the calculated dates, 1 of them after the last close on {DAYS[4]}"
        in result.stdout
    )
    assert "1 official level of [red]OTHER for a series that was not calculated" in result.stdout


def test_nothing_to_compare_is_not_a_pass(tiny_warehouse):
    result = run("check", "--warehouse", tiny_warehouse)
    assert result.returncode == 2
    assert "nothing to compare" in result.stderr


@pytest.fixture(scope="module")
def tampered(demo_warehouse, tmp_path_factory):
    warehouse = shutil.copy(demo_warehouse, tmp_path_factory.mktemp("tampered"))
    with duckdb.connect() as connection:
        connection.execute(
            f"""
            attach {quoted(warehouse)} as tampered; use tampered;
            update marts.fct_index_levels set level = level * (1 + 1e-8)
            where index_id = 'STRQCD' and trade_date = '2019-01-31';
            update marts.fct_index_levels set level = 'nan'
            where index_id = 'STRQCDTR' and trade_date = '2019-01-31';
            delete from marts.fct_index_levels
            where index_id = 'STQCDCD' and trade_date = '2019-02-28';
            delete from seeds.golden_levels
            where index_id = 'STQCDCDT' and trade_date = '2019-03-29';
            """
        )
    return run("check", "--warehouse", warehouse)


def test_the_synthetic_market_matches_its_goldens(demo_warehouse):
    result = run("check", "--warehouse", demo_warehouse)
    assert result.returncode == 0, result.stdout
    assert "All 43 series match the golden levels of the synthetic market" in result.stdout


@pytest.mark.parametrize(
    "line",
    [
        r"STRQCD first differs from the golden levels on 2019-01-31: .*\+0.0001 bp",
        r"STRQCDTR first differs from the golden levels on 2019-01-31: the level is nan",
        r"STQCDCD first differs from the golden levels on 2019-02-28: the level is missing",
        r"STQCDCDT first differs from the golden levels on 2019-03-29: .*, but there is no",
    ],
)
def test_a_wrong_missing_or_extra_golden_level_fails(tampered, line):
    assert tampered.returncode == 1
    assert re.search(line, tampered.stdout), tampered.stdout
