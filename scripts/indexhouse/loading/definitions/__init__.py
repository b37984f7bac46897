"""Turns index definitions, one YAML file each, into rows of index_definitions.

A file's form and each value's type are checked here. What needs other keys or the inputs is checked
in SQL, which serves a dbt user's rows too.
"""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.definitions.documents import read_document
from indexhouse.loading.definitions.keys import keys_under
from indexhouse.loading.definitions.settings import settings_of, spelled
from indexhouse.loading.folder import InputFile
from indexhouse.loading.rows import append_rows
from indexhouse.warehouse import relations


def load_definitions(
    files: Sequence[InputFile],
    target: str,
    connection: duckdb.DuckDBPyConnection,
    encoding: str | None,
    scratch: Path,
) -> None:
    """Add the files' rows to the table `target`, which is made if it is absent."""
    connection.execute(
        f"""create schema if not exists raw; create table if not exists {target} (
            definition_id text, setting text, item text, value text,
            source_file text, source_row bigint
        )"""
    )
    owners = dict(connection.execute(f"select definition_id, source_file from {target}").fetchall())
    schemes = set()
    if ("raw", "classifications") in relations(connection):
        found = connection.execute("select distinct scheme from raw.classifications").fetchall()
        schemes = {scheme for (scheme,) in found}
    rows: list[tuple[object, ...]] = []
    for file in files:
        text, document = read_document(file, encoding, scratch)
        settings = spelled(settings_of(document, keys_under(""), file.name), schemes)
        own_id = next((each for each in settings if each.setting == "id"), None)
        if own_id is None:
            raise InputError(f"{file.name} has no id. Add a line such as `id: MINE`.")
        if own_id.value in owners:
            raise InputError(
                f"{file.name}, line {own_id.line}: {owners[own_id.value]} has the id "
                f"{own_id.value} too. Give each definition its own."
            )
        owners[own_id.value] = file.name
        rows += [(own_id.value, *each[:3], file.name, each.line) for each in settings]
        rows.append((own_id.value, "text", None, text.strip(), file.name, 1))
    append_rows(connection, target, rows, scratch)


def named_measures(
    connection: duckdb.DuckDBPyConnection, table: str = "index_definitions"
) -> set[str]:
    query = f"select value from raw.{table} where setting like '%.measure'"
    return {measure for (measure,) in connection.execute(query).fetchall()}
