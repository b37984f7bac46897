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
    key = f"hash(row({', '.join(exact)})::text)"
    order = f"order by {', '.join(f'{name}::float' for name in floats)}" if floats else ""
    old, new = (
        f"""(select {key} as key, row_number() over (partition by key {order}) as copy,
            {"".join(f"{name}, " for name in floats)} from {side}.marts.{mart}) as {side}"""
        for side in ("old", "new")
    )
    agree = "".join(
        f""" and (old.{name} is not distinct from new.{name} or coalesce(
            abs(old.{name} - new.{name}) <= {_least_gap(name)}
            + {RELATIVE_NOISE} * least(abs(old.{name}), abs(new.{name})), false))"""
        for name in floats
    )
    connection.execute(
        f"""create or replace temp table differing as
        select distinct key from {old} full join {new} using (key, copy)
        where not (old.copy is not null and new.copy is not null {agree})"""
    )
    if connection.execute("from differing limit 1").fetchall():
        listed = ", ".join(f'"{name}"' for name in columns)
        sides = (
            f"select struct_pack({listed})::text, '{side}' from {side}.marts.{mart} "
            f"where {key} in (from differing)"
            for side in ("old", "new")
        )
        for row, side in connection.execute(f"{' union all '.join(sides)} order by 1").fetchall():
            yield f"{mart}, {side}: {row}"


def _least_gap(column: str) -> float:
    """A basis point is a fraction times 10,000, and so is its noise."""
    return ABSOLUTE_NOISE * (1e4 if column.endswith('_bp"') else 1)
