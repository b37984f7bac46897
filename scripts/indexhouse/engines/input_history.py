"""The inputs as each build saw them.

The warehouse holds the latest inputs in the schema `raw`, and the record holds each build's changes
to them. Undoing those changes gives the inputs of an earlier build.
"""

import hashlib
import json
from collections.abc import Sequence

import duckdb
from duckdb import DuckDBPyConnection

from indexhouse.loading.checks.keys import key_of
from indexhouse.loading.declaration import Table, input_tables
from indexhouse.marts import fetch_rows
from indexhouse.warehouse import PUBLISHED, literal, relations


def first_kept_build(connection: DuckDBPyConnection) -> int | None:
    """The first build whose inputs the published warehouse can give back, if there is one."""
    found = relations(connection, PUBLISHED)
    if not {("record", "record_builds"), ("raw", "prices")} <= found:
        return None
    builds = fetch_rows(connection, f"from {PUBLISHED}.record.record_builds order by build_id desc")
    if last := next((build for build in builds if build.get("inputs_checksum")), None):
        is_intact = _agree(last["inputs_checksum"], _checksum(connection, PUBLISHED))
        return int(last["inputs_since_build_id"]) if is_intact else None
    # Format version 1 kept no changes, but its last build left its inputs behind.
    last = next((build for build in builds if not build["is_synthetic"]), None)
    return int(last["build_id"]) if last and last["format_version"] == 1 else None


def carry_inputs(work: DuckDBPyConnection, also: Sequence[str] = ()) -> None:
    """Copy the published inputs into a build that loads none."""
    found = relations(work, PUBLISHED)
    for name in [*(table.name for table in input_tables()), "load_issues", "input_files", *also]:
        if ("raw", name) in found:
            work.execute("create schema if not exists raw")
            work.execute(f"create table if not exists raw.{name} as from {PUBLISHED}.raw.{name}")


def hand_over_changes(work: DuckDBPyConnection, catalog: str) -> None:
    """Write the tables from which this build's inputs enter the record."""
    first_build = first_kept_build(work)
    work.execute(
        "insert into raw.input_history values (?, ?)",
        [_checksum(work, catalog), first_build],
    )
    if first_build is not None:
        changes = (_changes(work, catalog, table) for table in input_tables())
        work.execute(f"insert into raw.input_changes {' union all '.join(changes)}")


def rows_of_build(connection: DuckDBPyConnection, table: Table, build_id: int) -> str:
    """A query for one input of a build, which must be the first kept one or later."""
    latest = (
        f"select * exclude (source_file, source_row) from {_rows(connection, PUBLISHED, table)}"
    )
    if ("record", "record_input_changes") not in relations(connection, PUBLISHED):
        return latest
    types = literal(json.dumps({column.name: column.data_type for column in table.columns}))
    previous, new = (
        f"""select unnest(from_json({side}, {types})) from {PUBLISHED}.record.record_input_changes
        where input_table = '{table.name}' and build_id > {build_id} and {side} is not null"""
        for side in ("previous_row", "new_row")
    )
    return f"({latest} union all {previous}) except all {new}"


def _rows(connection: DuckDBPyConnection, catalog: str, table: Table) -> str:
    """The table with every declared column and its origin, whichever of them it has."""
    types = {column.name: column.data_type for column in table.columns}
    origin = {"source_file": "string", "source_row": "bigint"}
    source, present = "(select 1 where false)", set()
    if ("raw", table.name) in relations(connection, catalog):
        source = f"{catalog}.raw.{table.name}"
        present = {name.lower() for name in connection.sql(f"from {source}").columns}
    if table.may_repeat:
        present -= origin.keys()
    columns = ", ".join(
        f"{name if name in present else 'null'}::{kind} as {name}"
        for name, kind in (types | origin).items()
    )
    return f"(select {'distinct' if table.may_repeat else ''} {columns} from {source})"


def _changes(work: DuckDBPyConnection, catalog: str, table: Table) -> str:
    """A query for the rows that the table has gained, changed or lost."""
    names = [column.name for column in table.columns]
    keys = names if table.may_repeat else key_of(table)
    keyed = ", ".join(f"{key} as key_{number}" for number, key in enumerate(keys))
    old, new = (
        f"(select *, {keyed}, struct_pack({', '.join(names)}) as whole "
        f"from {_rows(work, each, table)})"
        for each in (PUBLISHED, catalog)
    )
    same_key = " and ".join(
        f"old.key_{n} is not distinct from new.key_{n}" for n in range(len(keys))
    )
    subject = next((name for name in names if name in ("security_id", "company_id")), None)

    def either(name: str | None) -> str:
        return f"coalesce(new.{name}, old.{name})" if name else "null"

    return f"""
        select '{table.name}' as input_table, {either(subject)}::text as security_id,
            {either(table.date.name if table.date else None)}::date as row_date,
            to_json(old.whole)::text as previous_row, to_json(new.whole)::text as new_row,
            {either("source_file")} as source_file,
            if(new.whole is null, old.source_row, new.source_row) as source_row
        from {old} as old full join {new} as new on {same_key}
        where old.whole is distinct from new.whole
    """


def _checksum(connection: DuckDBPyConnection, catalog: str) -> str:
    """The version of DuckDB, the number of input rows, and a digest of them."""
    found = relations(connection, catalog)
    sums = [
        connection.execute(
            f"select count(*), sum(hash(*columns(*))) from {catalog}.raw.{table.name}"
        ).fetchall()[0]
        for table in sorted(input_tables(), key=lambda table: table.name)
        if ("raw", table.name) in found
    ]
    digest = hashlib.sha256(repr(sums).encode()).hexdigest()[:16]
    return f"{duckdb.__version__} {sum(count for count, _ in sums)} {digest}"


def _agree(recorded: str, present: str) -> bool:
    """DuckDB's hash may change with its version, which leaves only the rows to count."""
    then, now = recorded.split(), present.split()
    return then == now if then[0] == now[0] else then[1] == now[1]
