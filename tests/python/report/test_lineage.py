"""The lineage that an auditor opens: complete, described, and private."""

import json
import re
from inspect import getsource
from pathlib import Path

import pytest

from indexhouse import index_issues
from indexhouse.desk import export, intraday, lookup
from support import ROOT, query

REPORT_CODE = list(ROOT.glob("scripts/indexhouse/report/*.py"))
FAMILIES = ["strataquant", "quality_momentum", "dqm", "hedged_dividend", "market_neutral"]


@pytest.fixture(scope="module")
def page(demo_site):
    return (demo_site / "lineage.html").read_text("utf-8")


def embedded(page, name):
    return json.JSONDecoder().raw_decode(page, page.index(f'{name}:{{"') + len(name) + 1)[0]


@pytest.fixture(scope="module")
def manifest(page):
    return embedded(page, "manifest")


@pytest.fixture(scope="module")
def models(manifest):
    return {n["name"]: n for n in manifest["nodes"].values() if n["resource_type"] == "model"}


def upstream(manifest, key):
    found, waiting = set(), [key]
    while waiting:
        parents = set(manifest["parent_map"][waiting.pop()]) - found
        found |= parents
        waiting += parents
    return found


def test_every_model_is_described_and_compiled(models):
    assert set(models) == {path.stem for path in ROOT.glob("models/**/*.sql")}
    assert [name for name, model in models.items() if not model["description"].strip()] == []
    assert [name for name, model in models.items() if not model.get("compiled_code")] == []


def test_every_column_of_every_mart_is_described(page, models, demo_warehouse):
    columns = query(
        demo_warehouse,
        "select table_name, column_name from information_schema.columns "
        "where table_schema = 'marts'",
    )
    catalog = embedded(page, "catalog")["nodes"]
    assert ("fct_index_levels", "level") in columns
    for mart, column in columns:
        assert models[mart]["columns"][column]["description"].strip(), (mart, column)
        assert column in catalog[f"model.indexhouse.{mart}"]["columns"]


def test_every_mart_and_column_has_its_description_as_a_comment(models, demo_warehouse):
    comments = query(
        demo_warehouse,
        """select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'
        union all select table_name, null, comment from duckdb_tables() where schema_name = 'marts'
        union all select view_name, null, comment from duckdb_views() where schema_name = 'marts'
        """,
    )
    assert len(comments) > 500
    for mart, column, comment in comments:
        assert comment == models[mart]["columns"].get(column, models[mart])["description"]


@pytest.mark.parametrize("family", [*FAMILIES, "baskets"])
def test_the_levels_lead_back_to_each_step_of_a_family(manifest, models, family):
    steps = {
        model["unique_id"]
        for model in models.values()
        if model["original_file_path"].startswith(f"models/intermediate/families/{family}/")
    }
    unreached = steps - upstream(manifest, "model.indexhouse.fct_index_levels")
    # The account of the steps, which explain prints, and the list of issues change no level.
    reports = {f"model.indexhouse.int_{family}_{name}" for name in ("steps", "issues")}
    assert steps and unreached <= reports


def test_the_levels_lead_back_to_each_input(manifest):
    unreached = set(manifest["sources"]) - upstream(manifest, "model.indexhouse.fct_index_levels")
    # The first two judge the results; the others are the command's notes for the record.
    expected = {
        "official_levels",
        "acknowledgements",
        "input_files",
        "input_changes",
        "input_history",
    }
    assert "source.indexhouse.indexhouse_raw.prices" in manifest["sources"]
    assert {key.rsplit(".", 1)[1] for key in unreached} <= expected


@pytest.mark.parametrize(
    ("exposure", "code"),
    [
        (
            "factsheets",
            [
                *(p.read_text() for p in REPORT_CODE),
                *map(getsource, (lookup.Marts.last_build, index_issues)),
            ],
        ),
        ("delivery_files", [Path(export.__file__).read_text(), lookup.SECURITIES]),
        ("intraday_levels", [intraday.PREPARE]),
    ],
    ids=["factsheets", "delivery", "intraday"],
)
def test_an_exposure_names_the_marts_that_its_command_reads(manifest, exposure, code):
    declared = manifest["parent_map"][f"exposure.indexhouse.{exposure}"]
    read = re.findall(r"\b(?:fct|dim)_\w+", "\n".join(code))
    assert {key.rsplit(".", 1)[1] for key in declared} == set(read)


def test_the_overview_links_to_nodes_that_exist(manifest):
    overview = manifest["docs"]["doc.indexhouse.__overview__"]["block_contents"]
    linked = set(re.findall(r"#!/\w+/([\w.]+)", overview))
    assert linked and linked <= set(manifest["parent_map"])
    # In dbt's own copy of the page, a link to a graph would hang the browser.
    assert "g_v=" not in overview


def test_the_page_has_no_tracking_and_no_path_of_this_machine(page, manifest, demo_warehouse):
    assert manifest["metadata"]["send_anonymous_usage_stats"] is False
    for private in (ROOT, demo_warehouse.parent):
        assert str(private) not in page
