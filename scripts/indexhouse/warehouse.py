"""Opens a published warehouse, and refuses any file that is not one."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb

from indexhouse import __version__
from indexhouse.errors import InputError
from indexhouse.resources import Resources

FORMAT_VERSION = 3
# An alias for the file, because one called marts.duckdb would hide the schema of that name.
PUBLISHED = "published"
# What the commands read of a Spark build, in its folder. Each build replaces it, so no warehouse
# may have this name by default.
SPARK_MIRROR = "spark_copy.duckdb"
# Definitions tried on the synthetic market stay apart from the inputs that a warehouse keeps.
TRIAL = "trial_definitions"
SCHEMAS = {"raw", "demo", "seeds", "staging", "intermediate", "marts", "record", "dbt_test__audit"}


class WarehouseBusy(InputError):
    """Another program holds the file open for writing, which shuts out every reader."""


def connect(settings: dict[str, Any], path: Path | str = ":memory:") -> duckdb.DuckDBPyConnection:
    """Without the progress bar that DuckDB would print at a prompt or in a notebook."""
    connection = duckdb.connect(path, config=settings)
    # A notebook without widgets has no bar, and refuses the setting.
    with suppress(duckdb.InvalidInputException):
        connection.execute("set enable_progress_bar = false")
    return connection


def open_published(path: Path, resources: Resources | None = None) -> duckdb.DuckDBPyConnection:
    """A read-only connection on which `marts.<name>` resolves, whatever the file is called."""
    path = path / SPARK_MIRROR if path.is_dir() and (path / SPARK_MIRROR).exists() else path
    if not path.exists():
        raise InputError(
            f"There is no warehouse at {path}. Run `indexhouse build` first, "
            "or name another file with --warehouse."
        )
    connection = open_ours(path, resources=resources)
    if ("marts", "fct_index_levels") not in relations(connection):
        connection.close()
        raise InputError(f"{path} holds no finished build. Run `indexhouse build` first.")
    return connection


def open_ours(
    path: Path, shown_as: Path | None = None, *, resources: Resources | None = None
) -> duckdb.DuckDBPyConnection:
    """Like `open_published`, but content with a file that dbt has only begun."""
    connection = connect((resources or Resources()).for_reading(path))
    try:
        attach_ours(connection, path)
    except InputError as error:
        connection.close()
        raise type(error)(str(error).replace(str(path), str(shown_as or path))) from error
    connection.execute(f"use {PUBLISHED}")
    return connection


def attach_ours(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    """Attach the file read-only. While it is attached, no program can write to it."""
    if not _is_duckdb_file(path):
        raise _not_ours(path)
    try:
        connection.execute(f"attach {literal(path.resolve())} as {PUBLISHED} (read_only)")
        _check_format(connection, path)
    except duckdb.Error as error:
        if any(sign in str(error) for sign in ("set lock", "used by another process")):
            raise WarehouseBusy(
                f"Another program has {path} open for writing. Close it there, or have it "
                f"connect read-only. ({error})"
            ) from error
        raise InputError(
            f"{path} cannot be read, and was not changed: {error}\nIf the file is damaged, "
            "restore it from a backup, or name another file with --warehouse."
        ) from error


def relations(
    connection: duckdb.DuckDBPyConnection, catalog: str | None = None
) -> set[tuple[str, str]]:
    """The schema and name of every table and view of a database, by default the current one."""
    rows = connection.execute(
        """
        select schema_name, table_name from (
            select database_name, schema_name, table_name from duckdb_tables() where not internal
            union all
            select database_name, schema_name, view_name from duckdb_views() where not internal
        ) where database_name = coalesce(?, current_database())
        """,
        [catalog],
    ).fetchall()
    return set(rows)


def filled_inputs(connection: duckdb.DuckDBPyConnection, catalog: str | None = None) -> set[str]:
    """The tables of the schema raw that have rows."""
    query = """
        select table_name from duckdb_tables() where schema_name = 'raw' and estimated_size > 0
            and database_name = coalesce(?, current_database())
    """
    return {name for (name,) in connection.execute(query, [catalog]).fetchall()}


def literal(value: object) -> str:
    """A SQL string, for the statements that take no parameters."""
    return "'" + str(value).replace("'", "''") + "'"


def _is_duckdb_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


def _check_format(connection: duckdb.DuckDBPyConnection, name: Path) -> None:
    found = relations(connection, PUBLISHED)
    if ("record", "record_builds") not in found:
        # `dbt compile` leaves an empty file, and a partial `dbt build` one with no record yet.
        is_begun = ("seeds", "market_holidays") in found and {s for s, _ in found} <= SCHEMAS
        if found and not is_begun:
            raise _not_ours(name)
        return
    ((version,),) = connection.execute(
        f"select coalesce(max(format_version), 0) from {PUBLISHED}.record.record_builds"
    ).fetchall()
    if version > FORMAT_VERSION:
        raise InputError(
            f"{name} has format version {version}, which is newer than the version "
            f"{FORMAT_VERSION} that Indexhouse {__version__} knows. It is left as it is. "
            "Upgrade Indexhouse, or name another file with --warehouse."
        )


def _not_ours(name: Path) -> InputError:
    return InputError(
        f"{name} is not an Indexhouse warehouse, and is left as it is. "
        "Name another file with --warehouse."
    )


@contextmanager
def scratch_database(resources: Resources) -> Iterator[duckdb.DuckDBPyConnection]:
    """An empty database in a temporary folder, for work that publishes no warehouse."""
    with tempfile.TemporaryDirectory("", "indexhouse-", resources.checked_spill_dir()) as name:
        folder = Path(name)
        with connect(resources.settings(folder / "spill"), folder / "work") as work:
            yield work
