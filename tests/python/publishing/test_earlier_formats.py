"""Warehouses that earlier releases wrote: see support/formats/write_warehouse.py."""

import lzma
from pathlib import Path

import pytest
from pytest import approx

from support import build, dbt_on, query, run
from support.tiny_basket import CLOSES, DAYS, write_tiny_basket
from support.tiny_dqm import REVIEW, write_tiny_dqm

pytestmark = pytest.mark.slow

STORED = Path(__file__).parents[1] / "support" / "formats"
RECORD = "select table_name from duckdb_tables() where schema_name = 'record'"
LEVELS = "select level from marts.fct_index_levels where index_id = 'T_PR' order by trade_date"
REVIEWS = "select security_id, weight, build_id, effective_date from record.record_reviews"
RECORDED = [(stock, 0.5, 1, REVIEW) for stock in "AB"]
# 50 A and 25 B, with A corrected to 12.5. The mistyped row puts A at 26 a week later.
CORRECTED = [1000, 1050, 1175, 1150, 1200]
WITH_PHANTOMS = [*CORRECTED, 1200, 1200, 1200, 1200, 1850]


@pytest.fixture(scope="module", params=[1, 2])
def version(request):
    return request.param


def unpack(version, folder, name="version"):
    content = lzma.decompress((STORED / f"{name}_{version}.xz").read_bytes())
    (folder / "old.duckdb").write_bytes(content)
    return folder / "old.duckdb"


@pytest.fixture(scope="module")
def old(version, tmp_path_factory):
    return unpack(version, tmp_path_factory.mktemp("format"))


def levels(warehouse):
    return approx([level for (level,) in query(warehouse, LEVELS)], rel=1e-12)


def assert_record_is_whole(old, migrated):
    for (table,) in query(old, RECORD):
        columns = ", ".join(row[0] for row in query(old, f"describe record.{table}"))
        rows = f"select {columns} from record.{table} where build_id <= 2 order by all"
        assert query(migrated, rows) == query(old, rows) != []
    restated = "select index_id, previous_level, level, build_id from marts.fct_restatements"
    assert sorted(query(migrated, restated)) == [
        (series, approx(1150), approx(1175), 2) for series in ("T_PR", "T_TR")
    ]
    versions = "select format_version from marts.fct_builds order by build_id"
    assert query(migrated, versions) == [*query(old, versions), (3,)]


@pytest.mark.parametrize(
    ("arguments", "status", "phrase"),
    [
        ("check", 0, "All 1 series match"),
        (
            f"explain T_PR --date {DAYS[2]}",
            0,
            {1: "1,175.0000.\nFormat version 1 did not record", 2: "12.5"},
        ),
        (f"explain T_PR A --date {DAYS[2]}", 0, "T_PR"),
        (f"export --date {DAYS[2]} --out delivery", 0, "Wrote 9 files"),
        (f"export --date {DAYS[2]} --index T_TR --out client", 0, "Wrote 9 files of T_TR"),
        (f"export --date {DAYS[2]} --as-announced --out then", 2, "The record has no pro-forma"),
        ("export --out marts", 0, "fct_restatements.csv"),
        (
            "export --inputs --build 1 --out inputs",
            {1: 2, 2: 0},
            {1: "history of inputs starts with build 2", 2: "build 1"},
        ),
        ("intraday --quotes quotes.csv", 0, "1900.0000"),
        ("issues --index T_PR", 0, "probable_missing_split"),
        ("issues --all --format csv", 0, "probable_missing_split,A,2020-01-17"),
        ("report --out site", 0, "Wrote 2 factsheets"),
    ],
)
def test_it_opens_in_every_command_that_reads(version, old, tmp_path, arguments, status, phrase):
    status, phrase = (
        each[version] if isinstance(each, dict) else each for each in (status, phrase)
    )
    (tmp_path / "quotes.csv").write_text("ticker,price\nA,27\n")
    before = old.read_bytes()
    result = run(*arguments.split(), "--warehouse", old, cwd=tmp_path)
    assert result.returncode == status, result.stderr
    assert phrase in result.stdout + result.stderr
    assert old.read_bytes() == before


def test_a_build_migrates_it_and_keeps_its_last_inputs(version, old, tmp_path):
    warehouse = unpack(version, tmp_path)
    inputs = write_tiny_basket(tmp_path / "inputs", {**CLOSES, "A": [10, 11, 12.5, 11, 13]})
    printed = build(inputs, warehouse).stdout
    assert printed.startswith(
        "2020-01-17: the inputs no longer give 10 published levels of T_PR, T_TR, the first on "
        "2020-01-13"
    )
    assert f"from format version {version} to 3" in printed
    assert ("starts with build 2" in printed) == (version == 1)
    assert_record_is_whole(old, warehouse)

    run("export", "--inputs", "--build", 2, "--out", tmp_path / "then", "--warehouse", warehouse)
    build(tmp_path / "then", tmp_path / "then.duckdb", "--allow-incomplete")
    assert levels(tmp_path / "then.duckdb") == WITH_PHANTOMS


def test_a_withdrawal_migrates_it_and_removes_its_phantom_levels(version, old, tmp_path):
    warehouse = unpack(version, tmp_path)
    assert levels(warehouse) == WITH_PHANTOMS
    result = run("withdraw", "--after", DAYS[4], "--reason", "Mistyped", "--warehouse", warehouse)
    assert result.stdout.startswith("Withdrew 10 published levels: Mistyped"), result.stderr
    assert levels(warehouse) == CORRECTED
    assert_record_is_whole(old, warehouse)


def test_a_build_records_the_reviews_of_the_old_marts_and_can_keep_them(version, tmp_path):
    warehouse = unpack(version, tmp_path, "reviewed")
    place = ["--data", write_tiny_dqm(tmp_path / "inputs", best="ACB"), "--warehouse", warehouse]
    stopped = run("build", *place, "--strict")
    assert stopped.returncode == 2
    change = f"dqm on {REVIEW} no longer comes out as published: it adds C; drops B; moves 50% of"
    assert change in stopped.stderr

    kept = run("build", *place, "--strict", "--keep-reviews", "--max-restatement-bp", 0)
    assert kept.returncode == 0, kept.stderr
    assert sorted(query(warehouse, REVIEWS)) == RECORDED
    growth = "select max_by(level, trade_date) / min(level) from marts.fct_index_levels"
    assert query(warehouse, growth) == [(approx(1.05),)]


def test_bare_dbt_records_the_reviews_before_it_replaces_the_old_marts(tmp_path):
    warehouse = unpack(2, tmp_path, "reviewed")
    selection = ["--select=+int_fixed_reviews", "--indirect-selection=empty"]
    dbt_on(warehouse, "build", "--target=local", *selection, "--vars={keep_reviews: true}")
    assert sorted(query(warehouse, REVIEWS)) == RECORDED
    kept = "select security_id from intermediate.int_fixed_reviews where is_kept order by 1"
    assert query(warehouse, kept) == [("A",), ("B",)]
