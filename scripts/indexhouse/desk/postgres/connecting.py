"""Connects to PostgreSQL and explains its errors, without ever showing a password."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from indexhouse.errors import BuildFailed, IndexhouseError, InputError

Connection = psycopg.Connection[tuple[Any, ...]]

# With an @ elsewhere, libpq would take part of a password for a host or a database, and show it.
URL = re.compile(r"postgres(ql)?://([^@/?]*@)?[^@]*")


@contextmanager
def connected(url: str) -> Iterator[Connection]:
    if not _is_well_formed(url):
        raise InputError(
            "--to must be a URL such as postgresql://user@host:5432/database, with only libpq's "
            "own parameters after a ?. It is not shown here, as it may hold a password. Within a "
            "name or a password, write @ / ? & = % and a space as %40 %2F %3F %26 %3D %25 and %20, "
            "or give the password in PGPASSWORD."
        )
    try:
        connection = psycopg.connect(
            url,
            autocommit=True,
            client_encoding="utf8",
            fallback_application_name="indexhouse",
            # A pooler may give each transaction another session.
            prepare_threshold=None,
        )
    except psycopg.Error as error:
        raise InputError(
            f"Cannot connect to PostgreSQL: {str(error).strip()}\n"
            "Check --to, and any variables such as PGHOST, PGUSER and PGPASSWORD."
        ) from None
    # A snapshot taken before the lock is held could miss the rows of the export before.
    connection.isolation_level = psycopg.IsolationLevel.READ_COMMITTED
    try:
        yield connection
    except psycopg.Error as error:
        raise _explained(error) from error
    finally:
        connection.close()


def _is_well_formed(url: str) -> bool:
    """libpq's own complaint would quote the URL."""
    with suppress(psycopg.Error, UnicodeError):
        # Where the host is forgotten, the password stands in the place of the port.
        port = str(conninfo_to_dict(url).get("port", ""))
        return bool(URL.fullmatch(url) and re.fullmatch(r"[0-9,]*", port))
    return False


def _explained(error: psycopg.Error) -> IndexhouseError:
    cause = str(error).strip()
    if isinstance(error, psycopg.errors.InsufficientPrivilege):
        return InputError(
            f"PostgreSQL refused the export: {cause}\nThe role needs CREATE on the database, or "
            "USAGE and CREATE on a schema that is made for it and named with --schema."
        )
    # With no word from the server, the connection may have broken just after the commit.
    state = (
        "The earlier marts are unchanged"
        if error.sqlstate
        else "Either all the marts were replaced or none was. Export again to be sure"
    )
    return BuildFailed(f"The export to PostgreSQL failed: {cause}\n{state}.")
