"""Finds the rows in which the marts of two warehouses differ beyond float noise."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from indexhouse.warehouse import literal

# Sums differ in their last digits with the order of their terms.
RELATIVE_NOISE, ABSOLUTE_NOISE = 1e-9, 1e-11
# These columns of fct_builds tell one run from another.
OF_THE_RUN = {
    "invocation_id",
    "built_at",
    "format_version",
    "indexhouse_version",
    "dbt_version",
    "project_sha256",
    "inputs_checksum",
}


def differences(old: Path, new: Path, ignored: frozenset[str] = frozenset()) -> Iterator[str]:
    """A line for each mart, column and row of `old` that `new` lacks, and each row that it adds.

    A new mart or column is no difference. `ignored` names further columns of fct_builds.
    """
    with duckdb.connect(config={"temp_directory": f"{new}.spill"}) as connection:
        connection.execute("set preserve_insertion_order = false; set enable_progress_bar = false")
        for name, path in (("old", old), ("new", new)):
            connection.execute(f"attach {literal(path)} as {name} (read_only)")
        old_marts, new_marts = _marts(connection, "old"), _marts(connection, "new")
        for mart, columns in old_marts.items():
            if mart not in new_marts:
                yield f"{mart} is gone."
            elif lost := [name for name in columns if new_marts[mart].get(name) != columns[name]]:
                yield f"{mart} has lost these columns, or changed their types: {', '.join(lost)}."
            else:
                skipped = OF_THE_RUN | ignored if mart == "fct_builds" else set()
                kept = {name: kind for name, kind in columns.items() if name not in skipped}
                yield from _rows(connection, mart, kept)


def _marts(connection: duckdb.DuckDBPyConnection, catalog: str) -> dict[str, dict[str, str]]:
    query = """
        select table_name, map(list(column_name order by column_index),
            list(data_type order by column_index))
        from duckdb_columns() where database_name = ? and schema_name = 'marts'
        group by table_name order by table_name
    """
    return dict(connection.execute(query, [catalog]).fetchall())


def _rows(
    connection: duckdb.DuckDBPyConnection, mart: str, columns: dict[str, str]
) -> Iterator[str]:
    """Rows are paired by all that is not a float, and rows alike in that by their order."""
    floats = [f'"{name}"' for name, kind in columns.items() if kind == "DOUBLE"]
    exact = [f'"{name}"' for name, kind in columns.items() if kind != "DOUBLE"]
    key, values = f"hash({', '.join(exact)})", "".join(f", {name}" for name in floats)
    differ = " or ".join(["sum(side) <> 0", *map(_differs, floats)])
    rows = " union all ".join(
        f"select {key} as key, {sign} as side {values} from {side}.marts.{mart}"
        for side, sign in (("old", -1), ("new", 1))
    )
    # Sorting every row would be slow, so only the keys whose rows are not all alike go on.
    connection.execute(
        f"""create or replace temp table suspects as
        select key from ({rows}) group by key having {differ}"""
    )
    if not connection.execute("from suspects limit 1").fetchall():
        return
    order = ", ".join([*(f"{name}::float" for name in floats), "side"])
    whole = ", ".join(f'"{name}"' for name in columns)
    sides = " union all ".join(
        f"""select struct_pack({whole})::text as whole, '{side}' as name, {key} as key,
        {sign} as side {values} from {side}.marts.{mart} where {key} in (from suspects)"""
        for side, sign in (("old", -1), ("new", 1))
    )
    query = f"""
        select unnest(list(name || ': ' || whole order by side))
        from (select *, row_number() over (partition by key, side order by {order}) as copy
            from ({sides}))
        group by key, copy having {differ} order by min(whole)
    """
    for (line,) in connection.execute(query).fetchall():
        yield f"{mart}, {line}"


def _differs(column: str) -> str:
    """A condition on a group of rows. A basis point is 10,000 times a fraction, noise included."""
    low, high = f"min({column})", f"max({column})"
    floor = ABSOLUTE_NOISE * (1e4 if column.endswith('_bp"') else 1)
    noise = f"{floor} + {RELATIVE_NOISE} * least(abs({low}), abs({high}))"
    return f"count({column}) not in (0, count(*)) or ({low} <> {high} and {high} - {low} > {noise})"
