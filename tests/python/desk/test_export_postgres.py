"""`export --to`, against a PostgreSQL server that these tests start."""

import lzma
import math
import os
import re
import signal
import subprocess
import sys
import time
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

import duckdb
import psycopg
import pytest
from pytest import approx

from benchmarks.postgres_server import HOST, MISSING, Server, programs, running_server
from indexhouse.console import captured
from indexhouse.desk.postgres import export_to_postgres, rows, schema
from indexhouse.errors import BuildFailed, InputError
from indexhouse.warehouse import literal, open_published
from support import COMMAND, ROOT, environment, query, run
from support.manual import in_a_shell, texts

DAILY = {"fct_attribution", "fct_index_weights", "fct_holdings", "fct_open_holdings"}
DAILY |= {"fct_pro_forma", "fct_upcoming_actions"}
SIZE = 25_000
STATE = """
    select (select array[min(level), max(level), count(*)] from indexhouse.fct_index_levels),
        (select array[min(weight), max(weight), count(*)] from indexhouse.fct_holdings)
"""
WAITING = "select pid from pg_stat_activity where wait_event = 'advisory'"


@pytest.fixture(scope="module")
def server():
    if not programs():
        pytest.skip(MISSING)
    with running_server("fsync=off") as running:
        yield running


@dataclass
class Database:
    server: Server

    def url(self, user="postgres"):
        return self.server.url(user)

    def connect(self, user="postgres"):
        # A reader that is made to wait fails the test.
        return psycopg.connect(self.url(user), autocommit=True, options="-c lock_timeout=5s")

    def sql(self, statement, user="postgres"):
        with self.connect(user) as connection:
            result = connection.execute(statement)
            return result.fetchall() if result.description else None

    def role(self):
        name = f"role_{uuid.uuid4().hex}"
        self.sql(f"create role {name} login password '{self.server.password}'")
        return name

    def export(self, warehouse, schema="indexhouse", user="postgres", **limits):
        return captured(lambda: export_to_postgres(warehouse, self.url(user), schema, **limits))

    def wait_for(self, statement):
        deadline = time.monotonic() + 60
        while not (found := self.sql(statement)):
            assert time.monotonic() < deadline, statement
            time.sleep(0.02)
        return found


@pytest.fixture
def db(server):
    database = Database(server)
    database.sql("drop schema if exists indexhouse, public cascade; create schema public")
    return database


def write_marts(path, whole=None, **marts):
    """A warehouse with only these marts, which may read the warehouse `whole`."""
    with duckdb.connect(path) as connection:
        if whole:
            connection.execute(f"attach {literal(whole)} as whole (read_only)")
        connection.execute("create schema marts; create schema record")
        connection.execute("create table record.record_builds as select 3 as format_version")
        for name, sql in {"fct_index_levels": "select 1 as level", **marts}.items():
            connection.execute(f"create table marts.{name} as {sql}")
    return path


def write_edition(path, number, extra="", **marts):
    """Every level and weight is `number`, so that a mix of two editions shows."""
    days = "date '2000-01-01' + range::int as trade_date"
    levels = f"select 'X' as index_id, {days}, {number}e0 as level {extra} from range({number})"
    holdings = f"select {days}, {number}e0 as weight {extra} from range({SIZE + number})"
    return write_marts(path, **{"fct_index_levels": levels, "fct_holdings": holdings, **marts})


def state(number):
    return [([number, number, number], [number, number, SIZE + number])]


@pytest.fixture(scope="module")
def editions(tmp_path_factory):
    """The third is as from a later release, with another column and another mart."""
    folder = tmp_path_factory.mktemp("editions")
    return {
        1: write_edition(folder / "1.duckdb", 1),
        2: write_edition(folder / "2.duckdb", 2),
        3: write_edition(folder / "3.duckdb", 3, ", 'new' as added", fct_later="select 3 as n"),
    }


def assert_same_rows_and_sums(db, warehouse, daily_rows="true"):
    sums = {"VARCHAR": "length({})", "BOOLEAN": "{}::int", "DATE": "{} - date '2000-01-01'"}
    sums["TIMESTAMP"] = "extract(epoch from {})"
    total = 0
    with open_published(warehouse) as source, db.connect() as copy:
        listed = "select table_name from information_schema.tables where table_schema = '{}'"
        names = sorted(source.execute(listed.format("marts")).fetchall())
        assert sorted(copy.execute(listed.format("indexhouse"))) == names and len(names) > 25
        for (name,) in names:
            figures = ["count(*)"]
            for column, kind, *_ in source.execute(f"describe marts.{name}").fetchall():
                value = sums.get(kind, "{}").format(f'"{column}"')
                figures.append(f'count("{column}")')
                # Apart, since gains and losses that cancel would leave only rounding.
                for side in ("greatest", "least"):
                    figures.append(f"coalesce(sum({side}(({value})::float8, 0)), 0)")
            select = f"select {', '.join(figures)} from"
            where = daily_rows if name in DAILY else "true"
            expected = source.execute(f"{select} marts.{name} where {where}").fetchone()
            found = copy.execute(f"{select} indexhouse.{name}").fetchone()
            assert found == approx(expected, rel=1e-9), name
            total += expected[0]
    return total


def test_every_mart_arrives_with_its_rows_types_comments_and_keys(db, desk_warehouse):
    result = run("export", "--to", db.url(), "--warehouse", desk_warehouse)
    assert result.returncode == 0 and "Warning" not in result.stderr, result.stderr
    total = assert_same_rows_and_sums(db, desk_warehouse)
    assert f"Copying {total:,} rows to the schema indexhouse" in result.stdout
    assert db.server.password not in result.stdout

    spelled = {"VARCHAR": "text", "DOUBLE": "double precision"}
    spelled["TIMESTAMP"] = "timestamp without time zone"
    columns = "select table_name, column_name, data_type, {} from information_schema.columns "
    columns += "where table_schema = '{}' order by table_name, ordinal_position"
    comment = "col_description(('indexhouse.' || table_name)::regclass, ordinal_position)"
    declared = query(desk_warehouse, columns.format("column_comment", "marts"))
    assert db.sql(columns.format(comment, "indexhouse")) == [
        (table, name, spelled.get(kind, kind.lower()), text) for table, name, kind, text in declared
    ]
    [(described,)] = db.sql("select obj_description('indexhouse.fct_holdings'::regclass)")
    assert described.startswith("One row per portfolio, trading day and security held")
    keys = dict(
        db.sql("""select conrelid::regclass::text, pg_get_constraintdef(oid) from pg_constraint
        where contype in ('p', 'u')""")
    )
    assert keys["indexhouse.fct_index_levels"] == "PRIMARY KEY (index_id, trade_date)"
    assert keys["indexhouse.fct_issue_impacts"].startswith("UNIQUE (issue, security_id,")
    # A build only warns if two issues share a key.
    assert "indexhouse.fct_data_issues" not in keys


@pytest.mark.slow
def test_the_marts_of_every_family_arrive(db, demo_warehouse, tmp_path):
    """The first rows of each, as all 18 million would take a minute."""
    names = query(demo_warehouse, "select name from (show all tables) where schema = 'marts'")
    marts = {name: f"from whole.marts.{name} limit 20000" for (name,) in names}
    sample = write_marts(tmp_path / "sample.duckdb", demo_warehouse, **marts)
    db.export(sample)
    assert_same_rows_and_sums(db, sample)


@pytest.mark.slow
def test_warehouses_of_each_format_follow_each_other(db, desk_warehouse, tmp_path):
    for version in (1, 2):
        stored = ROOT / f"tests/python/support/formats/version_{version}.xz"
        (old := tmp_path / f"{version}.duckdb").write_bytes(lzma.decompress(stored.read_bytes()))
        db.export(old, index_ids=["T_PR"], schema="one")
        db.export(old)
        assert_same_rows_and_sums(db, old)
        assert db.sql("select col_description('one.fct_holdings'::regclass, 2)") == [
            ("The trading day.",)
        ]
    db.export(desk_warehouse)
    assert_same_rows_and_sums(db, desk_warehouse)


def test_since_and_index_limit_the_daily_marts_and_follow_an_overlay(db, compared_warehouse):
    flags = ["--since=2020-01-15", "--index=fee", "--index=THIN_PR"]
    result = run("export", f"--to={db.url()}", "--warehouse", compared_warehouse, *flags)
    assert result.returncode == 0, result.stderr
    # Each of these marts opens with its series or its portfolio.
    kept = "trade_date >= '2020-01-15' and #1 in ('FEE', 'SWAP_TR_EUR', 'THIN_PR', 'SWAP', 'THIN')"
    total = assert_same_rows_and_sums(db, compared_warehouse, kept)
    assert f"Copying {total:,} rows" in result.stdout
    assert db.sql("select distinct portfolio_id from indexhouse.fct_holdings order by 1") == [
        ("SWAP",),
        ("THIN",),
    ]
    [(described,)] = db.sql("select obj_description('indexhouse.fct_holdings'::regclass)")
    assert "starts on 2020-01-15. This copy is only for FEE, SWAP_TR_EUR, THIN_PR." in described
    with pytest.raises(InputError, match="There is no index 'NONE'"):
        db.export(compared_warehouse, index_ids=["NONE"])
    with pytest.raises(InputError, match="2030-01-01 is after the last level"):
        db.export(compared_warehouse, since=date(2030, 1, 1))


def test_hostile_names_and_odd_values_stay_as_they_are(db, tmp_path, capsys):
    texts = ["", None, "\\N", "\\.", "a\n\\.\nb", '"', "a,b\r\n\t", " é𝄞 ", "NULL", "%s {} $1"]
    texts += ["'); drop schema public cascade; --"]
    numbers = [math.inf, -math.inf, 5e-324, 1.7976931348623157e308, 0.1 + 0.2, None]
    name = 'a"; drop schema public; --%s {} é'
    quoted = '"' + name.replace('"', '""') + '"'
    warehouse = write_marts(
        tmp_path / "odd.duckdb",
        numbers="select unnest([]::double[]) as x",
        texts="select '' as x limit 0",
        nul="select 'a' || chr(0) || 'b' as x",
        kinds=f"""select 'nan'::double as {quoted}, -('nan'::double) as negated,
            {10**38}::hugeint as huge, 12.345::decimal(20, 3) as exact, date '9999-12-31' as day,
            timestamp '2020-01-02 03:04:05.678901' as moment,
            ['a"\\', null, 'NULL', '', '{{,}}'] as texts, [1.5e0] as numbers, []::int[] as empty,
            null::int[] as absent, {{'k': 1}} as nested""",
    )
    with duckdb.connect(warehouse) as connection:
        connection.execute("insert into marts.texts select unnest(?)", [texts])
        connection.execute("insert into marts.numbers select unnest(?)", [numbers])
        connection.execute("comment on column marts.texts.x is 'It''s 5%s \\ {}'")
    for _ in range(2):
        db.export(warehouse, name)
    assert db.sql(f"select x from {quoted}.texts order by ctid") == [(x,) for x in texts]
    assert db.sql(f"select x from {quoted}.numbers order by ctid") == [(x,) for x in numbers]
    assert db.sql(f"select col_description('{quoted}.texts'::regclass, 1)") == [("It's 5%s \\ {}",)]
    [(nan, negated, *rest)] = db.sql(f"select * from {quoted}.kinds where {quoted} = 'NaN'")
    assert math.isnan(nan) and math.isnan(negated)
    assert rest == [
        *(10**38, Decimal("12.345"), date(9999, 12, 31), datetime(2020, 1, 2, 3, 4, 5, 678901)),
        *(['a"\\', None, "NULL", "", "{,}"], [1.5], [], None, "{'k': 1}"),
    ]
    assert db.sql(f"select x from {quoted}.nul") == [("a␀b",)]
    assert "replaced by ␀ in nul." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "message"), [("é" * 32, "has 64 bytes"), ("", "has 0 bytes"), ("pg_temp", "reserves")]
)
def test_a_name_that_the_server_would_not_keep_is_refused(db, editions, name, message):
    with pytest.raises(InputError, match=message):
        db.export(editions[1], name)


def test_polling_readers_see_one_edition_or_the_next_and_no_error(db, editions):
    db.export(editions[1])

    def poll(isolation):
        seen = []
        with db.connect() as reader:
            while state(3) not in seen and not is_over:
                reader.execute(f"begin isolation level {isolation}")
                found = reader.execute(STATE).fetchall()
                if isolation != "read committed":
                    assert reader.execute(STATE).fetchall() == found
                reader.execute("commit")
                seen += [found] * (found not in seen[-1:])
                progress[isolation] = found
        return seen

    levels, progress, is_over = ["read committed", "repeatable read", "serializable"], {}, False
    with ThreadPoolExecutor(3) as pool:
        readers = [pool.submit(poll, level) for level in levels]
        try:
            for number in (1, 2, 3):
                db.export(editions[number])
                while list(progress.values()) != [state(number)] * 3:
                    if any(reader.done() and reader.exception() for reader in readers):
                        break
                    time.sleep(0.01)
        finally:
            is_over = True
    assert [reader.result() for reader in readers] == [[state(1), state(2), state(3)]] * 3


def test_an_older_snapshot_keeps_the_old_rows_of_tables_that_it_has_not_read(db, editions):
    db.export(editions[1])
    with db.connect() as reader:
        reader.execute("begin isolation level repeatable read; select 1")
        db.export(editions[3])
        assert reader.execute(STATE).fetchall() == state(1)
        assert reader.execute("select * from indexhouse.fct_later").fetchall() == []


def test_grants_and_views_outlast_marts_and_columns_that_come_and_go(db, editions, capsys):
    db.export(editions[1])
    reader = db.role()
    db.sql(f"""
        create view mine as select max(level) from indexhouse.fct_index_levels;
        create materialized view kept as select max(weight) from indexhouse.fct_holdings;
        create index my_index on indexhouse.fct_holdings (trade_date);
        create table indexhouse.notes as select 'mine' as note;
        grant usage on schema indexhouse, public to {reader};
        grant select on all tables in schema indexhouse, public to {reader}""")
    db.export(editions[3])
    assert db.sql("select distinct added from indexhouse.fct_holdings", reader) == [("new",)]
    db.sql("create view later as select * from indexhouse.fct_later")
    assert db.sql("select * from later") == [(3,)]

    db.export(editions[2])
    assert (
        "empty: fct_later, fct_holdings.added, fct_index_levels.added." in capsys.readouterr().err
    )
    db.sql("refresh materialized view kept")
    assert db.sql(STATE, reader) == state(2)
    assert db.sql("select * from mine, kept, indexhouse.notes", reader) == [(2, 2, "mine")]
    assert db.sql("select distinct added from indexhouse.fct_holdings") == [(None,)]
    assert db.sql("select * from later") == []
    assert db.sql("select count(*) from pg_indexes where indexname = 'my_index'") == [(1,)]


def test_the_manuals_export_and_grants_let_a_reader_see_later_marts(db, editions, tmp_path):
    page, reader = "docs/operate/bi-tools.md", db.role()
    (tmp_path / "indexhouse.duckdb").symlink_to(editions[1])
    in_a_shell(re.sub(r"postgresql://\S+", f"'{db.url()}'", texts(page, "sh")[0]), tmp_path)
    db.sql(texts(page, "postgresql")[0].replace("analysts", reader))
    assert db.sql(STATE, reader) == state(1)
    db.export(editions[3])
    assert db.sql("select * from indexhouse.fct_later", reader) == [(3,)]


def test_a_table_that_is_renamed_to_keep_it_is_left_alone(db, editions):
    db.export(editions[1])
    db.sql("alter table indexhouse.fct_index_levels rename to kept")
    db.export(editions[2])
    assert db.sql("select level from indexhouse.kept") == [(1,)]
    assert db.sql(STATE) == state(2)


def test_a_new_column_gives_way_to_a_long_reader(db, editions, monkeypatch):
    monkeypatch.setattr(schema, "LOCK_SECONDS", 0.05)
    monkeypatch.setattr(schema, "LOCK_TRIES", 2)
    db.export(editions[1])
    with db.connect() as reader:
        reader.execute("begin; select count(*) from indexhouse.fct_index_levels")
        # An export that adds no column does not even wait.
        db.export(editions[2])
        with pytest.raises(BuildFailed, match="fct_index_levels needs the new columns added"):
            db.export(editions[3])
        assert reader.execute(STATE).fetchall() == state(2)


@contextmanager
def halfway(db, warehouse):
    """An export that has replaced the holdings, and is held inside its COPY of the levels."""
    db.sql("""
        create function hold() returns trigger language plpgsql
            as 'begin perform pg_advisory_xact_lock(1); return new; end';
        create trigger hold before insert on indexhouse.fct_index_levels
            for each row execute function hold()""")
    command = [*COMMAND, "export", "--to", db.url(), "--warehouse", warehouse]
    with db.connect() as holder:
        holder.execute("select pg_advisory_lock(1)")
        process = subprocess.Popen(
            command, env=environment(), stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
        )
        try:
            [(backend,)] = db.wait_for(WAITING)
            yield process, backend
        finally:
            process.kill()
            process.communicate()
    db.wait_for(f"select 1 where not exists (select from pg_stat_activity where pid = {backend})")


@pytest.mark.parametrize(
    ("stop", "status"), [(signal.SIGKILL, -signal.SIGKILL), (signal.SIGTERM, 130), (None, 1)]
)
def test_a_kill_halfway_changes_nothing(db, editions, tmp_path, stop, status):
    db.export(editions[1])
    with halfway(db, write_edition(tmp_path / "next", 2, dim_new="select 1")) as (process, backend):
        assert db.sql(STATE) == state(1)
        with pytest.raises(InputError, match="Another export to the schema indexhouse"):
            db.export(editions[2])
        if stop:
            process.send_signal(stop)
        else:
            db.sql(f"select pg_terminate_backend({backend})")
        printed, complaint = process.communicate(timeout=60)
        assert process.returncode == status, complaint
        assert f"Copying {SIZE + 5:,} rows" in printed and "Traceback" not in complaint
    assert db.sql(STATE) == state(1)
    assert db.sql("select to_regclass('indexhouse.dim_new')") == [(None,)]
    db.export(editions[2])
    assert db.sql(STATE) == state(2)


def test_a_failure_on_either_side_changes_nothing(db, editions, tmp_path, monkeypatch):
    db.export(editions[1])
    twice = "select 'X' as index_id, date '2000-01-01' as trade_date, 2e0 as level from range(2)"
    with pytest.raises(BuildFailed, match=r"(?s)duplicate key.*earlier marts are unchanged"):
        db.export(write_edition(tmp_path / "twice", 2, fct_index_levels=twice))

    with monkeypatch.context() as patch, pytest.raises(duckdb.Error, match="unreadable"):
        patch.setattr(
            rows, "_cell", lambda c: "error('unreadable')" if c.name == "level" else c.name
        )
        db.export(editions[2])

    db.sql("""
        create function skip() returns trigger language plpgsql as 'begin return null; end';
        create trigger skip before insert on indexhouse.fct_index_levels
            for each row execute function skip()""")
    with pytest.raises(BuildFailed, match="fct_index_levels has 2 rows, but PostgreSQL took 0"):
        db.export(editions[2])
    assert db.sql(STATE) == state(1)


@pytest.mark.parametrize("kind", ["table", "view", "materialized view"])
def test_it_replaces_nothing_that_it_did_not_make(db, editions, kind):
    db.sql(f"create schema indexhouse; create {kind} indexhouse.fct_holdings as select 7 as weight")
    with pytest.raises(InputError, match=r"indexhouse\.fct_holdings is in .* not a table that an"):
        db.export(editions[1])
    assert db.sql("select * from indexhouse.fct_holdings") == [(7,)]
    assert db.sql("select to_regclass('indexhouse.fct_index_levels')") == [(None,)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            """create table mine as select index_id, trade_date from indexhouse.fct_index_levels;
            alter table mine add foreign key (index_id, trade_date)
                references indexhouse.fct_index_levels on delete cascade""",
            "mine has a foreign key to indexhouse.fct_index_levels",
        ),
        (
            "alter table indexhouse.fct_holdings alter weight type real",
            "weight has the type real, but the mart's column has the type double precision",
        ),
    ],
)
def test_it_refuses_what_would_harm_other_rows_or_round_its_own(db, editions, change, message):
    db.export(editions[1])
    db.sql(change)
    with pytest.raises(InputError, match=message):
        db.export(editions[2])
    assert db.sql(STATE) == state(1)


def test_a_role_needs_only_a_schema_that_it_may_create_in(db, editions):
    role, other = db.role(), db.role()
    with pytest.raises(InputError, match=r"(?s)permission denied for database.*needs CREATE"):
        db.export(editions[1], user=role)
    db.sql("create schema indexhouse")
    with pytest.raises(InputError, match="permission denied for schema"):
        db.export(editions[1], user=role)
    db.sql(f"grant usage, create on schema indexhouse to {role}, {other}")
    for number in (1, 3):
        db.export(editions[number], user=role)
    with pytest.raises(InputError, match=f"belongs to the role {role}"):
        db.export(editions[2], user=other)
    assert db.sql(STATE) == state(3)


@pytest.fixture
def libpq(db, monkeypatch):
    """Whatever a URL leaves out leads to this server, and to no default of the machine."""
    for name in [name for name in os.environ if name.startswith("PG")]:
        monkeypatch.delenv(name)
    for name, value in {"HOST": HOST, "PORT": db.server.port, "USER": "postgres"}.items():
        monkeypatch.setenv(f"PG{name}", str(value))
    return monkeypatch


@pytest.mark.parametrize("source", ["variables", "service", "password file"])
def test_libpqs_variables_complete_a_bare_url(db, editions, libpq, tmp_path, source):
    file, password = tmp_path / "settings", db.server.password
    text, variables = {
        "variables": ("", {"PGPASSWORD": password}),
        "service": (
            f"[bi]\ndbname=postgres\npassword={password}\n",
            {"PGSERVICEFILE": file, "PGSERVICE": "bi"},
        ),
        "password file": (f"*:*:*:*:{password}\n", {"PGPASSFILE": file}),
    }[source]
    file.write_text(text)
    file.chmod(0o600)
    for name, value in variables.items():
        libpq.setenv(name, str(value))
    captured(lambda: export_to_postgres(editions[1], "postgresql://", "indexhouse"))
    assert db.sql(STATE) == state(1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--to postgresql://postgres:hunter2@{at}/postgres", "password authentication failed"),
        ("--to postgres://postgres:hunter2%40%2F@{at}", "password authentication failed"),
        ("--to postgresql://{at}/postgres?password=hunter2", "password authentication failed"),
        ("--to postgresql://postgres:hunter2%zz@{at}/postgres", "must be a URL"),
        ("--to postgresql://postgres:hunter2%ff@{at}/postgres", "must be a URL"),
        ("--to postgresql://postgres:a@{at}/hunter2@{at}/postgres", "must be a URL"),
        ("--to postgresql://{at}/hunter2@{at}/postgres", "must be a URL"),
        ("--to postgresql://{at}?password=hunter2@{at}", "must be a URL"),
        ("--to postgresql://{at}/postgres?password=a&hunter2", "must be a URL"),
        ("--to postgresql://127.0.0.1:hunter2/postgres", "must be a URL"),
        ("--to postgresql+psycopg://postgres:hunter2@{at}/postgres", "must be a URL"),
        ("--to password=hunter2", "must be a URL"),
        ("postgresql://postgres:hunter2@{at}/postgres", "right after --to"),
        ("--out=postgresql://postgres:hunter2@{at}/postgres", "right after --to"),
    ],
)
def test_no_password_is_shown_even_in_a_traceback(
    db, editions, libpq, tmp_path, arguments, message
):
    libpq.setenv("INDEXHOUSE_DEBUG", "1")
    typed = arguments.format(at=f"{HOST}:{db.server.port}").split()
    result = run("export", *typed, "--warehouse", editions[1], cwd=tmp_path)
    assert result.returncode and "Traceback" in result.stderr and message in result.stderr
    assert "hunter2" not in result.stdout + result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "Give --out with a folder for files, or --to"),
        ("--to x --out files", "Leave out --out"),
        ("--to x --date 2020-01-02", "Leave out --date"),
        ("--out files --since 2020-01-02", "made with --to"),
        ("--out files --schema mine", "made with --to"),
    ],
)
def test_options_that_do_not_go_together(tmp_path, arguments, message):
    result = run("export", *arguments.split(), cwd=tmp_path)
    assert result.returncode == 2 and message in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_without_psycopg_it_names_the_extra(editions, monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    monkeypatch.delitem(sys.modules, "indexhouse.desk.postgres.connecting")
    with pytest.raises(InputError, match=r"pip install '\.\[postgres\]'"):
        export_to_postgres(editions[1], "x", "indexhouse")
