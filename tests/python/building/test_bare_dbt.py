"""Bare `dbt build` on a fresh clone, with every unit test and data test, beside the plan."""

import json
import shlex
import shutil

import pandas as pd
import pytest

from reference.goldens import SEED
from releases.marts import differences
from support import ROOT, dbt_on, query
from support.manual import in_a_shell, texts

pytestmark = pytest.mark.slow

UNIT_TEST, BUILDING, REGENERATING = "".join(texts("CONTRIBUTING.md", "sh")).splitlines()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bare")
    dbt_on(folder / "bare.duckdb", *shlex.split(BUILDING)[1:])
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
    assert "(cap_exceeded" in log and "against a cap of 7%" in log
    test = ["test", "--select=issues_are_acknowledged", "--vars={stop_on_issues: true}"]
    printed = dbt_on(folder / "bare.duckdb", *test, succeeds=False)
    assert "issues_are_acknowledged failed:" in printed and "extreme_move" in printed
    assert "more like these." in printed


def test_a_contributor_can_run_unit_tests_and_regenerate_the_goldens(folder, tmp_path):
    assert "PASS int_lots::" in dbt_on(folder / "bare.duckdb", *shlex.split(UNIT_TEST)[1:])
    shutil.copytree(ROOT / "tests/reference", tmp_path / "tests/reference")
    shutil.copytree(ROOT / "seeds", tmp_path / "seeds", ignore=shutil.ignore_patterns(SEED.name))
    (tmp_path / "indexhouse.duckdb").symlink_to(folder / "bare.duckdb")
    in_a_shell(REGENERATING, tmp_path)
    written, kept = map(pd.read_csv, (tmp_path / SEED.relative_to(ROOT), SEED))
    pd.testing.assert_frame_equal(written, kept, rtol=1e-9, atol=0)
