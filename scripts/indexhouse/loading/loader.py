"""Takes each table from its files into the schema raw."""

import csv
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration, limits, settings, vendors
from indexhouse.loading.checks import NeedsRowNumbers, check_cells, check_rows
from indexhouse.loading.declaration import Table
from indexhouse.loading.direct import insert_directly
from indexhouse.loading.files import open_sheets
from indexhouse.loading.folder import InputFile, meant_table
from indexhouse.loading.issues import Issue
from indexhouse.loading.keys import blank_nans, drop_gaps, drop_repeats
from indexhouse.loading.layouts import Layout, find_layout, unread_columns
from indexhouse.loading.near_ids import check_priced_ids
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.records import records
from indexhouse.loading.sheet import Sheet

_ORIGIN = {"source_file": "string", "source_row": "bigint"}


@dataclass
class Loader:
    connection: duckdb.DuckDBPyConnection
    options: ReadOptions
    scratch: Path
    # Whether prices keep their file and row even when none is at fault.
    locates_prices: bool = False
    # The sheets of strategy_overrides by name: its values are typed once their parameter is known.
    _sheets: dict[str, Sheet] = field(default_factory=dict)
    _has_actions: bool = False

    def load(self, table: Table, files: list[InputFile]) -> None:
        """Fill raw.<table>. Vendors' price files add to raw.corporate_actions, so load it first."""
        # Numbering five million prices takes time, and matters only if one is at fault.
        if table.name != "prices" or not self._load_unnumbered(table, files):
            self._load(table, files, numbered=True)
        self._has_actions |= table.name == "corporate_actions"

    def _load_unnumbered(self, prices: Table, files: list[InputFile]) -> bool:
        """Whether that was enough. If not, what it added to other tables is taken back."""
        actions = declaration.table("corporate_actions")
        self.create(actions, "raw.corporate_actions", numbered=True, if_absent=True)
        others = ("corporate_actions", "load_issues")
        for name in others:
            self.connection.execute(f"create temp table kept_{name} as from raw.{name}")
        try:
            self._load(prices, files, numbered=False)
        except NeedsRowNumbers:
            for name in others:
                self.connection.execute(f"create or replace table raw.{name} as from kept_{name}")
            return False
        finally:
            for name in others:
                self.connection.execute(f"drop table kept_{name}")
        return True

    def report(self, issues: list[Issue]) -> None:
        for issue in issues:
            self.connection.table("raw.load_issues").insert(list(issue))

    def create(self, table: Table, target: str, numbered: bool, if_absent: bool = False) -> None:
        columns = ", ".join(f"{name} {kind}" for name, kind in _types(table, numbered).items())
        temp = "temp" if target.startswith("temp.") else ""
        create = f"{temp} table if not exists" if if_absent else f"or replace {temp} table"
        self.connection.execute(f"create {create} {target} ({columns})")

    def _load(self, table: Table, files: list[InputFile], numbered: bool) -> None:
        target = f"raw.{table.name}"
        self.create(table, target, numbered or self.locates_prices)
        self.connection.execute(f"drop table if exists {vendors.VENDOR_ROWS}")
        has_vendor_rows = False
        for file in files:
            try:
                layout = self._layout(table, file)
                if layout and layout.table is not table:
                    self.create(layout.table, vendors.VENDOR_ROWS, numbered=True, if_absent=True)
                    self._insert(layout, vendors.VENDOR_ROWS, numbered=True)
                    has_vendor_rows = True
                elif layout:
                    self._insert(layout, target, numbered)
            except OSError as error:
                raise InputError(f"{file.name} cannot be read: {error.strerror}.") from None
        if has_vendor_rows:
            self._add_vendor_rows()
        self._tidy(table, numbered)
        self._check(table, target, numbered)

    def _layout(self, table: Table, file: InputFile) -> Layout | None:
        if file.path.exists() and not file.path.is_file():
            raise InputError(f"{file.name} is not a regular file. Save the table as one.")
        sheets = open_sheets(
            file.path, file.name, table.name, self.connection, self.options, self.scratch
        )
        layout = find_layout(sheets, table, file.own_id)
        if layout:
            self._report_unread(layout, file)
            if table.name == "strategy_overrides":
                self._sheets[layout.sheet.name] = layout.sheet
        elif file.own_id is not None:
            self.report([Issue(table.name, None, None, "empty_file", file.name, "set_aside")])
        return layout

    def _report_unread(self, layout: Layout, file: InputFile) -> None:
        unread = {
            "column_not_read": unread_columns(layout, self._has_actions),
            "sheet_not_read": list(filter(meant_table, layout.sheet.neighbours)),
        }
        self.report(
            [
                Issue(layout.table.name, None, None, issue, f"{name} in {file.name}", "set_aside")
                for issue, names in unread.items()
                for name in names
            ]
        )

    def _insert(self, layout: Layout, target: str, numbered: bool) -> None:
        if insert_directly(layout, target, self.connection, self.options, numbered):
            return
        path = self.scratch / "records"
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            for batch in records(layout, self.options):
                writer.writerows(batch)
        if path.stat().st_size:
            self.connection.execute(
                f"""insert into {target}
                select {self._columns(target)} from read_csv(
                    ?, columns = {_types(layout.table, numbered=True)}, header = false,
                    delim = ',', quote = '"', escape = '"', new_line = '\\r\\n',
                    auto_detect = false, max_line_size = {limits.MEGABYTE * 2}
                )""",
                [str(path)],
            )

    def _columns(self, target: str) -> str:
        return ", ".join(self.connection.table(target).columns)

    def _add_vendor_rows(self) -> None:
        actions = declaration.table("corporate_actions")
        self._check(vendors.vendor_table(), vendors.VENDOR_ROWS, numbered=True)
        vendors.restate(self.connection)
        drop_repeats(actions, "raw.corporate_actions", self.connection, numbered=True)
        self.connection.execute(
            f"""insert into raw.prices select {self._columns("raw.prices")} from restated;
            drop table restated;
            drop table {vendors.VENDOR_ROWS}"""
        )

    def _tidy(self, table: Table, numbered: bool) -> None:
        if table.name == "prices":
            check_priced_ids(self.connection, numbered)
        elif table.name == "basket_settings":
            settings.spell_policies(self.connection)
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

    def _check(self, table: Table, target: str, numbered: bool) -> None:
        blank_nans(table, target, self.connection)
        check_cells(table, target, self.connection, numbered)
        drop_gaps(table, target, self.connection)
        drop_repeats(table, target, self.connection, numbered)
        check_rows(table, target, self.connection, numbered)


def _types(table: Table, numbered: bool) -> dict[str, str]:
    return {column.name: column.data_type for column in table.columns} | (
        _ORIGIN if numbered else {}
    )


@contextmanager
def open_loader(connection: duckdb.DuckDBPyConnection, options: ReadOptions) -> Iterator[Loader]:
    """A loader with an empty raw.load_issues, on a connection that keeps rows in file order."""
    [(kept_order,)] = connection.execute(
        "select current_setting('preserve_insertion_order')"
    ).fetchall()
    connection.execute("set preserve_insertion_order = true; create schema if not exists raw")
    with tempfile.TemporaryDirectory(prefix="indexhouse-") as scratch:
        loader = Loader(connection, options, Path(scratch))
        loader.create(declaration.table("load_issues"), "raw.load_issues", numbered=True)
        yield loader
    connection.execute(f"set preserve_insertion_order = {kept_order}")
