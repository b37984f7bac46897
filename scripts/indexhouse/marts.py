"""Reads the marts of a warehouse as rows."""

from typing import Any

from duckdb import DuckDBPyConnection

from indexhouse.warehouse import relations

Row = dict[str, Any]


class Marts:
    """A published warehouse. Whatever the user typed reaches it only as a parameter."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection = connection
        self.names = sorted(name for schema, name in relations(connection) if schema == "marts")

    def execute(self, sql: str, **parameters: object) -> DuckDBPyConnection:
        """Run `sql`, which need not use every parameter."""
        return self.connection.execute(sql, used_by(sql, parameters))

    def rows(self, sql: str, **parameters: object) -> list[Row]:
        return rows_of(self.execute(sql, **parameters))

    def rows_if(self, mart: str, sql: str, **parameters: object) -> list[Row]:
        """No rows if the warehouse lacks this mart, as an older or a partial one may."""
        return self.rows(sql, **parameters) if mart in self.names else []

    def row(self, sql: str, **parameters: object) -> Row:
        """The first row, or an empty one."""
        return next(iter(self.rows(sql, **parameters)), {})

    def currency(self) -> str:
        """The market's. Format version 1 knew only dollars."""
        sql = "from marts.dim_parameters where strategy_id = 'market' and parameter = 'currency'"
        return str(self.row(sql).get("value", "USD"))

    def is_synthetic(self) -> bool:
        return bool(self.row("select is_synthetic from marts.dim_indices").get("is_synthetic"))

    def parts_of(self, index: Row) -> list[str]:
        """The ids right under an overlay or a blend, at any time."""
        if not index.get("is_blend"):
            return [index["underlying_id"]] if index.get("underlying_id") else []
        sql = "select distinct underlying_id from marts.fct_overlay_terms where index_id = $index"
        return sorted(row["underlying_id"] for row in self.rows(sql, index=index["index_id"]))

    def last_build(self) -> Row:
        """Empty where dbt has not got as far as the record."""
        if "fct_builds" not in self.names:
            return {}
        return self.row("from marts.fct_builds order by build_id desc limit 1")


def used_by(sql: str, parameters: dict[str, object]) -> dict[str, object]:
    return {name: value for name, value in parameters.items() if f"${name}" in sql}


def fetch_rows(connection: DuckDBPyConnection, sql: str, parameters: object = None) -> list[Row]:
    return rows_of(connection.execute(sql, parameters))


def rows_of(result: DuckDBPyConnection) -> list[Row]:
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]
