"""Gives a Spark build a DuckDB file, so that the commands that read one need no second form.

Spark's tables are copied. Its views are Spark's SQL, so the plan makes them again on DuckDB.
"""

from collections.abc import Mapping
from pathlib import Path

from indexhouse.engines.duckdb_engine import duckdb_engine
from indexhouse.engines.plan import DEMO, Plan, load_plan
from indexhouse.progress import show_progress
from indexhouse.resources import Resources
from indexhouse.warehouse import TRIAL


def write_mirror(
    warehouse: Path,
    tables: Mapping[tuple[str, str], list[str]],
    plan: Plan,
    views: list[str],
    options: Mapping[str, object],
    resources: Resources,
) -> None:
    """`tables` has the Parquet files of each schema and name, and `views` names nodes."""
    warehouse.unlink(missing_ok=True)
    with duckdb_engine(warehouse, resources) as engine, show_progress() as progress:
        if options["synthetic"]:
            # That plan reads the golden seeds, and takes its inputs from the schema demo.
            plan, views = load_plan(DEMO, progress), [*views, "golden_levels"]
        progress.stage("Copying the results for the other commands")
        for (schema, name), files in tables.items():
            if options["synthetic"] and schema == "raw":
                schema, name = _as_generated(name)
            engine.connection.execute(f"create schema if not exists {schema}")
            engine.connection.execute(
                f"create table {schema}.{name} as from read_parquet(?, hive_partitioning = false)",
                [files],
            )
        engine.make(plan, views, options, progress)
        engine.finish()
        engine.publish()


def _as_generated(name: str) -> tuple[str, str]:
    return ("raw", TRIAL) if name == "index_definitions" else ("demo", f"demo_{name}")
