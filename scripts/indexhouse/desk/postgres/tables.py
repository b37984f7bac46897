"""Describes each mart as a table of PostgreSQL: its types, comments and key, and its rows.

The key comes from the mart's `unique_key` test. It is a unique constraint instead of a primary key
if the test's `meta` says `has_nulls`. PostgreSQL cannot store the character NUL, so the export
writes a visible symbol in its place, with a warning.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from indexhouse.desk.lookup import find_index, portfolios_of, series_under
from indexhouse.desk.writers import identifier
from indexhouse.errors import InputError
from indexhouse.loading.declaration import read_project_yaml
from indexhouse.marts import Marts
from indexhouse.project import project_dir
from indexhouse.warehouse import literal

# Those with a row for each holding and day, and the column that says whose holding it is.
DAILY_MARTS = {
    "fct_attribution": "index_id",
    "fct_index_weights": "index_id",
    "fct_holdings": "portfolio_id",
    "fct_open_holdings": "portfolio_id",
    "fct_pro_forma": "portfolio_id",
    "fct_upcoming_actions": "portfolio_id",
}
# Spelled as PostgreSQL's catalog spells them.
TYPES = {
    **{name: name.lower() for name in ("BOOLEAN", "SMALLINT", "INTEGER", "BIGINT", "DATE")},
    **dict.fromkeys(["TINYINT", "UTINYINT"], "smallint"),
    **dict.fromkeys(["USMALLINT", "UINTEGER"], "bigint"),
    **dict.fromkeys(["UBIGINT", "HUGEINT", "UHUGEINT"], "numeric(39,0)"),
    "FLOAT": "real",
    "DOUBLE": "double precision",
    "TIMESTAMP": "timestamp without time zone",
    "TIMESTAMP WITH TIME ZONE": "timestamp with time zone",
}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    comment: str | None


@dataclass(frozen=True)
class Key:
    columns: list[str]
    has_nulls: bool


@dataclass(frozen=True)
class Table:
    name: str
    comment: str
    columns: list[Column]
    key: Key | None
    #: DuckDB's SQL, from the word `from` on.
    rows: str


@dataclass(frozen=True)
class Limit:
    condition: str
    sentence: str


def daily_rows(
    marts: Marts, since: date | None, index_ids: Sequence[str]
) -> dict[str, list[Limit]]:
    """What --since and --index leave of each daily mart."""
    limits: dict[str, list[Limit]] = {name: [] for name in DAILY_MARTS}
    if since:
        last = marts.row("select max(trade_date) as day from marts.fct_index_levels")["day"]
        if last and since > last:
            raise InputError(
                f"--since {since} is after the last level, which is dated {last}. Give an earlier "
                "date."
            )
        for each in limits.values():
            each.append(Limit(f"trade_date >= date '{since}'", f"This copy starts on {since}."))
    if index_ids:
        chosen = [find_index(marts, text) for text in index_ids]
        series = {row["index_id"] for index in chosen for row in series_under(marts, index)[0]}
        ids = {"index_id": series, "portfolio_id": portfolios_of(marts, series)}
        sentence = f"This copy is only for {', '.join(sorted(series))}."
        for name, column in DAILY_MARTS.items():
            limits[name].append(Limit(_is_among(column, ids[column]), sentence))
    return limits


def tables_of(marts: Marts, limits: dict[str, list[Limit]]) -> list[Table]:
    declared = _declared_marts()
    return [
        _table(marts, name, declared.get(name, {}), limits.get(name, [])) for name in marts.names
    ]


def _table(marts: Marts, name: str, declared: dict[str, Any], limits: list[Limit]) -> Table:
    """The declaration has the comments that format version 1 and a Spark build lack."""
    place = "database_name = current_database() and schema_name = 'marts'"
    described = {column["name"]: column["description"] for column in declared.get("columns", [])}
    columns = [
        Column(row["name"], _type(row["data_type"]), row["comment"] or described.get(row["name"]))
        for row in marts.rows(
            f"""
            select column_name as name, data_type, comment from duckdb_columns()
            where {place} and table_name = $name order by column_index
            """,
            name=name,
        )
    ]
    comment = marts.row(
        f"""
        select comment from duckdb_tables() where {place} and table_name = $name
        union all select comment from duckdb_views() where {place} and view_name = $name
        """,
        name=name,
    )["comment"] or declared.get("description", "")
    conditions = " and ".join(limit.condition for limit in limits) or "true"
    return Table(
        name,
        " ".join([comment, *(limit.sentence for limit in limits)]),
        columns,
        _key(declared, columns),
        f"from marts.{identifier(name)} where {conditions}",
    )


def _type(duckdb_type: str) -> str:
    """A list of plain values is an array. What has no counterpart is text."""
    if items := re.fullmatch(r"([A-Z ]+|DECIMAL\(.*\))\[\]", duckdb_type):
        return f"{_type(items[1])}[]"
    if digits := re.fullmatch(r"DECIMAL(\(.*\))", duckdb_type):
        return f"numeric{digits[1]}"
    return TYPES.get(duckdb_type, "text")


def _key(declared: dict[str, Any], columns: list[Column]) -> Key | None:
    """The declared key, unless a build may break it or the mart is from before it."""
    for test in declared.get("data_tests", []):
        if "indexhouse.unique_key" in test:
            key = test["indexhouse.unique_key"]
            names, config = key["arguments"]["columns"], key.get("config", {})
            if config.get("severity") != "warn" and {*names} <= {each.name for each in columns}:
                return Key(names, config.get("meta", {}).get("has_nulls", False))
    return None


def _declared_marts() -> dict[str, dict[str, Any]]:
    return {
        model["name"]: model
        for path in (project_dir() / "models/marts").rglob("_models.yml")
        for model in read_project_yaml(path)["models"]
    }


def _is_among(column: str, values: Iterable[str]) -> str:
    listed = ", ".join(map(literal, sorted(values)))
    return f"{column} in ({listed})" if listed else "false"
