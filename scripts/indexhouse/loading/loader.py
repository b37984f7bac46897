"""Takes each table from its files into the schema raw."""

import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path

import duckdb

from indexhouse.console import count_of
from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.checks import settings
from indexhouse.loading.checks.clashes import telling_column
from indexhouse.loading.checks.keys import (
    Clash,
    blank_nans,
    drop_early_prices,
    drop_gaps,
    drop_repeats,
)
from indexhouse.loading.checks.near_ids import check_priced_ids
from indexhouse.loading.checks.rules import NeedsRowNumbers, check_cells, check_daily, check_rows
from indexhouse.loading.checks.unread import unread_columns
from indexhouse.loading.declaration import Table
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.descriptions.files_yml import FilesYml
from indexhouse.loading.folder import InputFile, cannot_read, meant_table
from indexhouse.loading.formats.files import open_sheets
from indexhouse.loading.formats.sheet import Cell, Row, Sheet
from indexhouse.loading.imported import drop_outranked, importer_of, ranks_of
from indexhouse.loading.issues import Issue, report
from indexhouse.loading.layouts.direct import insert_directly
from indexhouse.loading.layouts.headers import check_described, names_adjusted_close
from indexhouse.loading.layouts.layout import Layout, find_layout
from indexhouse.loading.layouts.records import records
from indexhouse.loading.options import ADJUSTED, ReadOptions
from indexhouse.loading.rows import append_rows
from indexhouse.loading.values.cells import as_text
from indexhouse.loading.vendors import restating
from indexhouse.loading.vendors.known import EXTRAS, VENDOR_ROWS, vendor_table
from indexhouse.loading.vendors.rates import QUOTED_RATES, quoted_table, restate_per_dollar

_ORIGIN = {"source_file": "string", "source_row": "bigint"}


@dataclass
class Loader:
    connection: duckdb.DuckDBPyConnection
    options: ReadOptions
    scratch: Path
    # Whether prices keep their file and row even when none is at fault.
    locates_prices: bool = False
    # Only the NYSE's calendar is bound to the years that the declaration gives.
    is_nyse: bool = True
    # None for a file that is in no input folder.
    files_yml: FilesYml | None = None
    # The file and description of each sheet that has been read, by its name.
    _sources: dict[str, tuple[InputFile, Description]] = field(default_factory=dict)
    # The sheets of strategy_overrides by name: its values are typed once their parameter is known.
    _sheets: dict[str, Sheet] = field(default_factory=dict)
    # The sheets that took their id from their name.
    _without_ids: set[str] = field(default_factory=set)
    _action_files: set[str] = field(default_factory=set)

    def load(self, table: Table, files: list[InputFile]) -> None:
        """Fill raw.<table>. Vendors' price files add to raw.corporate_actions, so load it first."""
        ranks = ranks_of({file.name: file.path for file in files}) if files[1:] else {}
        # Numbering five million prices takes time, and matters only if one is at fault.
        if table.name != "prices" or ranks or not self._load_unnumbered(table, files):
            try:
                self._load(table, files, numbered=True, ranks=ranks)
            except Clash as clash:
                source = self._sources.get(clash.file or "")
                layout = self._open(table, source[0]) if source else None
                told = telling_column(layout, clash.rows) if layout else None
                raise (InputError(f"{clash.fault} {told}") if told else clash) from None

    def _load_unnumbered(self, prices: Table, files: list[InputFile]) -> bool:
        """Try to load the prices without row numbers, and say whether that succeeded.

        If a fault needs locating, the rows that this attempt added to other tables are removed
        again.
        """
        actions = declaration.table("corporate_actions")
        self.create(actions, "raw.corporate_actions", numbered=True, if_absent=True)
        others = ("corporate_actions", "load_issues")
        for name in others:
            self.connection.execute(f"create temp table kept_{name} as from raw.{name}")
        try:
            self._load(prices, files, numbered=False, ranks={})
        except NeedsRowNumbers:
            for name in others:
                self.connection.execute(f"create or replace table raw.{name} as from kept_{name}")
            return False
        finally:
            for name in others:
                self.connection.execute(f"drop table kept_{name}")
        return True

    def report(self, issues: list[Issue]) -> None:
        report(self.connection, issues, self.scratch)

    def create(self, table: Table, target: str, numbered: bool, if_absent: bool = False) -> None:
        columns = ", ".join(f"{name} {kind}" for name, kind in _types(table, numbered).items())
        temp = "temp" if target.startswith("temp.") else ""
        create = f"{temp} table if not exists" if if_absent else f"or replace {temp} table"
        self.connection.execute(f"create {create} {target} ({columns})")

    def _load(
        self, table: Table, files: list[InputFile], numbered: bool, ranks: dict[str, int]
    ) -> None:
        target = f"raw.{table.name}"
        self.create(table, target, numbered or self.locates_prices)
        for name in (VENDOR_ROWS, QUOTED_RATES):
            self.connection.execute(f"drop table if exists {name}")
        others, unread = set(), defaultdict(list)
        for file in files:
            try:
                if layout := self.read_file(table, file, numbered):
                    others |= {target_of(layout.table)} - {target}
                    for column in dict.fromkeys(self.unread_columns(layout)):
                        unread[column].append(file.name)
            except OSError as error:
                raise cannot_read(file.name, error) from None
        for (title, matters), (name, *rest) in unread.items():
            value = f"{title} in {name}" + f" and {count_of(len(rest), 'more file')}" * bool(rest)
            taken = "set_aside" if matters else "ignored"
            self.report([Issue(table.name, None, None, "column_not_read", value, taken)])
        if QUOTED_RATES in others:
            blank_nans(quoted_table(), QUOTED_RATES, self.connection)
            check_cells(quoted_table(), QUOTED_RATES, self.connection, numbered=True)
            restate_per_dollar(self.connection, self._said, self.scratch)
        if "raw.corporate_actions" in others:
            self._check(declaration.table("corporate_actions"), numbered=True)
        if VENDOR_ROWS in others:
            self._add_vendor_rows()
        if ranks:
            drop_outranked(table, ranks, self.connection)
        self._tidy(table, numbered)
        self._check(table, numbered)

    @property
    def _said(self) -> dict[str, Description]:
        return {name: said for name, (_, said) in self._sources.items()}

    def read_file(self, table: Table, file: InputFile, numbered: bool) -> Layout | None:
        """Add the file's rows to the table, or to a temporary one if they need restating."""
        layout = self._open(table, file)
        if layout is None:
            if file.own_id is not None:
                self.report([Issue(table.name, None, None, "empty_file", file.name, "set_aside")])
            return None
        sheet = layout.sheet
        self._sources[sheet.name] = (file, sheet.said)
        if not layout.is_wide and table.columns[0].name in layout.series[0].constants:
            self._without_ids.add(sheet.name)
        if layout.is_wide and layout.table.name == "corporate_actions":
            self._action_files.add(sheet.name)
        if table.name == "strategy_overrides":
            self._sheets[sheet.name] = sheet
        for title in filter(meant_table, () if sheet.said.sheet else sheet.neighbours):
            value = f"{title} in {file.name}"
            self.report(
                [Issue(layout.table.name, None, None, "sheet_not_read", value, "set_aside")]
            )
        if self.files_yml:
            self.files_yml.note_headers(file.path, layout.titles)
        if layout.table is not table:
            self.create(layout.table, target_of(layout.table), numbered=True, if_absent=True)
        self.insert(layout, target_of(layout.table), numbered or layout.table is not table)
        return layout

    def unread_columns(self, layout: Layout) -> Iterator[tuple[str, bool]]:
        currency = "USD" if layout.table.name == "fx_rates" else self.options.currency
        is_imported = importer_of(self._sources[layout.sheet.name][0].path)
        return iter(()) if is_imported else unread_columns(layout, currency, self.connection)

    def _open(self, table: Table, file: InputFile) -> Layout | None:
        if file.path.exists() and not file.path.is_file():
            raise InputError(
                f"{file.name} is not a regular file: it may be a folder, a pipe or a device. Save "
                "the table as a CSV, Parquet or .xlsx file."
            )
        said = (
            self.files_yml.of(file.path) if self.files_yml and not file.is_frame else Description()
        )
        table = quoted_table() if table.name == "fx_rates" else table
        beside = EXTRAS if table.name in ("prices", "corporate_actions") else ()
        check_described(said, file.name, [*(column.name for column in table.columns), *beside])
        if names_adjusted_close(said.columns):
            said = replace(said, closes=said.closes or ADJUSTED)
        sheets = open_sheets(
            file.path, file.name, table.name, self.connection, self.options, self.scratch, said
        )
        return find_layout(sheets, table, file, said.closes or self.options.closes)

    def insert(self, layout: Layout, target: str, numbered: bool) -> None:
        name, table = layout.sheet.name, layout.table
        count = f"select count(*) from {target}"
        [(first_row,)] = self.connection.execute(count).fetchall()
        if not insert_directly(layout, target, self.connection, self.options, numbered):
            aside: list[Row] = []
            rows = chain.from_iterable(records(layout, self.options, aside))
            append_rows(self.connection, target, rows, self.scratch, list(_types(table, True)))
            self.report(
                [
                    Issue(
                        table.name,
                        None,
                        None,
                        "row_is_not_data",
                        _start(cells),
                        "set_aside",
                        name,
                        row,
                    )
                    for row, cells in aside
                ]
            )
        is_empty = (
            layout.sheet.said.only and (first_row,) == self.connection.execute(count).fetchone()
        )
        if is_empty:
            value = f"{name}, by `only` in files.yml"
            self.report([Issue(table.name, None, None, "empty_file", value, "set_aside")])
        if table.name == "prices" and layout.has_bars:
            check_daily(name, target, first_row, self.connection)

    def _add_vendor_rows(self) -> None:
        self._check(vendor_table(), numbered=True)
        restating.restate(
            self.connection, self.options.closes, self._said, self._action_files, self.scratch
        )
        self._check(declaration.table("corporate_actions"), numbered=True)
        columns = ", ".join(self.connection.table("raw.prices").columns)
        self.connection.execute(
            f"insert into raw.prices select {columns} from restated; drop table restated"
        )

    def _tidy(self, table: Table, numbered: bool) -> None:
        # Each file has its own sign for a cost, and the SQL takes the table as one file.
        for name in (column.name for column in table.columns if column.usual_sign):
            self.connection.execute(
                f"""update raw.{table.name} set {name} = -{name}
                where source_file in (
                    select source_file from raw.{table.name}
                    group by source_file having sum(sign({name})) < 0
                )"""
            )
        if table.name == "prices":
            check_priced_ids(self.connection, numbered)
        elif table.name == "basket_settings":
            settings.spell_policies(self.connection)
            settings.check_currencies(self.connection)
        elif table.name == "classifications":
            self.connection.execute(
                "update raw.classifications set value = null "
                "where scheme = 'strataquant' and lower(value) in ('na', 'none')"
            )
        elif table.name == "acknowledgements":
            settings.spell_acknowledgements(self.connection)
        elif table.name == "strategy_overrides":
            settings.spell_overrides(self.connection, self._sheets, self.options)
        elif table.name == "corporate_actions":
            # Exports fill unused terms with 0. A merger with both at 0 is left to be refused.
            self.connection.execute(
                """update raw.corporate_actions set ratio = null
                where ratio = 0 and action_type not in ('split', 'bonus', 'rights')
                    and (amount > 0 or (amount = 0 and action_type <> 'merger'));
                update raw.corporate_actions set amount = null
                where amount = 0 and action_type = 'spin_off' and ratio > 0"""
            )

    def _check(self, table: Table, numbered: bool) -> None:
        target = target_of(table)
        blank_nans(table, target, self.connection)
        if table.name == "prices" and self.is_nyse:
            drop_early_prices(table, target, self.connection)
        check_cells(
            table if self.is_nyse else table.in_any_year(), target, self.connection, numbered
        )
        drop_gaps(table, target, self.connection)
        if target == VENDOR_ROWS:
            restating.find_downloads(self.connection)
        drop_repeats(table, target, self.connection, numbered, self._without_ids)
        if table.name != "prices" or not self.options.has_last_day:
            check_rows(table, target, self.connection, numbered)


def target_of(table: Table) -> str:
    if table is quoted_table():
        return QUOTED_RATES
    return VENDOR_ROWS if table is vendor_table() else f"raw.{table.name}"


def _start(cells: Sequence[Cell]) -> str:
    return ", ".join(filter(None, map(as_text, cells)))[:80]


def _types(table: Table, numbered: bool) -> dict[str, str]:
    return {column.name: column.data_type for column in table.columns} | (
        _ORIGIN if numbered else {}
    )


@contextmanager
def open_loader(
    connection: duckdb.DuckDBPyConnection, options: ReadOptions, kind: type[Loader] = Loader
) -> Iterator[Loader]:
    """A loader with an empty raw.load_issues, on a connection that keeps rows in file order."""
    [(kept_order,)] = connection.execute(
        "select current_setting('preserve_insertion_order')"
    ).fetchall()
    connection.execute("set preserve_insertion_order = true; create schema if not exists raw")
    with tempfile.TemporaryDirectory(prefix="indexhouse-") as scratch:
        loader = kind(connection, options, Path(scratch))
        loader.create(declaration.table("load_issues"), "raw.load_issues", numbered=True)
        yield loader
    connection.execute(f"set preserve_insertion_order = {kept_order}")
