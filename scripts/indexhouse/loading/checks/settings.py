"""Checks names of policies, parameters and issues against the seeds."""

from collections.abc import Collection

import duckdb

from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column
from indexhouse.loading.formats.sheet import Sheet
from indexhouse.loading.issues import Issue
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.columns import ColumnReader
from indexhouse.loading.values.names import bad_cell, nearest, plain, unknown
from indexhouse.loading.values.numbers import is_in_percent
from indexhouse.project import seed_rows


def spell_policies(connection: duckdb.DuckDBPyConnection) -> None:
    policies = [row["policy"] for row in seed_rows("reference/policies.csv")]
    _spell("basket_settings", "policy", policies, connection)


def check_currencies(connection: duckdb.DuckDBPyConnection) -> None:
    for file, row, text in connection.execute(
        "select source_file, source_row, currencies from raw.basket_settings "
        "where not regexp_full_match(currencies, '[A-Za-z]{3}([ ,;|/]+[A-Za-z]{3})*') order by all"
    ).fetchall():
        fault = "is not a list of currencies. Write three-letter codes with spaces, as in EUR GBP."
        raise bad_cell(file, row, "currencies", text, fault)


def unused_metrics(connection: duckdb.DuckDBPyConnection, named: Collection[str]) -> list[Issue]:
    """An issue for each metric that nothing reads. Stops at a misspelling of a built-in one."""
    known = declaration.table("security_metrics")["metric"].values
    issues = []
    for metric, (file, row) in connection.execute(
        "select metric, min((source_file, source_row)) from raw.security_metrics "
        "where metric not in (select unnest(?)) group by all order by all",
        [[*known, *named]],
    ).fetchall():
        if near := nearest(metric, known, cutoff=0.85):
            fault = (
                "is not used by any definition, and looks like a misspelling of the built-in "
                f"metric {near!r}. Correct it, or give your own metric a more distinct name."
            )
            raise bad_cell(file, row, "metric", metric, fault)
        issues.append(
            Issue("security_metrics", None, None, "metric_not_used", metric, "ignored", file, row)
        )
    return issues


def spell_acknowledgements(connection: duckdb.DuckDBPyConnection) -> None:
    kinds = [row["issue"] for row in seed_rows("reference/issue_kinds.csv")]
    _spell("acknowledgements", "issue", kinds, connection)
    # `indexhouse issues` puts an apostrophe before text that a spreadsheet would run.
    connection.execute(
        r"update raw.acknowledgements set security_id = "
        r"regexp_replace(security_id, '^''([=+\-@''])', '\1')"
    )


def spell_overrides(
    connection: duckdb.DuckDBPyConnection, sheets: dict[str, Sheet], options: ReadOptions
) -> None:
    """Give each parameter its exact name, and each value the plain form of its type."""
    seeded = [row for row in seed_rows("**/*_parameters.csv") if row["type"]]
    _spell("strategy_overrides", "parameter", [row["parameter"] for row in seeded], connection)
    overrides = connection.execute(
        "select source_file, source_row, parameter, value from raw.strategy_overrides "
        "where parameter is not null and value is not null order by all"
    ).fetchall()
    for file, row, parameter, value in overrides:
        column = _value_column([each for each in seeded if each["parameter"] == parameter])
        peers = [(each[1], each[3]) for each in overrides if each[0] == file]
        reader = ColumnReader(column, sheets[file], options, peers.__iter__)
        try:
            typed = reader.read(value)
        except Unreadable as fault:
            raise bad_cell(file, row, "value", value, f"for {parameter} {fault}") from None
        text = typed if isinstance(typed, str | None) else str(typed).lower().removesuffix(".0")
        connection.execute(
            "update raw.strategy_overrides set value = ? where source_file = ? and source_row = ?",
            [text, file, row],
        )


def _value_column(seeded: list[dict[str, str]]) -> Column:
    """How to read a parameter's value. Its range, which depends on the family, is tested in SQL."""
    name, kind = seeded[0]["parameter"], seeded[0]["type"]
    if kind in ("number", "integer"):
        return Column("value", "double", unit="percent" if is_in_percent(name) else "fraction")
    if kind in ("date", "boolean"):
        return Column("value", kind)
    choices = [choice for row in seeded for choice in row["choices"].split("|")]
    values: dict[str, list[str]] = {choice: [] for choice in choices} if all(choices) else {}
    return Column("choice", "string", required=True, values=values)


def _spell(
    table: str, column: str, valid: list[str], connection: duckdb.DuckDBPyConnection
) -> None:
    by_plain = {plain(name): name for name in valid}
    for file, row, name in connection.execute(
        f"select source_file, source_row, {column} from raw.{table} "
        f"where {column} not in (select unnest(?)) order by all",
        [valid],
    ).fetchall():
        if plain(name) not in by_plain:
            raise bad_cell(file, row, column, name, unknown(column, name, by_plain.values()))
        connection.execute(
            f"update raw.{table} set {column} = ? where {column} = ?", [by_plain[plain(name)], name]
        )
