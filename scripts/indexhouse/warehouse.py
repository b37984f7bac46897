"""Opens a published warehouse, and refuses any file that is not one."""

from pathlib import Path

import duckdb

from indexhouse import __version__
from indexhouse.errors import InputError

FORMAT_VERSION = 1
SCHEMAS = {"raw", "demo", "seeds", "staging", "intermediate", "marts", "record", "dbt_test__audit"}


class WarehouseBusy(InputError):
    """Another program holds the file open for writing, which shuts out every reader."""


def open_published(path: Path) -> duckdb.DuckDBPyConnection:
    """A read-only connection on which `marts.<name>` resolves, whatever the file is called."""
    if not path.exists():
        raise InputError(
            f"There is no warehouse at {path}. Run `indexhouse build` first, "
            "or name another file with --warehouse."
        )
    connection = open_ours(path)
    if ("marts", "fct_index_levels") not in relations(connection):
        connection.close()
        raise InputError(f"{path} holds no finished build. Run `indexhouse build` first.")
    return connection


def open_ours(path: Path, shown_as: Path | None = None) -> duckdb.DuckDBPyConnection:
    """Like `open_published`, but content with a file that dbt has only begun."""
    name = shown_as or path
    if not _is_duckdb_file(path):
        raise _not_ours(name)
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    try:
        # An alias, because a file called marts.duckdb would hide the schema of that name.
        connection.execute(f"attach {literal(path.resolve())} as published (read_only)")
        connection.execute("use published")
        _check_format(connection, name)
    except duckdb.Error as error:
        connection.close()
        if any(sign in str(error) for sign in ("set lock", "used by another process")):
            raise WarehouseBusy(
                f"Another program has {name} open for writing. Close it there, or have it "
                f"connect read-only. ({error})"
            ) from error
        raise InputError(f"{name} cannot be read, and is left as it is: {error}") from error
    except InputError:
        connection.close()
        raise
    return connection


def relations(connection: duckdb.DuckDBPyConnection) -> set[tuple[str, str]]:
    """The schema and name of every table and view."""
    rows = connection.execute(
        """
        select schema_name, table_name from duckdb_tables() where not internal
        union all
        select schema_name, view_name from duckdb_views() where not internal
        """
    ).fetchall()
    return set(rows)


def literal(value: object) -> str:
    """A SQL string, for the statements that take no parameters."""
    return "'" + str(value).replace("'", "''") + "'"


def _is_duckdb_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


def _check_format(connection: duckdb.DuckDBPyConnection, name: Path) -> None:
    found = relations(connection)
    if ("record", "record_builds") not in found:
        # `dbt compile` leaves an empty file, and a partial `dbt build` one with no record yet.
        is_begun = ("seeds", "market_holidays") in found and {s for s, _ in found} <= SCHEMAS
        if found and not is_begun:
            raise _not_ours(name)
        return
    ((version,),) = connection.execute(
        "select coalesce(max(format_version), 0) from record.record_builds"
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
