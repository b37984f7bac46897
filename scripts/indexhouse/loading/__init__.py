"""Reads users' files into typed tables in the schema raw.

There are four steps, each with its own package. A file is opened as a grid of cells (formats). Its
header is matched to the declared table, and its rows are inserted (layouts, values). Vendors'
adjusted closes are restated as traded (vendors). Finally the whole table is checked (checks).
"""

import hashlib
import re
from collections.abc import Collection, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.checks.labels import respell_labels
from indexhouse.loading.checks.near_ids import report_near_ids, report_other_ids
from indexhouse.loading.checks.settings import unused_metrics
from indexhouse.loading.definitions import load_definitions
from indexhouse.loading.definitions.files import find_definitions
from indexhouse.loading.definitions.names import named_measures, supplied_names
from indexhouse.loading.descriptions.files_yml import FilesYml, read_files_yml
from indexhouse.loading.folder import SETTINGS_FILES, InputFile, cannot_read, find_files, find_named
from indexhouse.loading.issues import Issue
from indexhouse.loading.layouts.file_ids import with_ids
from indexhouse.loading.loader import Loader, open_loader
from indexhouse.loading.market import load_settings, load_trading_days
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.tickers import name_by_ids

__all__ = ["LoadedFile", "LoadedTable", "ReadOptions", "load_folder", "read_table"]

_SETTINGS = ("strategy_overrides", "trading_days")
_DOWNLOADS = ("corporate_actions", "prices", "official_levels")


@dataclass(frozen=True)
class LoadedFile:
    # Relative to the input folder.
    path: str
    sha256: str


@dataclass(frozen=True)
class LoadedTable:
    name: str
    row_count: int
    # Empty for corporate actions that all came from vendors' price files.
    files: tuple[LoadedFile, ...]


def load_folder(
    folder: Path,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
    locate_up_to: int = 0,
    definitions: Sequence[InputFile] = (),
    kind: type[Loader] = Loader,
    given: Mapping[str, InputFile] | None = None,
) -> list[LoadedTable]:
    """Create raw.<table> for each table that has rows, and raw.load_issues.

    Each row keeps the name of its file and its row number. That doubles the time to load prices, so
    prices keep them only if their files have at most `locate_up_to` bytes. `definitions` are added
    to those in indices/. `given` has files to use instead of the folder's, under the name of a
    table or under `settings`.
    """
    issues: list[Issue] = []
    given, tables = given or {}, declaration.input_tables()
    try:
        found = find_files(folder, issues) | {name: [file] for name, file in given.items()}
        files = {table.name: found[table.name] for table in tables if table.name in found}
        if "prices" not in files:
            raise InputError(
                f"The input folder {folder} has no prices, which every build needs. Add "
                "prices.csv, prices.parquet or prices.xlsx, or a sub-folder named prices with "
                "one file for each stock."
            )
        defined = [*find_definitions(folder, issues), *definitions]
        settings = given.get("settings") or find_named(folder, SETTINGS_FILES)
        price_bytes = sum(file.path.stat().st_size for file in files["prices"])
    except OSError as error:
        raise cannot_read(error.filename, error) from None
    with open_loader(connection, options, kind) as loader, ThreadPoolExecutor(1) as background:
        # Hashing uses a second core while the first looks the files over.
        fingerprints = {name: background.submit(_fingerprints, files[name]) for name in files}
        described = loader.files_yml = read_files_yml(folder, options.encoding, loader.scratch)
        loader.report(issues + _described_in_vain(described, files, issues))
        loader.locates_prices = price_bytes <= locate_up_to
        for table in tables:
            connection.execute(f"drop table if exists raw.{table.name}")
        # Small files go first, so that their mistakes show at once. Downloads go last: their names
        # are matched to the other tables' ids, and prices cannot be restated without the actions.
        for name in (name for name in _SETTINGS if name in files):
            loader.load(declaration.table(name), with_ids(files[name], ()))
        market = load_settings(settings, loader)
        loader.is_nyse = market.is_nyse
        loader.options = replace(options, market_zone=market.zone, currency=market.currency)
        for name in (name for name in files if name not in _SETTINGS + _DOWNLOADS):
            loader.load(declaration.table(name), with_ids(files[name], ()))
        target, supplied = "raw.index_definitions", supplied_names(connection)
        load_definitions(defined, target, supplied, connection, options.encoding, loader.scratch)
        loader.report(list(respell_labels(files, connection)))
        if "security_metrics" in files:
            loader.report(unused_metrics(connection, named_measures(connection)))
        for name in (name for name in _DOWNLOADS if name in files):
            named = _named_securities(name, files, connection)
            loader.load(declaration.table(name), with_ids(files[name], named))
        described.check_headers()
        if "securities" in files:
            name_by_ids(files, connection)
        load_trading_days(market, loader)
    apart = {"index_definitions": defined, "strategy_overrides": [settings] if settings else []}
    for name, own in files.items():
        if described.file and any(described.describes(file.path) for file in own):
            apart[name] = [*apart.get(name, []), described.file]
    present = connection.execute(
        "select table_name from duckdb_tables() "
        "where schema_name = 'raw' and database_name = current_database()"
    ).fetchall()
    loaded = [
        LoadedTable(
            table.name,
            _row_count(table.name, connection),
            (fingerprints[table.name].result() if table.name in files else ())
            + _fingerprints(apart.get(table.name, [])),
        )
        for table in tables
        if (table.name,) in present
    ]
    for each in loaded:
        if each.row_count == 0 and each.name == "prices":
            name = files["prices"][0].name if len(files["prices"]) == 1 else "The sub-folder prices"
            is_filtered = any(described.of(file.path).only for file in files["prices"])
            since = ", or none from 1995 on, when the NYSE's calendar starts" * market.is_nyse
            remedy = (
                "Check which rows `only` keeps in files.yml"
                if is_filtered
                else "Add the daily closes"
            )
            raise InputError(f"{name} has no rows of prices{since}. {remedy}.")
        if each.row_count == 0:
            connection.execute(f"drop table raw.{each.name}")
    loaded = [each for each in loaded if each.row_count]
    for report in (report_near_ids, report_other_ids):
        report([declaration.table(each.name) for each in loaded], connection)
    return loaded


def load_stocks(files: dict[str, list[InputFile]], loader: Loader, named: Collection[str]) -> None:
    """Create raw.securities and raw.prices alone. Price files may be named after `named`."""
    loader.is_nyse = False
    loader.load(declaration.table("securities"), with_ids(files.get("securities", []), ()))
    described = loader.connection.execute("select security_id from raw.securities").fetchall()
    ids = {*named, *(each for (each,) in described)}
    for name in ("corporate_actions", "prices"):
        loader.load(declaration.table(name), with_ids(files.get(name, []), ids))


def read_table(
    path: Path, table: str, connection: duckdb.DuckDBPyConnection, options: ReadOptions
) -> LoadedTable:
    """Create raw.<table> from one file. The table is a declared input, or `quotes`."""
    files = [InputFile(path, path.name)]
    with open_loader(connection, options) as loader:
        loader.load(declaration.table(table), files)
    return LoadedTable(table, _row_count(table, connection), _fingerprints(files))


def _described_in_vain(
    described: FilesYml, files: dict[str, list[InputFile]], issues: list[Issue]
) -> list[Issue]:
    """An issue for each entry of files.yml that matches only files which belong to no table."""
    known = {file.name for own in files.values() for file in own} | {each.value for each in issues}
    return [
        Issue("prices", None, None, "file_not_read", name, "set_aside")
        for entry in described.entries
        if not entry.matches & known and not (name := min(entry.matches)).startswith("..")
    ]


def _named_securities(
    table: str, files: dict[str, list[InputFile]], connection: duckdb.DuckDBPyConnection
) -> set[str]:
    """The ids that a file of this table may be named after."""
    if table == "official_levels":
        return _named_series(files, connection)
    ids = {
        each
        for name in files.keys() & {"baskets", "securities", "universe_members"}
        for (each,) in connection.execute(f"select distinct security_id from raw.{name}").fetchall()
    }
    defined = connection.execute(
        "select coalesce(item, value) from raw.index_definitions "
        "where setting in ('universe.securities', 'weight.fixed')"
    ).fetchall()
    ids |= {each for (each,) in defined}
    if table == "corporate_actions":
        ids |= {file.own_id for file in with_ids(files["prices"], ids) if file.own_id}
    return ids


def _named_series(
    files: dict[str, list[InputFile]], connection: duckdb.DuckDBPyConnection
) -> set[str]:
    """The ids that a file of official_levels may be named after.

    These are the benchmarks and underlyings that definitions and baskets name, such as SPX. If
    files are named by return type, such as spx_pr.csv and spx_tr.csv, they also include SPX_PR and
    SPX_TR.
    """

    def values(settings: str, column: str) -> set[str]:
        query = "select if(setting = 'blend', item, value) from raw.index_definitions "
        query += f"where setting in ({settings})"
        query += f" union select {column} from raw.basket_settings" * ("basket_settings" in files)
        return {each for (each,) in connection.execute(query).fetchall() if each}

    names = values("'benchmark', 'operations.versus', 'underlying', 'blend'", "benchmark")
    currencies = " ".join(values("'currencies'", "currencies")).upper()
    codes = [f"_{code}" for code in re.findall("[A-Z]{3}", currencies)]
    ends = [kind + end for kind in ("_PR", "_TR", "_NTR") for end in ("", *codes)]
    series = {name + end for name in names for end in ends}
    typed = with_ids(files["official_levels"], series)
    # spx_ntr.csv fits SPX as well as SPX_NTR. It is SPX unless another return type has a file.
    if all("_NTR" in str(file.own_id) for file in typed if file.own_id in series):
        return names
    others = [file for file in typed if file.own_id not in series]
    return series | (names & {file.own_id for file in with_ids(others, names)})


def _row_count(name: str, connection: duckdb.DuckDBPyConnection) -> int:
    [(row_count,)] = connection.execute(f"select count(*) from raw.{name}").fetchall()
    return int(row_count)


def _fingerprints(files: list[InputFile]) -> tuple[LoadedFile, ...]:
    # Opening a named pipe would wait for ever. The loader refuses it.
    return tuple(_fingerprint(file) for file in files if file.path.is_file())


def _fingerprint(file: InputFile) -> LoadedFile:
    with file.path.open("rb") as content:
        return LoadedFile(file.name, hashlib.file_digest(content, "sha256").hexdigest())
