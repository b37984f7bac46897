"""One import: its database, its files, and what it has to tell at the end."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from importlib.resources import files
from itertools import product
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download
from indexhouse.importing.unconverted import source_of
from indexhouse.loading.declaration import Table
from indexhouse.loading.descriptions.files_yml import FilesYml
from indexhouse.loading.formats.files import open_sheets
from indexhouse.loading.formats.sheet import Sheet
from indexhouse.loading.layouts.headers import (
    check_described,
    check_names,
    header_of,
    match,
    missing,
)
from indexhouse.loading.layouts.layout import Layout, Series
from indexhouse.loading.loader import Loader
from indexhouse.loading.rows import append_rows
from indexhouse.progress import BuildProgress


@dataclass
class Job:
    source: str
    out: Path
    loader: Loader
    progress: BuildProgress
    # The name of the file that it writes for each table.
    file_name: str
    # The latest day that a fund's files describe.
    last_day: date = date(1900, 1, 1)
    downloads: list[Download] = field(default_factory=list)
    files_ymls: list[FilesYml] = field(default_factory=list)
    # Why each damaged or foreign file was skipped.
    unread: list[str] = field(default_factory=list)
    # What was passed over, by the reason.
    passed_over: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    # What to know before relying on the result, and whom it concerns.
    cautions: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @property
    def connection(self) -> duckdb.DuckDBPyConnection:
        return self.loader.connection

    def sql_of(self, name: str) -> str:
        return (files("indexhouse.importing") / self.source / f"{name}.sql").read_text("utf-8")

    def run(self, *names: str) -> None:
        """Run these SQL files of the source's folder."""
        for name in names:
            self.connection.execute(self.sql_of(name))

    def create(self, table: str, columns: str, rows: Iterable[Sequence[object]] = ()) -> None:
        self.connection.execute(f"create or replace table {table} ({columns})")
        append_rows(self.connection, table, rows, self.loader.scratch)

    def collect_notes(self) -> None:
        """Take over what the SQL has put in the tables `passed_over` and `cautions`."""
        for table, notes in (("passed_over", self.passed_over), ("cautions", self.cautions)):
            query = f"select distinct reason, item from {table} order by all"
            for reason, item in self.connection.execute(query).fetchall():
                notes[reason] += [item] if item else []

    def sheets(self, download: Download) -> Iterator[Sheet]:
        scratch, options = self.loader.scratch, self.loader.options
        path = download.as_file(scratch)
        said = self.described(download).of(download.path)
        return open_sheets(
            path, download.name, self.source, self.connection, options, scratch, said
        )

    def described(self, download: Download) -> FilesYml:
        """The first files.yml that describes it, or else the one that is beside it."""
        for each in self.files_ymls:
            if each.describes(download.path):
                return each
        return FilesYml(download.path.parent)

    def layout_of(self, download: Download, tables: Sequence[Table]) -> Layout | None:
        """The file as the first of these tables whose columns it has."""
        names = {column.name: None for table in tables for column in table.columns}
        for sheet in self.sheets(download):
            check_described(sheet.said, download.name, list(names))
            if layout := layout_in(sheet, tables):
                self.described(download).note_headers(download.path, layout.header)
                return layout
        return None

    @contextmanager
    def skipping(self, download: Download) -> Iterator[None]:
        """List the file and go on if it turns out to be damaged or foreign."""
        try:
            yield
        except InputError as error:
            other = source_of(download)
            advice = f" It is for `indexhouse import {other}`." * (other not in (None, self.source))
            self.unread.append(f"{error}{advice}")


def layout_in(sheet: Sheet, tables: Sequence[Table]) -> Layout | None:
    for table, (number, cells) in product(tables, sheet.head):
        header = header_of(cells)
        positions = match(header, table, sheet.said)
        if positions and not missing([*positions, *sheet.said.set], table):
            check_names(sheet, number, header, positions, replace(table, columns=()))
            return Layout(sheet, table, header, number, [Series(positions, dict(sheet.said.set))])
    return None
