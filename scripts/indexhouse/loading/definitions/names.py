"""The measures and other names that a definition may use, and the work that they call for."""

from collections.abc import Collection, Mapping
from functools import cache
from typing import NamedTuple

import duckdb

from indexhouse.loading import declaration
from indexhouse.loading.definitions.keys import every_key, measure_settings
from indexhouse.project import seed_rows
from indexhouse.warehouse import relations

# The input column that gives each type of name, and how a message points to it.
INPUTS = {
    "measure": ("security_metrics", "metric"),
    "field": ("classifications", "scheme"),
    "universe": ("universe_members", "universe_id"),
    "rate": ("rates", "rate_id"),
}
# The names that the inputs have, by type. A type that is absent cannot be checked yet.
Supplied = Mapping[str, Collection[str]]


class Measure(NamedTuple):
    kind: str
    work: str = ""
    default_days: str = ""
    default_months: str = ""
    yields_to_metric: bool = False


@cache
def built_in_measures() -> dict[str, Measure]:
    measures = {
        row["measure"]: Measure(
            row["kind"],
            row["work"],
            row["default_days"],
            row["default_months"],
            yields_to_metric=row["yields_to_metric"] == "true",
        )
        for row in seed_rows("reference/measure_definitions.csv")
    }
    for row in seed_rows("reference/factor_definitions.csv"):
        measures[row["factor"]] = Measure("factor", row["work"])
    for column in declaration.table("fundamentals").columns:
        if column.data_type == "double":
            measures[column.name] = Measure("report", "reports figures", yields_to_metric=True)
    return measures


def built_in_fields() -> list[str]:
    columns = declaration.table("securities").columns
    return [column.name for column in columns if column.data_type != "date"]


def supplied_names(connection: duckdb.DuckDBPyConnection) -> Supplied:
    present = relations(connection)
    return {
        kind: {
            name
            for (name,) in connection.execute(
                f"select distinct {column} from raw.{table}"
            ).fetchall()
        }
        if ("raw", table) in present
        else set()
        for kind, (table, column) in INPUTS.items()
    }


def synthetic_names() -> Supplied:
    metrics = declaration.table("security_metrics")["metric"].values
    return {"measure": [*metrics, "esg_score"], "field": ()}


def named_measures(
    connection: duckdb.DuckDBPyConnection, table: str = "index_definitions"
) -> set[str]:
    query = f"select value from raw.{table} where list_contains(?, setting)"
    return {measure for (measure,) in connection.execute(query, [measure_settings()]).fetchall()}


def work_of(connection: duckdb.DuckDBPyConnection, table: str) -> set[str]:
    """The tags of the models that only some definitions need, as far as these do."""
    given = connection.execute(f"select distinct setting from raw.{table}").fetchall()
    named = named_measures(connection, table)
    work = [key.work for key in every_key() if (key.setting,) in given]
    work += [measure.work for name, measure in built_in_measures().items() if name in named]
    return set(" ".join(work).split())
