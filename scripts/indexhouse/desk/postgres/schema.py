"""Replaces the rows of a schema's tables in one transaction, with DELETE and COPY.

The tables themselves stay, and with them every grant, view and index. TRUNCATE or a swap of tables
would be cheaper, but needs locks that block readers and can deadlock with them, and shows an empty
table to a reader with an older snapshot.

A second export to the same schema stops at once. A mart or a column that the warehouse no longer
has is kept, empty, so that readers' views still work. A new column is added just before the copy.
That needs an exclusive lock, which is tried for two seconds at a time and for a minute in all.
"""

import time
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import chain

import psycopg
from psycopg.rows import class_row
from psycopg.sql import SQL, Composable, Identifier

from indexhouse.desk.postgres.connecting import Connection
from indexhouse.desk.postgres.rows import RowStream
from indexhouse.desk.postgres.tables import Column, Table
from indexhouse.errors import BuildFailed, InputError
from indexhouse.progress import BuildProgress

NAME_BYTES = 63
# The end of the comment on each table that an export made. It has the name, so that a table that
# someone has renamed to keep it is theirs.
MARK = "Each indexhouse export replaces the rows of {}."
# Readers queue behind a waiting ALTER, so it soon gives way. Autovacuum gives way after a second.
LOCK_SECONDS = 2.0
LOCK_TRIES = 15

RELATIONS = """
    select relname as name,
        case when relkind = 'r' then obj_description(c.oid, 'pg_class') end as comment,
        pg_get_userbyid(relowner) as owner, pg_has_role(relowner, 'usage') as is_owned,
        (
            select json_object_agg(attname, format_type(atttypid, atttypmod) order by attnum)
            from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped
        ) as types,
        (select min(conrelid::regclass::text) from pg_constraint where confrelid = c.oid)
            as referrer
    from pg_class as c join pg_namespace as n on n.oid = relnamespace where nspname = %s
"""


@dataclass(frozen=True)
class Relation:
    name: str
    comment: str | None
    owner: str
    is_owned: bool
    types: dict[str, str] | None
    #: A table with a foreign key to this one.
    referrer: str | None


class Schema:
    def __init__(self, server: Connection, name: str, tables: Sequence[Table]) -> None:
        self._server, self._name = server, name
        self._tables = {table.name: table for table in tables}
        if name.startswith("pg_"):
            raise InputError(
                f"The schema cannot be called '{name}', because PostgreSQL reserves names that "
                "start with pg_. Give another --schema."
            )
        columns = (column.name for table in tables for column in table.columns)
        for each in chain([name], self._tables, columns):
            # The server would silently cut it short.
            if not 0 < (size := len(each.encode())) <= NAME_BYTES:
                raise InputError(
                    f"The name '{each}' has {size} bytes, and PostgreSQL takes 1 to {NAME_BYTES}. "
                    "Choose another name."
                )
        info = server.info
        self._place = f"the database {info.dbname} at {info.host}:{info.port}"

    def __str__(self) -> str:
        return f"the schema {self._name} of {self._place}"

    def check(self) -> list[str]:
        """Refuse early what would be refused later, and name what the warehouse will not fill."""
        with self._transaction() as found:
            self._create(found)
            raise psycopg.Rollback
        filled = {name: {c.name for c in table.columns} for name, table in self._tables.items()}
        return sorted(found.keys() - filled.keys()) + [
            f"{name}.{column}"
            for name in sorted(found.keys() & filled.keys())
            for column in found[name]
            if column not in filled[name]
        ]

    def add_columns(self) -> None:
        """This alone shuts readers out, so it takes one table at a time, and lets go at once."""
        failures = 0
        while failures < LOCK_TRIES:
            with suppress(psycopg.errors.LockNotAvailable):
                with self._transaction() as found:
                    if not (lacking := self._lacking(found)):
                        return
                    name, columns = lacking[0]
                    self._run("set local lock_timeout = {}", round(LOCK_SECONDS * 1000))
                    for column in columns:
                        self._run("alter table {} add {}", self._id(name), _definition(column))
                continue
            failures += 1
            time.sleep(LOCK_SECONDS)
        raise BuildFailed(
            f"{name} needs the new columns {', '.join(column.name for column in columns)}, but "
            f"another session kept the table locked through {LOCK_TRIES} attempts. The earlier "
            "marts are unchanged. End that session's transaction, which pg_stat_activity shows, "
            "and export again."
        )

    def replace(
        self, stream: RowStream, counts: Mapping[str, int], progress: BuildProgress
    ) -> None:
        progress.stage("Replacing the marts")
        with self._transaction() as found:
            self._create(found)
            for name in found.keys() - self._tables.keys():
                self._run("delete from only {}", self._id(name))
            for number, (name, table) in enumerate(self._tables.items(), start=1):
                progress.step(name, number, len(self._tables))
                self._run("delete from only {}", self._id(name))
                if (copied := self._copy(table, stream)) != counts[name]:
                    raise BuildFailed(
                        f"{name} has {counts[name]:,} rows, but PostgreSQL took {copied:,}. The "
                        "earlier marts are unchanged. See whether a trigger on the table skips "
                        "rows."
                    )
                if table.key and name not in found:
                    kind = SQL("unique" if table.key.has_nulls else "primary key")
                    names = _names(table.key.columns)
                    self._run("alter table {} add {} ({})", self._id(name), kind, names)
            # Last, since a table with an uncommitted comment cannot be vacuumed.
            self._server.execute(SQL(";").join(self._comments()))

    @contextmanager
    def _transaction(self) -> Iterator[dict[str, dict[str, str]]]:
        """One that no other export runs beside, with the column types of the tables made so far."""
        with self._server.transaction():
            self._run("set local statement_timeout = 0")
            self._run("set local idle_in_transaction_session_timeout = 0")
            lock = zlib.crc32(f"indexhouse {self._name}".encode())
            if self._run("select pg_try_advisory_xact_lock({})", lock).fetchone() != (True,):
                raise InputError(f"Another export to {self} is running. Wait for it to end.")
            with self._server.cursor(row_factory=class_row(Relation)) as cursor:
                relations = cursor.execute(RELATIONS, [self._name]).fetchall()
            yield {each.name: each.types or {} for each in relations if self._is_ours(each)}

    def _is_ours(self, found: Relation) -> bool:
        """Raises if it stands in the way."""
        name, table = f"{self._name}.{found.name}", self._tables.get(found.name)
        if not (found.comment or "").endswith(MARK.format(found.name)):
            if table:
                raise InputError(
                    f"{name} is in {self._place}, and is not a table that an export made. Nothing "
                    "was changed. Rename or drop it, or give another --schema."
                )
            return False
        if not found.is_owned:
            raise InputError(
                f"{name} belongs to the role {found.owner}. Connect as that role or a member of "
                "it, or give another --schema."
            )
        if found.referrer:
            raise InputError(
                f"{found.referrer} has a foreign key to {name}, whose rows each export deletes. "
                "That would fail, or change your rows too. Drop the foreign key."
            )
        for column in table.columns if table else []:
            if (held := (found.types or {}).get(column.name, column.type)) != column.type:
                raise InputError(
                    f"{name}.{column.name} has the type {held}, but the mart's column has the "
                    f"type {column.type}. Alter the column's type, drop the table, or give "
                    "another --schema."
                )
        return True

    def _lacking(self, found: Mapping[str, dict[str, str]]) -> list[tuple[str, list[Column]]]:
        return [
            (name, columns)
            for name, table in self._tables.items()
            if name in found
            and (columns := [c for c in table.columns if c.name not in found[name]])
        ]

    def _create(self, found: Mapping[str, object]) -> None:
        # Even with IF NOT EXISTS, making a schema needs the right to.
        if not self._run("select from pg_namespace where nspname = {}", self._name).rowcount:
            self._run("create schema {}", Identifier(self._name))
        for name, table in self._tables.items():
            if name not in found:
                columns = SQL(", ").join(map(_definition, table.columns))
                self._run("create table {} ({})", self._id(name), columns)

    def _copy(self, table: Table, stream: RowStream) -> int:
        names = _names([column.name for column in table.columns])
        command = SQL("copy {} ({}) from stdin (format csv)").format(self._id(table.name), names)
        with self._server.cursor() as cursor:
            with cursor.copy(command) as copy:
                for block in stream.next_table():
                    copy.write(block)
            return cursor.rowcount

    def _comments(self) -> Iterator[Composable]:
        for name, table in self._tables.items():
            comment = f"{table.comment} {MARK.format(name)}".strip()
            yield SQL("comment on table {} is {}").format(self._id(name), comment)
            for column in table.columns:
                place = self._id(name, column.name)
                yield SQL("comment on column {} is {}").format(place, column.comment)

    def _id(self, *names: str) -> Identifier:
        return Identifier(self._name, *names)

    def _run(self, statement: str, *parts: object) -> psycopg.Cursor[tuple[object, ...]]:
        """With no parameters, so that a percent sign in a name is no placeholder."""
        return self._server.execute(SQL(statement).format(*parts))


def _definition(column: Column) -> Composable:
    return SQL("{} {}").format(Identifier(column.name), SQL(column.type))


def _names(names: Sequence[str]) -> Composable:
    return SQL(", ").join(map(Identifier, names))
