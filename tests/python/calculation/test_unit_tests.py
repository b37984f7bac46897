"""Runs dbt's unit tests, which hold each step's SQL to values worked out from its rule."""

import json
import shutil

from support import dbt_on


def test_every_unit_test_passes(demo_warehouse, tmp_path):
    # dbt takes the columns of a test's inputs from the built models.
    warehouse = shutil.copy(demo_warehouse, tmp_path / "indexhouse.duckdb")
    dbt_on(warehouse, "test", "--select", "test_type:unit")
    results = json.loads((tmp_path / "target/run_results.json").read_text())["results"]
    assert len(results) > 100
    assert {result["status"] for result in results} == {"pass"}
