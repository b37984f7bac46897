"""Leaves one row per key: drops gaps and repeats, and stops at rows that disagree."""

from collections.abc import Collection

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.checks.rules import NeedsRowNumbers
from indexhouse.loading.declaration import Table
from indexhouse.loading.values.names import shown
from indexhouse.loading.vendors.known import VENDOR_ROWS


class Clash(InputError):
    """Two rows with one key."""

    def __init__(self, fault: str, remedy: str, file: str | None, rows: tuple[int, int]) -> None:
        super().__init__(f"{fault} {remedy}")
        # The file is that of both rows, if there is one.
        self.fault, self.file, self.rows = fault, file, rows


def blank_nans(table: Table, target: str, connection: duckdb.DuckDBPyConnection) -> None:
    """NaN is how numeric programs write a missing value."""
    for name in (column.name for column in table.columns if column.data_type == "double"):
        # As DuckDB sorts NaN last, its statistics answer this without a scan.
        connection.execute(f"update {target} set {name} = null where {name} > 'inf'::double")


def drop_early_prices(table: Table, target: str, connection: duckdb.DuckDBPyConnection) -> None:
    """Drop prices from before the NYSE's calendar starts, with one issue for each security.

    A vendor's full history often starts earlier. A date before 1900 is probably mistyped, so it is
    kept for `check_cells` to reject.
    """
    early = (
        f"from {target} where trade_date >= '1900-01-01' "
        f"and trade_date < '{table['trade_date'].minimum}' and security_id is not null"
    )
    file = "min(source_file)" if has_origin(target, connection) else "null"
    connection.execute(
        f"""insert into raw.load_issues
        select 'prices', security_id, max(trade_date), 'prices_before_calendar',
            count(*) || ' rows from ' || min(trade_date), 'set_aside', {file}, null
        {early} group by security_id;
        delete {early}"""
    )


def drop_gaps(table: Table, target: str, connection: duckdb.DuckDBPyConnection) -> None:
    if table.gap is None:
        return
    empty = f"from {target} where {table.gap.name} is null"
    if target == VENDOR_ROWS:
        # The day's actions count even without a close.
        empty += " and coalesce(dividend, 0) = 0 and coalesce(split, 0) in (0, 1)"
    # Rates have no fixing on holidays, so a gap in them is not reported.
    if table.name not in ("rates", "fx_rates"):
        connection.execute(
            f"""insert into raw.load_issues
            select {_subject(table)}, 'missing_{table.gap.name}', null, 'set_aside',
                {_origin(target, connection)} {empty}"""
        )
    connection.execute(f"delete {empty}")


def drop_repeats(
    table: Table,
    target: str,
    connection: duckdb.DuckDBPyConnection,
    numbered: bool,
    without_ids: Collection[str] = (),
) -> None:
    """Keep one of each set of identical rows, and stop if two rows with one key differ.

    `without_ids` names the files that took their id from their name.
    """
    keys = ", ".join(key_of(table))
    if table.may_repeat or not connection.execute(_any_repeat(table, target, keys)).fetchall():
        return
    whole_row = ", ".join(_with_default(table, column.name) for column in table.columns)
    connection.execute(
        f"""create or replace temp table repeats as
        select
            rowid as place,
            *,
            min(rowid) over (partition by {keys}) as first_of_key,
            min(rowid) over (partition by {whole_row}) as first_alike,
            count(*) over (partition by {keys}) as copies
        from {target}
        where hash({keys}) in (select hash({keys}) from {target} group by all having count(*) > 1)
        qualify copies > 1"""
    )
    clash = connection.execute(
        "select first_of_key, place from repeats where first_alike > first_of_key "
        "order by place limit 1"
    ).fetchone()
    if clash:
        raise _disagreement(table, clash, connection, without_ids) if numbered else NeedsRowNumbers
    connection.execute(
        f"""insert into raw.load_issues
        select {_subject(table)}, 'repeated_row', copies || ' copies', 'used_once',
            {_origin(target, connection)}
        from repeats where place = first_of_key;
        delete from {target} where rowid in (select place from repeats where place > first_of_key);
        drop table repeats"""
    )


def _any_repeat(table: Table, target: str, keys: str) -> str:
    if table.name != "prices":
        return f"select 1 from {target} group by {keys} having count(*) > 1 limit 1"
    # One bit per day in groups of 64 days: several times quicker than a group per row.
    day = "(trade_date - date '1970-01-01')"
    return f"""select 1 from {target} group by security_id, {day} >> 6
        having count(*) > bit_count(bit_or(1::ubigint << ({day} & 63)::ubigint)) limit 1"""


def key_of(table: Table) -> list[str]:
    """The expressions in which any two rows differ."""
    return [
        _with_default(table, column.name)
        if column.key
        else f"case when action_type in {column.key_for} then {column.name} end"
        for column in table.columns
        if column.key or column.key_for
    ]


def _with_default(table: Table, name: str) -> str:
    default = table[name].default
    return name if default is None else f"coalesce({name}, '{default}')"


def _subject(table: Table) -> str:
    """The table, id and date under which an issue about a row is reported."""
    has_security = any(column.name == "security_id" for column in table.columns)
    subject = "security_id" if has_security else table.columns[0].name
    return f"'{table.name}', {subject}, {table.date.name if table.date else 'null'}"


def has_origin(target: str, connection: duckdb.DuckDBPyConnection) -> bool:
    return "source_row" in connection.table(target).columns


def _origin(target: str, connection: duckdb.DuckDBPyConnection) -> str:
    return "source_file, source_row" if has_origin(target, connection) else "null, null"


def _disagreement(
    table: Table,
    places: tuple[int, ...],
    connection: duckdb.DuckDBPyConnection,
    without_ids: Collection[str],
) -> InputError:
    names = [column.name for column in table.columns] + ["source_file", "source_row"]
    first, second = (
        dict(zip(names, row, strict=True))
        for row in connection.execute(
            f"select {', '.join(names)} from repeats where place in (?, ?) order by place", places
        ).fetchall()
    )
    key = " and ".join(
        f"{column.name} {shown(first[column.name])}"
        for column in table.columns
        if column.key and column.description and first[column.name] is not None
    )
    differing = [column for column in table.columns if first[column.name] != second[column.name]]
    name = next((column for column in differing if not column.key), differing[0]).name
    here, there = (
        "an empty cell" if row[name] is None else shown(row[name]) for row in (second, first)
    )
    elsewhere = "" if first["source_file"] == second["source_file"] else f"{first['source_file']}, "
    remedy = "Keep the correct row and delete the other."
    if elsewhere and name == "close":
        remedy += (
            " If the files differ because a vendor has adjusted them, pass --closes "
            "split-adjusted or --closes adjusted."
        )
    elif not elsewhere and first["source_file"] in without_ids:
        remedy = (
            "No id column was found, so the file's name was used as the id. If the file holds "
            f"several securities, name their column {table.columns[0].name}. If not, delete the "
            "row that is wrong."
        )
    return Clash(
        f"{second['source_file']}, row {second['source_row']}, column {name}: {here} disagrees "
        f"with {there} in {elsewhere}row {first['source_row']}. Both rows are for {key}.",
        remedy,
        None if elsewhere else first["source_file"],
        (first["source_row"], second["source_row"]),
    )
