"""Lets the lists that people write name a stock by a ticker in place of its id."""

from typing import NamedTuple

import duckdb

from indexhouse.loading import declaration
from indexhouse.loading.checks.keys import drop_repeats
from indexhouse.loading.folder import InputFile
from indexhouse.loading.imported import importer_of
from indexhouse.loading.values.names import bad_cell


class Naming(NamedTuple):
    table: str
    column: str
    # The first and last day that a row is about.
    start: str = "null::date"
    end: str = "null::date"
    rows: str = "true"


_NAMINGS = (
    Naming("baskets", "security_id", "effective_date", "effective_date"),
    Naming("fixed_reviews", "security_id", "effective_date - 35", "effective_date"),
    Naming("index_definitions", "value", rows="setting = 'universe.securities'"),
    Naming("index_definitions", "item", rows="setting = 'weight.fixed'"),
    Naming("index_definitions", "value", rows="setting = 'operations.versus'"),
    Naming("committee_decisions", "security_id", "effective_date - 7", "valid_to"),
    Naming("committee_decisions", "other_security_id", "effective_date", "effective_date"),
    Naming("universe_members", "security_id", "valid_from", "valid_to - 1"),
    Naming("classifications", "security_id", "valid_from", "valid_to - 1"),
    Naming("model_scores", "security_id", "as_of_date", "as_of_date"),
    Naming("security_metrics", "security_id", "as_of_date", "as_of_date"),
)
# These say what a security is, so a ticker in them would make a second one.
_DESCRIBING = ("prices", "securities", "corporate_actions", "shares", "fundamentals")
_HOLDERS = """
    create temp table holders as
    with spans as (
        select security_id, min(trade_date) as first_date, max(trade_date) as last_date
        from raw.prices group by all
    )
    select ticker, security_id as holder, first_date,
        nullif(last_date, (select max(last_date) from spans)) as last_date,
        max(coalesce(valid_from, first_date)) filter (valid_to is null) as held_since,
        ticker in (select security_id from spans) as is_an_id
    from raw.securities inner join spans using (security_id)
    where ticker <> security_id group by all
"""


def name_by_ids(files: dict[str, list[InputFile]], connection: duckdb.DuckDBPyConnection) -> None:
    """Replace each ticker with the id of the one security that has had it and trades at the time.

    This applies to the definitions and to the tables in `files`. raw.securities must be loaded
    first.

    A ticker that is itself an id with prices is left alone. If two securities have had the ticker
    and both trade at the row's date, the load stops, unless one of them has it both on that date
    and today. A definition has no date, so any two such securities stop it.
    """
    tables = {*files, "index_definitions"}
    if not connection.execute("from raw.securities where ticker <> security_id limit 1").fetchall():
        return
    connection.execute(_HOLDERS)
    if any(importer_of(file.path) for file in files.get("prices", [])):
        for name in (name for name in _DESCRIBING if name in files):
            _refuse_tickers(name, files[name], connection)
    for naming in _NAMINGS:
        if naming.table in tables and _rename(naming, connection):
            table = declaration.table(naming.table)
            drop_repeats(table, f"raw.{table.name}", connection, numbered=True)
    connection.execute("drop table holders; drop table if exists named")


def _refuse_tickers(
    table: str, files: list[InputFile], connection: duckdb.DuckDBPyConnection
) -> None:
    """Stop if the user's own file names a stock by its ticker, but an import uses another id."""
    if all(importer_of(file.path) for file in files):
        return
    column = declaration.table(table).columns[0].name
    found = connection.execute(
        f"""select source_file, source_row, {column}, holder
        from raw.{table} as given inner join holders
            on translate({column}, '.-/', '') = translate(holders.ticker, '.-/', '')
        where held_since is not null and source_file not in (select unnest(?))
            and {column} not in (select holder from holders)
        order by all limit 1""",
        [[file.name for file in files if importer_of(file.path)] or [""]],
    ).fetchone()
    if found:
        file, row, ticker, holder = found
        fault = (
            f"is the ticker of a security that was imported with the id {holder}, so the stock "
            f"would appear twice. Replace the ticker with {holder}."
        )
        again = " Or import Sharadar's tables again, so that they use the ids of your own files."
        raise bad_cell(file, row, column, ticker, fault + again * (table == "prices"))


def _rename(naming: Naming, connection: duckdb.DuckDBPyConnection) -> bool:
    """Whether any row changed."""
    table, column, start, end, rows = naming
    connection.execute(
        f"""create or replace temp table named as
        select given.rowid as place, source_file, source_row, ticker,
            -- Prefer a security that had the ticker on the row's date and still has it today.
            coalesce(
                list(holder order by holder) filter (held_since <= {start} and last_date is null),
                list(holder order by holder)
            ) as ids
        from raw.{table} as given inner join holders on {column} = ticker
        where {rows} and not is_an_id and coalesce({end} >= first_date, true)
            and coalesce({start} <= last_date, true)
        group by all"""
    )
    unclear = "select source_file, source_row, ticker, ids from named where len(ids) > 1"
    if found := connection.execute(f"{unclear} order by place limit 1").fetchone():
        file, row, ticker, ids = found
        fault = (
            f"has been the ticker of {' and of '.join(ids)}, so it is ambiguous. Replace it with "
            "the id of the security that you mean."
        )
        if file.endswith(".parquet") and "/holdings-" in file:
            fault += " Or import the holdings again, now that the folder has the prices."
        raise bad_cell(file, row, column, ticker, fault)
    changed = (
        f"update raw.{table} as given set {column} = ids[1] from named where place = given.rowid"
    )
    return connection.execute(changed).fetchall() != [(0,)]
