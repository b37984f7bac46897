"""Whatever happens to a build, the published warehouse stays whole."""

import shutil
import signal
import subprocess
from contextlib import contextmanager

import duckdb
import pytest

from indexhouse.engines.publishing import swap_in
from indexhouse.errors import InputError
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published, relations
from support import COMMAND, build, copy_checkout, environment, query, run
from support.tiny_basket import BASKET, CLOSES, LEVELS, write_tiny_basket

pytestmark = pytest.mark.slow

resource = pytest.importorskip("resource", reason="needs POSIX signals and limits")


@pytest.fixture
def warehouse(tiny_warehouse, tmp_path):
    (tmp_path / "out").mkdir()
    return shutil.copy(tiny_warehouse, tmp_path / "out" / "levels.duckdb")


@pytest.fixture
def inputs(tmp_path):
    return write_tiny_basket(tmp_path / "inputs")


@contextmanager
def left_alone(warehouse):
    before = warehouse.read_bytes()
    yield
    assert warehouse.read_bytes() == before
    assert list(warehouse.parent.iterdir()) == [warehouse]


@contextmanager
def build_at(stage, inputs, warehouse):
    """A build that has just announced `stage`."""
    arguments = [*COMMAND, "build", "--data", inputs, "--warehouse", warehouse]
    with subprocess.Popen(arguments, env=environment(), stderr=subprocess.PIPE, text=True) as child:
        try:
            assert any(line.startswith(stage) for line in child.stderr)
            yield child
        finally:
            child.kill()


def refused(status, inputs, warehouse, *flags, **options):
    with left_alone(warehouse):
        result = run("build", "--data", inputs, "--warehouse", warehouse, *flags, **options)
    assert result.returncode == status, result.stderr
    assert "Traceback" not in result.stderr
    return result.stderr


def test_the_build_after_killed_ones_cleans_up_even_with_a_reader(inputs, warehouse):
    before = warehouse.read_bytes()
    for stage in ["Loading", "Calculating"]:
        with build_at(stage, inputs, warehouse) as child:
            child.kill()
        assert warehouse.read_bytes() == before
        assert len(list(warehouse.parent.iterdir())) > 1

    builds = "select count(*) from marts.fct_builds"
    with duckdb.connect(warehouse, read_only=True) as reader:
        build(inputs, warehouse, "--threads", "1", "--spill-dir", warehouse.parent)
        assert reader.execute(builds).fetchall() == [(1,)]
    assert query(warehouse, builds) == [(2,)]
    assert list(warehouse.parent.iterdir()) == [warehouse]


def test_a_second_build_is_turned_away_and_an_interrupted_one_cleans_up(inputs, warehouse):
    with left_alone(warehouse), build_at("Calculating", inputs, warehouse) as first:
        first.send_signal(signal.SIGSTOP)
        with pytest.raises(duckdb.IOException, match="lock"):
            duckdb.connect(warehouse)
        second = run("build", "--data", inputs, "--warehouse", warehouse)
        assert second.returncode == 2
        assert "Another build" in second.stderr
        first.terminate()
        first.send_signal(signal.SIGCONT)
        assert "Nothing was published" in first.stderr.read()
        assert first.wait() == 130


@pytest.mark.parametrize("share", [0.001, 0.5])
def test_a_full_disk(inputs, warehouse, share):
    limit = int(warehouse.stat().st_size * share)

    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))

    said = refused(1, inputs, warehouse, preexec_fn=limit_file_size)
    assert "The disk is full" in said and "Nothing was published" in said


def test_a_failing_data_test(inputs, warehouse, tmp_path):
    checkout = copy_checkout(tmp_path / "checkout")
    (checkout / "tests/sql/levels_stay_low.sql").write_text(
        "select index_id || ' is too high.' as message from {{ ref('fct_index_levels') }} "
        "where level > 1190"
    )
    env = environment(checkout, INDEXHOUSE_CACHE_DIR=str(tmp_path / "cache"))
    assert "T_PR is too high." in refused(1, inputs, warehouse, env=env)


def test_bad_input_is_named_as_it_was_written(tmp_path, warehouse):
    name = "[/bold]{{ 1 }}'s"
    inputs = write_tiny_basket(tmp_path / "inputs", baskets=f"{BASKET}\nT,2020-01-06,{name},0.5")
    assert name in refused(2, inputs, warehouse)


def test_strict_stops_on_a_suspicious_move(tmp_path, warehouse):
    inputs = write_tiny_basket(tmp_path / "inputs", {**CLOSES, "A": [10, 11, 12, 11, 22]})
    found = "A, 2020-01-10: the close went from 11 to 22"
    assert found in refused(2, inputs, warehouse, "--strict")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("update record.record_builds set format_version = 4", "format version 4"),
        ("create table notes as select 1", "main.notes"),
        ("drop schema record cascade; drop schema seeds cascade", "not an Indexhouse warehouse"),
    ],
)
def test_a_database_that_is_newer_or_not_ours(inputs, warehouse, change, message):
    with duckdb.connect(warehouse) as connection:
        connection.execute(change)
    assert message in refused(2, inputs, warehouse)


def test_a_file_that_is_no_database(inputs, warehouse):
    warehouse.write_text("a year of notes")
    assert "not an Indexhouse warehouse" in refused(2, inputs, warehouse)


def test_a_file_that_another_program_holds_for_writing_is_not_replaced(
    tiny_warehouse, inputs, warehouse, tmp_path
):
    """That program's next write would go to a log, which DuckDB would replay onto the new file."""
    script = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([COMMAND[0], "-c", script, warehouse], **pipes) as holder:
        holder.stdout.readline()
        assert "open for writing" in refused(2, inputs, warehouse)
        with pytest.raises(InputError, match="open for writing"), left_alone(warehouse):
            swap_in(shutil.copy(tiny_warehouse, tmp_path / "new.duckdb"), warehouse)
        holder.communicate(b"\n")


def test_a_build_with_no_series_does_not_replace_one_with_some(inputs, warehouse):
    (inputs / "baskets.csv").unlink()
    said = refused(2, inputs, warehouse)
    assert "No series was calculated" in said and "dqm: The input table shares is absent" in said


def test_a_reader_has_a_memory_limit_and_spills_beside_the_warehouse(warehouse):
    with left_alone(warehouse), open_published(warehouse, Resources("60MB", 1)) as connection:
        connection.execute("create temp table big as select md5(range::text) from range(3000000)")
        assert len(list(warehouse.parent.glob("levels.duckdb.spill-*/*"))) > 0


@pytest.mark.parametrize("command", ["export", "report"])
def test_export_and_report_keep_to_the_memory_limit(command, warehouse, tmp_path):
    result = run(command, "--out", tmp_path / "files", "--memory", "1MB", "--warehouse", warehouse)
    assert result.returncode == 1 and "Raise --memory" in result.stderr


def test_the_old_files_log_goes_with_it(tiny_warehouse, warehouse, tmp_path):
    with duckdb.connect(warehouse) as crashing:
        crashing.execute(
            "pragma disable_checkpoint_on_shutdown; delete from marts.fct_index_levels"
        )
    assert warehouse.with_name("levels.duckdb.wal").exists()
    swap_in(shutil.copy(tiny_warehouse, tmp_path / "new.duckdb"), warehouse)
    assert list(warehouse.parent.iterdir()) == [warehouse]
    assert query(warehouse, "select count(*) from marts.fct_index_levels") == [(10,)]


def test_every_relation_works_after_a_rename_with_the_inputs_gone(warehouse):
    with duckdb.connect(warehouse, read_only=True) as connection:
        names = relations(connection)
        for schema, name in names:
            connection.execute(f'from "{schema}"."{name}"').fetchall()
        (tags,) = connection.execute(
            "select tags from duckdb_databases() where path > ''"
        ).fetchone()
    assert ("marts", "fct_restatements") in names
    assert tags["storage_version"].startswith("v1.2.0")


def test_a_warehouse_may_have_the_name_of_a_schema(warehouse):
    with open_published(warehouse.rename(warehouse.with_name("marts.duckdb"))) as connection:
        levels = connection.execute(
            "select level from marts.fct_published_levels "
            "where index_id = 'T_PR' order by trade_date"
        ).fetchall()
    assert [level for (level,) in levels] == pytest.approx(LEVELS, rel=1e-12)
