"""The same models on local Spark: a small market that has everything, and the synthetic one."""

import csv
import json
import subprocess
import sys
from datetime import date
from importlib.util import find_spec

import duckdb
import pytest
import yaml

from indexhouse.warehouse import SPARK_MIRROR
from reference.compare import by_series, differences
from reference.definitions import calculate
from reference.goldens import SEED, month_ends
from releases import marts
from support import ROOT, build, query, run
from support.manual import in_a_shell, texts
from support.small_market import write_small_market
from support.spark_servers import write_settings
from support.tiny_basket import write_tiny_basket

pytestmark = [
    pytest.mark.spark,
    pytest.mark.skipif(not find_spec("pyspark"), reason="the extra `spark` is not installed"),
]

GUIDE = "docs/operate/spark.md"
READER = f"""
{texts(GUIDE, "python")[0]}
import json, sys
with open("rows.json", "w") as file:
    json.dump([spark.sql(sql).collect() for sql in sys.argv[1:]], file, default=str)
"""
LEVELS = "select index_id, trade_date, level from marts.fct_index_levels"
BUILDS = "select build_id, is_synthetic from marts.fct_builds order by build_id"


def read_with_spark(folder, *queries):
    """Each query's rows, from a new Spark process that opens the catalog as a user would."""
    reader = READER.replace("my_spark", folder.name)
    subprocess.run([sys.executable, "-c", reader, *queries], cwd=folder.parent, check=True)
    return json.loads((folder.parent / "rows.json").read_text())


def as_series(rows):
    return by_series((name, date.fromisoformat(day), float(level)) for name, day, level in rows)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("spark") / "my_spark"


@pytest.fixture(scope="module")
def inputs(demo_warehouse, tmp_path_factory):
    return write_small_market(tmp_path_factory.mktemp("small_market"), demo_warehouse)


@pytest.fixture(scope="module")
def on_duckdb(inputs):
    build(inputs, inputs.with_suffix(".duckdb"))
    return inputs.with_suffix(".duckdb")


@pytest.fixture(scope="module")
def on_spark(inputs, folder):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in write_settings(folder.with_name("settings")).items():
            patch.setenv(name, value)
        folder.with_name("my_inputs").symlink_to(inputs)
        in_a_shell(texts(GUIDE, "sh")[0], folder.parent)
        return read_with_spark(
            folder,
            "show tables in marts",
            """
            select portfolio_id, sum(weight) from marts.fct_holdings
            where trade_date = date '2019-04-15' and portfolio_id = 'quality_momentum' group by 1
            """,
        )


def test_every_family_gives_the_marts_that_it_gives_on_duckdb(on_spark, on_duckdb, folder):
    """The tests of DuckDB hold those to the second calculator."""
    families = "select distinct family from marts.dim_indices where status = 'calculated'"
    assert len(query(on_duckdb, families)) == 7
    assert query(on_duckdb, "from marts.fct_holdings where currency = 'CAD' limit 1")
    # Spark keeps no history of inputs.
    found = marts.differences(
        on_duckdb, folder / SPARK_MIRROR, frozenset({"inputs_since_build_id"})
    )
    assert list(found)[:20] == []


@pytest.mark.long
def test_all_43_series_match_the_goldens(tmp_path):
    build(None, tmp_path / "warehouse", "--engine", "spark")
    [levels] = read_with_spark(tmp_path / "warehouse", LEVELS)
    with SEED.open() as file:
        goldens = as_series(list(csv.reader(file))[1:])
    assert len(goldens) == 43
    assert differences(month_ends(as_series(levels)), goldens) == []
    assert "All 43 series match" in run("check", "--warehouse", tmp_path / "warehouse").stdout


@pytest.mark.long
def test_the_examples_match_the_second_calculator(tmp_path_factory, tmp_path):
    folder = tmp_path_factory.mktemp("examples") / "warehouse"
    build(None, folder, "--engine", "spark", "--family=rules", "--definitions", ROOT / "examples")
    levels, factor_rows = read_with_spark(
        folder,
        LEVELS,
        "select factor, reference_date, security_id, value from intermediate.int_factors "
        "where factor in ('return_on_equity', 'debt_to_capital', 'accruals')",
    )
    for table in (folder / "inputs").iterdir():
        rows = duckdb.read_parquet(str(table / "part.parquet"))
        as_given = rows.select("columns(lambda name: name not like 'source%')")
        as_given.write_parquet(str(tmp_path / f"{table.name}.parquet"))
    examples = [yaml.safe_load(file.read_text()) for file in (ROOT / "examples").glob("*.yml")]
    factors = {
        (name, date.fromisoformat(day), stock): value for name, day, stock, value in factor_rows
    }
    expected = calculate(tmp_path, examples, factors).levels
    assert len(expected) == 39
    assert differences(as_series(levels), expected) == []


def test_every_mart_is_in_sparks_catalog(on_spark):
    assert {row[1] for row in on_spark[0]} == {p.stem for p in ROOT.glob("models/marts/**/*.sql")}


def test_a_mart_that_is_a_view_can_be_read(on_spark):
    assert on_spark[1] == [["quality_momentum", pytest.approx(1, abs=1e-9)]]


def test_the_other_commands_read_the_build(folder, on_spark, on_duckdb, tmp_path):
    question = ("explain", "VQMOM", "SYN0004", "--date=2019-03-18", "--warehouse")
    assert run(*question, folder).stdout == run(*question, on_duckdb).stdout != ""
    assert (
        run("export", "--date=2019-04-12", "--out", tmp_path, "--warehouse", folder).returncode == 0
    )
    assert list(tmp_path.rglob("*levels*.csv"))
    assert "Wrote 80 factsheets" in run("report", "--out", tmp_path, "--warehouse", folder).stdout


def test_a_schema_raw_of_the_users_own_is_left_alone(folder, on_spark, tmp_path):
    read_with_spark(folder, "drop schema raw cascade", "create schema raw")
    inputs = write_tiny_basket(tmp_path)
    result = run("build", "--data", inputs, "--warehouse", folder, "--engine", "spark")
    assert result.returncode == 2
    assert "schema raw that Indexhouse did not make" in result.stderr


@pytest.mark.long
def test_a_second_build_adds_to_the_record(tmp_path):
    for _ in range(2):
        build(write_tiny_basket(tmp_path / "inputs"), tmp_path / "warehouse", "--engine", "spark")
    assert read_with_spark(tmp_path / "warehouse", BUILDS) == [[[1, False], [2, False]]]
