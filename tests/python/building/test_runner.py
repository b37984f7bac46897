"""The runner, on plans of a few nodes."""

import os
import signal
import threading
from types import SimpleNamespace

import duckdb
import polars  # noqa: F401 (It changes how Ctrl-C arrives.)
import pytest

from indexhouse.engines import storage
from indexhouse.engines.plan import DEMO, Kind, Node, Plan
from indexhouse.engines.runner import run
from indexhouse.errors import is_interrupt

QUIET = SimpleNamespace(step=lambda *_: None)


def node(name, sql, *parents, kind=Kind.TABLE, tags=(), is_warning=False):
    meta = {"is_warning": is_warning}
    return Node(name, kind, "s", f"{name}.sql", sql, [*parents], [*tags], {"x": "int"}, {}, meta)


def prepared(*nodes):
    plan, connection = Plan(DEMO, {each.name: each for each in nodes}), duckdb.connect()
    storage.prepare(plan, connection)
    return plan, connection


def made(connection):
    query = "select table_name from information_schema.tables where table_schema = 's'"
    return {name for (name,) in connection.execute(query).fetchall()}


def test_a_node_that_is_left_out_has_no_rows_where_another_reads_it():
    plan, connection = prepared(
        node("unread", "select 1 as x", tags=["extra"]),
        node("read", "from s.unread", "unread", tags=["extra"]),
        node("fails", "select 1", "read", kind=Kind.TEST),
        node("both", "from s.read union all select 2", "read", "unread"),
    )
    assert run(plan, plan.without(["extra"]), connection, QUIET) == []
    assert made(connection) == {"read", "both"}
    assert connection.execute("from s.both").fetchall() == [(2,)]


@pytest.mark.parametrize("kind", [Kind.TABLE, Kind.SCRATCH, Kind.VIEW])
def test_a_part_of_the_graph_runs_again_on_the_rest_as_it_stands(kind):
    plan, connection = prepared(
        node("first", "select 1 as x"),
        node("second", "select x + 1 as x from s.first", "first", kind=kind),
        node("third", "select x * 10 as x from s.second", "second"),
    )
    run(plan, plan.nodes, connection, QUIET)
    connection.execute("update s.first set x = 4")
    assert run(plan, plan.downstream(["second"]), connection, QUIET) == []
    assert connection.execute("from s.third").fetchall() == [(50,)]


@pytest.mark.parametrize("is_warning", [False, True])
def test_a_failed_test_stops_what_reads_its_model_and_nothing_else(is_warning):
    plan, connection = prepared(
        node("tested", "from range(3) as t(x)"),
        node("guard", "from s.tested", "tested", kind=Kind.TEST, is_warning=is_warning),
        node("reader", "from s.tested", "tested"),
        node("apart", "select 1 as x"),
    )
    [failure] = run(plan, plan.nodes, connection, QUIET)
    assert (failure.node.name, failure.row_count) == ("guard", 3)
    assert made(connection) == {"tested", "apart"} | ({"reader"} if is_warning else set())


def test_an_error_names_its_node():
    plan, connection = prepared(node("bad", "select error('No.')"), node("next", "select 1", "bad"))
    [failure] = run(plan, plan.nodes, connection, QUIET)
    assert (failure.node.file, failure.error[-3:], made(connection)) == ("bad.sql", "No.", set())


def test_every_test_sees_the_record_as_the_last_build_left_it():
    plan, connection = prepared(
        node("one", "select 1 as x"),
        node("two", "from s.one", "one"),
        node("record", "select 2 as x", kind=Kind.RECORD),
        node("guard", "from s.record where x = 2", "one", "two", kind=Kind.TEST),
    )
    connection.execute("insert into s.record values (1)")
    assert run(plan, plan.nodes, connection, QUIET, workers=1) == []
    assert connection.execute("from s.record order by x").fetchall() == [(1,), (2,)]


def test_independent_nodes_run_side_by_side():
    plan, connection = prepared(node("a", "select meet() as x"), node("b", "select meet() as x"))
    both = threading.Barrier(2, timeout=30)
    connection.create_function("meet", lambda: both.wait(), [], "int", side_effects=True)
    assert run(plan, plan.nodes, connection, QUIET) == []


def test_ctrl_c_ends_a_query_that_would_never_finish():
    plan, connection = prepared(
        node("endless", "select sum(hash(range)) from range(1 << 30), range(1 << 30) b(y)")
    )
    timer = threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        run(plan, plan.nodes, connection, SimpleNamespace(step=lambda *_: timer.start()))
    assert made(connection) == set()


def test_an_error_that_follows_from_ctrl_c_is_an_interrupt():
    while_closing = duckdb.Error("Resource in use")
    assert not is_interrupt(while_closing)
    for cause in (KeyboardInterrupt(), RuntimeError("Query interrupted")):
        while_closing.__context__ = cause
        assert is_interrupt(while_closing)
