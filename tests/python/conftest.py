"""The builds that tests share. Each is made once, and only if a test asks for it."""

import gc
import os
import shutil
import signal
from pathlib import Path

import pytest

from support import ROOT, build, compared_market, query, quoted, report
from support.desk_market import EVENING, write_market
from support.tiny_basket import write_tiny_basket

SCENARIO = Path(__file__).parent / "support" / "scenario"
SCENARIO_END = "2019-09-30"
# The second calculator keeps millions of objects, which the collector would keep rescanning.
gc.set_threshold(200_000, 20, 100)
# A shell's background job starts with Ctrl-C ignored, and the tests that send it would never end.
if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    builds = {"demo_warehouse", "scenario_warehouse"}
    market_files = {item.path for item in items if builds.intersection(item.fixturenames)}
    for item in items:
        if item.path in market_files:
            item.add_marker(pytest.mark.market)
        if "real_data" in item.fixturenames:
            item.add_marker(pytest.mark.real_data)
        elif "browser" in item.fixturenames:
            item.add_marker(pytest.mark.slow)


def shared_build(name, tmp_path_factory, inputs, *flags):
    """Build `inputs()`, unless the folder named by INDEXHOUSE_TEST_CACHE has the result.

    A build is left there for the runs that follow.
    """
    cache = os.environ.get("INDEXHOUSE_TEST_CACHE")
    if cache and (ready := Path(cache).resolve() / name / "indexhouse.duckdb").exists():
        return ready
    warehouse = tmp_path_factory.mktemp(name) / "indexhouse.duckdb"
    build(inputs(), warehouse, *flags)
    if cache:
        ready.parent.mkdir(parents=True, exist_ok=True)
        Path(shutil.copy(warehouse, ready.with_suffix(f".{os.getpid()}"))).replace(ready)
    return warehouse


@pytest.fixture(scope="session")
def demo_warehouse(tmp_path_factory):
    return shared_build("demo", tmp_path_factory, lambda: None)


@pytest.fixture(scope="session")
def demo_site(demo_warehouse, tmp_path_factory):
    return report(demo_warehouse, tmp_path_factory.mktemp("demo_site"))


@pytest.fixture(scope="session")
def demo_inputs(demo_warehouse, tmp_path_factory):
    """The synthetic market as an input folder of Parquet files."""
    folder = tmp_path_factory.mktemp("demo_inputs")
    tables = query(
        demo_warehouse,
        """
        select substr(table_name, 6) from information_schema.tables
        where table_schema = 'demo' and 'stg_' || substr(table_name, 6) in (
            select table_name from information_schema.tables where table_schema = 'staging'
        )
        """,
    )
    for (table,) in tables:
        query(demo_warehouse, f"copy demo.demo_{table} to {quoted(folder / f'{table}.parquet')}")
    return folder


@pytest.fixture(scope="session")
def scenario_inputs(demo_warehouse, demo_inputs, tmp_path_factory):
    """The synthetic market with prices up to SCENARIO_END, and the files under scenario/."""
    folder = tmp_path_factory.mktemp("scenario_inputs")
    shutil.copytree(demo_inputs, folder, dirs_exist_ok=True)
    query(
        demo_warehouse,
        f"copy (from demo.demo_prices where trade_date <= '{SCENARIO_END}') "
        f"to {quoted(folder / 'prices.parquet')}",
    )
    for table in SCENARIO.glob("*/"):
        shutil.copytree(table, folder / table.name)
        if (generated := folder / f"{table.name}.parquet").exists():
            generated.rename(folder / table.name / "synthetic.parquet")
    return folder


@pytest.fixture(scope="session")
def scenario_warehouse(request, tmp_path_factory):
    return shared_build(
        "scenario", tmp_path_factory, lambda: request.getfixturevalue("scenario_inputs")
    )


@pytest.fixture(scope="session")
def examples_warehouse(tmp_path_factory):
    """The definitions in examples/, on the synthetic market."""
    flags = ("--family=rules", "--definitions", ROOT / "examples")
    return shared_build("examples", tmp_path_factory, lambda: None, *flags)


@pytest.fixture(scope="session")
def world_warehouse(tmp_path_factory):
    return shared_build("world", tmp_path_factory, lambda: ROOT / "examples/three_countries")


@pytest.fixture(scope="session")
def real_data():
    folder = os.environ.get("INDEXHOUSE_REAL_DATA")
    if not folder:
        pytest.skip("INDEXHOUSE_REAL_DATA names no folder of real data")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def real_warehouse(real_data, tmp_path_factory):
    return shared_build("real", tmp_path_factory, lambda: real_data / "market")


@pytest.fixture(scope="session")
def tiny_warehouse(tmp_path_factory):
    """One build of tiny_basket.py, whose input folder is then removed. Copy it to change it."""
    folder = tmp_path_factory.mktemp("tiny")
    build(write_tiny_basket(folder / "inputs"), folder / "indexhouse.duckdb")
    shutil.rmtree(folder / "inputs")
    return folder / "indexhouse.duckdb"


@pytest.fixture(scope="session")
def desk_warehouse(tmp_path_factory):
    """The small market of desk_market.py."""
    return shared_build(
        "desk", tmp_path_factory, lambda: write_market(tmp_path_factory.mktemp("desk_inputs"))
    )


@pytest.fixture(scope="session")
def evening_warehouse(tmp_path_factory):
    """The same market, as it stood in the middle of a review."""
    return shared_build(
        "evening",
        tmp_path_factory,
        lambda: write_market(tmp_path_factory.mktemp("evening_inputs")),
        f"--through={EVENING}",
    )


@pytest.fixture(scope="session")
def compared_warehouse(tmp_path_factory):
    """The baskets of compared_market.py, each with a benchmark."""
    folder = tmp_path_factory.mktemp("compared_inputs")
    return shared_build("compared", tmp_path_factory, lambda: compared_market.write_market(folder))
