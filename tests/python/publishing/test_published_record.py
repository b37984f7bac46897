"""The record of what was published, over a run of evening builds and one correction."""

import hashlib
import json
import shutil
import tomllib
from types import SimpleNamespace

import duckdb
import pytest
import yaml

from indexhouse import __version__
from indexhouse.warehouse import FORMAT_VERSION
from support import ROOT, build, dbt_on, query
from support.tiny_basket import CLOSES, DAYS, LEVELS, write_tiny_basket

pytestmark = pytest.mark.slow

ALL_LEVELS = "select index_id, trade_date, level from marts.fct_index_levels order by all"
AS_PUBLISHED = """
    select level from marts.fct_published_levels
    where index_id = 'T_PR' and build_id <= $n and coalesce(superseded_build_id > $n, true)
    order by trade_date
"""
# A closed at 12.5 on the third day, not 12: 50 x 12.5 + 25 x 22.
CORRECTED = [1000, 1050, 1175, 1150, 1200]


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    """Builds 1 and 2 add a day, 3 corrects a price, and 4 runs only part of the history."""
    folder = tmp_path_factory.mktemp("desk")
    inputs, warehouse = write_tiny_basket(folder / "inputs"), folder / "indexhouse.duckdb"
    checksum = hashlib.sha256((inputs / "prices.csv").read_bytes()).hexdigest()
    build(inputs, warehouse, "--through", DAYS[3])
    second = build(inputs, warehouse, "--through", DAYS[4])
    daily_levels = query(warehouse, ALL_LEVELS)
    write_tiny_basket(inputs, {**CLOSES, "A": [10, 11, 12.5, 11, 13]})
    third = build(inputs, warehouse)
    build(inputs, warehouse, "--through", DAYS[1], "--family", "baskets")
    return SimpleNamespace(
        warehouse=warehouse,
        checksum=checksum,
        daily_levels=daily_levels,
        second=second.stdout,
        third=third.stdout,
    )


def as_published(warehouse, build_id):
    return pytest.approx([row[0] for row in query(warehouse, AS_PUBLISHED, {"n": build_id})], 1e-12)


def test_building_day_after_day_equals_one_build(desk, tiny_warehouse):
    assert desk.daily_levels == query(tiny_warehouse, ALL_LEVELS)
    assert "Restated" not in desk.second


def test_each_build_records_only_what_is_new_or_changed(desk):
    counts = "select build_id, new_levels, restated_levels from marts.fct_builds order by 1"
    assert query(desk.warehouse, counts) == [(1, 8, 0), (2, 2, 0), (3, 0, 2), (4, 0, 0)]


def test_a_corrected_price_restates_its_day_alone(desk):
    restated = query(
        desk.warehouse,
        """
        select index_id, trade_date::text, round(previous_level, 9), round(level, 9),
            previous_build_id, build_id
        from marts.fct_restatements order by all
        """,
    )
    assert restated == [(series, DAYS[2], 1150, 1175, 1, 3) for series in ["T_PR", "T_TR"]]
    assert "Restated 2 published levels" in desk.third


def test_the_levels_of_every_earlier_build_stay_queryable(desk):
    expected = [LEVELS[:4], LEVELS, CORRECTED, CORRECTED]
    assert expected == [as_published(desk.warehouse, number) for number in [1, 2, 3, 4]]


def test_checksums_show_which_file_changed(desk):
    files = "select sha256 from marts.fct_build_inputs where file = ? order by build_id"
    prices = [row[0] for row in query(desk.warehouse, files, ["prices.csv"])]
    assert [checksum == desk.checksum for checksum in prices] == [True, True, False, False]
    assert len(set(query(desk.warehouse, files, ["baskets.csv"]))) == 1


def test_each_build_records_its_options_and_parameters(desk):
    options = "select through_date::text, families from marts.fct_builds order by build_id"
    assert query(desk.warehouse, options) == [
        (day, "baskets") for day in [DAYS[3], DAYS[4], None, DAYS[1]]
    ]
    thresholds = query(
        desk.warehouse,
        "select build_id, value::double from marts.fct_build_parameters "
        "where parameter = 'special_dividend_threshold' order by 1",
    )
    assert thresholds == [(number, 0.1) for number in [1, 2, 3, 4]]


def test_the_version_is_the_same_everywhere(desk):
    versions = "select distinct indexhouse_version, format_version from marts.fct_builds"
    assert query(desk.warehouse, versions) == [(__version__, FORMAT_VERSION)]
    assert tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"] == __version__
    assert yaml.safe_load((ROOT / "dbt_project.yml").read_text())["version"] == __version__
    # Each format version raises it.
    assert __version__.split(".")[1] == str(FORMAT_VERSION)


def test_a_full_refresh_under_bare_dbt_only_adds_to_the_record(desk, tmp_path):
    warehouse = shutil.copy(desk.warehouse, tmp_path)
    with duckdb.connect(warehouse) as connection:
        # One change below the noise floor of 1e-11, and one above it.
        connection.execute(
            "update marts.fct_index_levels set level = level * "
            "(1 + if(index_id = 'T_PR', 5e-12, 2e-11)) where trade_date = ?",
            [DAYS[1]],
        )
    flags = ["--target=local", "--full-refresh", "--vars", json.dumps({"families": ["baskets"]})]
    dbt_on(warehouse, "build", "--select=record_builds+", *flags)
    assert as_published(warehouse, 2) == LEVELS
    restated = "select index_id, trade_date::text from marts.fct_restatements where build_id = 5"
    assert query(warehouse, restated) == [("T_TR", DAYS[1])]
