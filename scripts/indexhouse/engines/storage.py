"""The statements that store each kind of node on DuckDB."""

import uuid
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import UTC, datetime

import duckdb
from duckdb import DuckDBPyConnection

from indexhouse.engines.plan import Kind, Node, Plan
from indexhouse.project import project_dir
from indexhouse.warehouse import literal

_PARSED: dict[str, duckdb.Statement] = {}


def prepare(plan: Plan, connection: DuckDBPyConnection) -> None:
    """Give every input and table of the record all its columns, before any model reads one.

    This is also how the record of an earlier format version migrates.
    """
    present = dict(
        connection.execute(
            """select schema_name || '.' || table_name, list(lower(column_name))
            from duckdb_columns() where database_name = current_database() group by all"""
        ).fetchall()
    )
    statements = [f"create schema if not exists {schema}" for schema in schemas_of(plan)]
    for node in plan.of_kind(Kind.INPUT, Kind.RECORD):
        if node.relation not in present:
            statements.append(f"create table {node.relation} ({node.column_list})")
        statements += (
            f'alter table {node.relation} add column "{name}" {kind}'
            for name, kind in node.columns.items()
            if name not in present.get(node.relation, node.columns)
        )
    connection.execute("attach if not exists ':memory:' as scratch")
    together(statements, connection)


def schemas_of(plan: Plan) -> list[str]:
    return sorted({node.schema for node in plan.nodes.values() if node.kind != Kind.TEST})


def store_options(options: Mapping[str, object], connection: DuckDBPyConnection) -> None:
    row = {
        "invocation_id": str(uuid.uuid4()),
        "run_started_at": datetime.now(UTC).replace(microsecond=0, tzinfo=None),
        **{k: " ".join(v) if isinstance(v, list) else v for k, v in options.items()},
    }
    values = ", ".join(f"${name} as {name}" for name in row)
    connection.execute(f"insert into raw.run_options by name select {values}", row)


def store(node: Node, connection: DuckDBPyConnection) -> None:
    query, kind = f"(\n{node.sql}\n)", node.kind
    if (condition := node.meta.get("stored_if")) and connection.sql(condition).fetchall()[0][0]:
        kind = Kind.TABLE
    if kind == Kind.SEED:
        query = f"""from read_csv(
            {literal(project_dir() / node.file)}, columns = {node.columns}, auto_detect = false,
            header = true, delim = ',', quote = '"', escape = '"', hive_partitioning = false
        )"""
    if kind == Kind.SCRATCH:
        connection.execute(f"create or replace table scratch.main.{node.name} as {query}")
        query = f"from scratch.main.{node.name}"
    noun = "view" if kind in (Kind.VIEW, Kind.SCRATCH) else "table"
    insert = f"insert into {node.relation} by name {query}"
    if kind == Kind.RECORD:
        statements = [insert]
    elif kind == Kind.TABLE and node.comments:
        statements = [f"create or replace table {node.relation} ({node.column_list})", insert]
    else:
        statements = [f"create or replace {noun} {node.relation} as {query}"]
    for name, comment in node.comments.items():
        subject = f'column {node.relation}."{name}"' if name else f"{noun} {node.relation}"
        statements.append(f"comment on {subject} is {literal(comment)}")
    together(statements, connection)


def store_empty(nodes: Iterable[Node], connection: DuckDBPyConnection) -> None:
    together((empty_relation(node, node.columns) for node in nodes), connection)


def empty_relation(node: Node, columns: dict[str, str], quote: str = '"') -> str:
    """The statement that makes the node, with no rows, unless it is there.

    A view lets the planner drop whatever is joined to it. But dbt will not later seed over a view.
    """
    noun = "table" if node.kind == Kind.SEED else "view"
    nulls = ", ".join(f"null::{kind} as {quote}{name}{quote}" for name, kind in columns.items())
    return f"create {noun} if not exists {node.relation} as select {nulls} where false"


def leave_scratch(plan: Plan, connection: DuckDBPyConnection) -> None:
    """Have the view of each table in memory work its rows out, so that the file stands alone."""
    query = "select table_name from duckdb_tables() where database_name = 'scratch'"
    names = {name for (name,) in connection.execute(query).fetchall()}
    # The last go first, so that each is checked against tables and not a chain of views.
    nodes = [node for node in reversed(plan.nodes.values()) if node.name in names]
    views = (f"create or replace view {node.relation} as (\n{node.sql}\n)" for node in nodes)
    together(views, connection)


def together(statements: Iterable[str], connection: DuckDBPyConnection) -> None:
    try:
        for statement in ["begin", *statements, "commit"]:
            connection.execute(parsed(statement, connection))
    except BaseException:
        with suppress(duckdb.Error):
            connection.rollback()
        raise


def parsed(sql: str, connection: DuckDBPyConnection) -> duckdb.Statement:
    """Each trial runs the plan's statements again, and parsing is a fifth of their planning."""
    if sql not in _PARSED:
        [_PARSED[sql]] = connection.extract_statements(sql)
    return _PARSED[sql]
