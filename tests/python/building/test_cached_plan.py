"""One compiled plan serves every build, with dbt out of reach."""

import json
import lzma

import pytest
from pytest import approx

from indexhouse import IndexhouseWarning
from indexhouse.engines.cache import cached
from indexhouse.engines.plan import Variant, once_for_each_version
from support import ROOT, environment, query, run
from support.tiny_basket import CLOSES, DAYS, LEVELS, write_tiny_basket

CORRECTED = {**CLOSES, "A": [10, 11, 12.5, 11, 13]}
BUILDS = "select build_id, new_levels, restated_levels, withdrawn_levels from marts.fct_builds"


@pytest.fixture
def without_dbt(tiny_warehouse, tmp_path):
    """Runs the command where importing dbt fails. The shared build has compiled the plan."""
    (tmp_path / "blocked/dbt").mkdir(parents=True)
    (tmp_path / "blocked/dbt/__init__.py").write_text("raise SystemExit('dbt was imported')")
    blocked = {"PYTHONPATH": str(tmp_path / "blocked")}

    def command(*arguments, **variables):
        env = environment(**blocked, **variables)
        return run(*arguments, "--warehouse", tmp_path / "w.duckdb", env=env)

    return command


def test_only_a_build_without_a_plan_imports_dbt(without_dbt, tmp_path):
    inputs = write_tiny_basket(tmp_path / "inputs")
    first = without_dbt("build", "--data", inputs, INDEXHOUSE_CACHE_DIR=str(tmp_path / "empty"))
    assert "dbt was imported" in first.stderr
    assert without_dbt("build", "--data", inputs).returncode == 0


@pytest.mark.slow
def test_the_site_of_an_earlier_release_is_written_without_dbt(without_dbt, tmp_path):
    stored = ROOT / "tests/python/support/formats/version_2.xz"
    (tmp_path / "w.duckdb").write_bytes(lzma.decompress(stored.read_bytes()))
    result = without_dbt("report", "--out", tmp_path / "site")
    assert "differs from the SQL that built" in result.stderr, result.stderr
    page = (tmp_path / "site/steps/int_divisors.html").read_text("utf-8")
    assert "The SQL as it is compiled" in page and "The SQL that ran" not in page


def test_a_second_build_a_restatement_and_a_withdrawal(without_dbt, tmp_path):
    inputs, warehouse = write_tiny_basket(tmp_path / "inputs"), tmp_path / "w.duckdb"
    assert without_dbt("build", "--data", inputs, "--through", DAYS[3]).returncode == 0
    assert without_dbt("build", "--data", inputs, "--max-restatement-bp=0").returncode == 0

    write_tiny_basket(inputs, CORRECTED)
    guarded = without_dbt("build", "--data", inputs, "--max-restatement-bp=200")
    # 50 shares that gain 0.5 each add 25 points to 1150.
    assert f"T_PR on {DAYS[2]}, from 1150.0 to 1175.0 (217.3913 bp)" in guarded.stderr
    assert without_dbt("build", "--data", inputs, "--max-restatement-bp=220").returncode == 0
    assert without_dbt("withdraw", "--after", DAYS[1], "--reason", "In doubt").returncode == 0

    assert sorted(query(warehouse, BUILDS)) == [
        (1, 8, 0, 0),
        (2, 2, 0, 0),
        (3, 0, 2, 0),
        (4, 0, 0, 6),
    ]
    runs = (
        "select count(distinct invocation_id), min(built_at) < max(built_at) from marts.fct_builds"
    )
    assert query(warehouse, runs) == [(4, True)]
    levels = query(warehouse, "select distinct level from marts.fct_index_levels order by 1")
    assert [level for (level,) in levels] == approx(LEVELS[:2])


def test_an_upgrade_from_format_1(without_dbt, tmp_path):
    stored = ROOT / "tests/python/support/formats/version_1.xz"
    (tmp_path / "w.duckdb").write_bytes(lzma.decompress(stored.read_bytes()))
    result = without_dbt("build", "--data", write_tiny_basket(tmp_path / "inputs"))
    assert "from format version 1 to 3" in result.stdout, result.stderr
    assert max(query(tmp_path / "w.duckdb", BUILDS)) == (3, 0, 2, 0)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("INDEXHOUSE_CACHE_DIR", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize(
    "damage",
    [lambda text: text[:-9], lambda text: text.replace("select 1", "select 7"), lambda text: ""],
    ids=["cut short", "one digit", "empty"],
)
def test_a_damaged_plan_is_made_again(cache, damage):
    assert cached("plan", "key", lambda: ["select 1"]) == ["select 1"]
    assert cached("plan", "key", lambda: ["select 2"]) == ["select 1"]
    (file,) = cache.glob("*.json")
    assert json.loads(file.read_text())["value"] == ["select 1"]
    file.write_text(damage(file.read_text()))
    assert cached("plan", "key", lambda: ["select 3"]) == ["select 3"]


@pytest.mark.parametrize("changed", ["project_checksum", "version"])
def test_a_stale_plan_is_made_again(cache, monkeypatch, changed):
    variant = Variant("local", is_one_currency=True)
    assert [once_for_each_version("plan", variant, make) for make in (list, dict)] == [[], []]
    monkeypatch.setattr(f"indexhouse.engines.plan.{changed}", lambda *_: "another")
    assert once_for_each_version("plan", variant, dict) == {}


def test_a_cache_that_cannot_be_written_is_a_miss_with_a_warning(cache, monkeypatch):
    (cache / "file").touch()
    monkeypatch.setenv("INDEXHOUSE_CACHE_DIR", str(cache / "file" / "under_it"))
    with pytest.warns(IndexhouseWarning, match="INDEXHOUSE_CACHE_DIR") as caught:
        assert [cached("plan", "key", make) for make in (list, dict)] == [[], {}]
    assert len(caught) == 1


def test_the_cache_drops_only_its_own_old_files(cache):
    (cache / f"notes-{0:032}.json").touch()
    for number in range(20):
        cached("plan", number, list)
    assert len(list(cache.glob("plan-*.json"))) == 8
    assert (cache / f"notes-{0:032}.json").exists()
