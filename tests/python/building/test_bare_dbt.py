"""Bare `dbt build` on a fresh clone, with every unit test and data test, beside the plan."""

import json

import pytest

from releases.marts import differences
from support import dbt_on, query

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bare")
    dbt_on(folder / "bare.duckdb", "build")
    return folder


def test_the_plan_and_bare_dbt_give_the_same_marts(folder, demo_warehouse):
    # The command records the families that it ran, and bare dbt, which ran all, records none.
    found = differences(demo_warehouse, folder / "bare.duckdb", frozenset({"families"}))
    assert list(found) == []


def test_every_key_of_a_mart_is_tested_on_rows(folder, scenario_warehouse):
    nodes = json.loads((folder / "target/manifest.json").read_text())["nodes"]
    results = json.loads((folder / "target/run_results.json").read_text())["results"]
    assert sum(each["unique_id"].startswith("unit_test.") for each in results) > 100
    tests = [nodes.get(each["unique_id"], {}) for each in results if each["status"] == "pass"]
    keys = {nodes[t["attached_node"]]["name"]: t for t in tests if "keys" in t.get("tags", ())}
    assert {"fct_dqm_coverage", "fct_market_neutral_scores"} < keys.keys()
    for mart, test in keys.items():
        # The synthetic market has no committee, and the scenario has one.
        if not query(folder / "bare.duckdb", rows := f"from marts.{mart} limit 1"):
            assert query(scenario_warehouse, rows), mart
            assert query(scenario_warehouse, test["compiled_code"]) == []


def test_a_warning_and_a_failed_test_print_their_messages(folder):
    log = (folder / "logs/dbt.log").read_text()
    assert "no_issue_puts_a_series_in_doubt warns:" in log
    assert "cap_exceeded (" in log and "against a cap of 7%" in log
    test = ["test", "--select=issues_are_acknowledged", "--vars={stop_on_issues: true}"]
    printed = dbt_on(folder / "bare.duckdb", *test, succeeds=False)
    assert "issues_are_acknowledged failed:" in printed and "extreme_move" in printed
    assert "more like these." in printed
