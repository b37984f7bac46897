"""Shows how each file of an input folder is read, without building."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from indexhouse.console import complain, count_of, first_few, say, show_table
from indexhouse.errors import InputError
from indexhouse.issue_lines import issue_line
from indexhouse.loading import ReadOptions, load_folder
from indexhouse.loading.declaration import Table, input_tables
from indexhouse.loading.folder import InputFile, unmatched_names
from indexhouse.loading.issues import Issue
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.loader import Loader, target_of
from indexhouse.loading.options import TRADED
from indexhouse.loading.vendors import known
from indexhouse.resources import Resources
from indexhouse.warehouse import scratch_database

_IDS_SHOWN = 5
_NAMES_SHOWN = 20
_UNLESS = "unless their numbers show otherwise"
_ISSUES = """
    select count(*) over (partition by issue), *
    from raw.load_issues where issue <> 'column_not_read'
    qualify row_number() over (partition by issue order by security_id, issue_date, value) = 1
    order by issue
"""


@dataclass(frozen=True)
class Reading:
    """Files that are read alike have equal readings."""

    table: str
    # Each header, or what stands in for one, and what becomes of it.
    columns: tuple[tuple[str, str], ...]
    closes: str


@dataclass
class Findings:
    # By file: its reading, then its rows and its first and last date.
    files: dict[str, tuple[Reading, tuple[object, ...]]] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)


def inspect(folder: Path, options: ReadOptions, resources: Resources) -> None:
    found = Findings()

    class Inspector(Loader):
        """Goes on after a fault, so that one run shows them all."""

        def load(self, table: Table, files: list[InputFile]) -> None:
            try:
                super().load(table, files)
            except InputError as fault:
                found.faults.append(str(fault))

        def read_file(self, table: Table, file: InputFile, numbered: bool) -> Layout | None:
            try:
                if layout := super().read_file(table, file, numbered):
                    found.files[layout.sheet.name] = (_reading(layout, self), _span(layout, self))
                return layout
            except InputError as fault:
                found.faults.append(str(fault))
                return None

    with scratch_database(resources) as connection:
        try:
            load_folder(folder, connection, options, locate_up_to=2**63, kind=Inspector)
        except InputError as fault:
            if not found.files and not found.faults:
                raise
            found.faults = found.faults or [str(fault)]
        issues = connection.execute(_ISSUES).fetchall()
        _show(found, [(Issue(*row), count) for count, *row in issues], unmatched_names(folder))


def _reading(layout: Layout, loader: Loader) -> Reading:
    said, titles, series = layout.sheet.said, layout.titles, layout.series
    listed = dict(loader.unread_columns(layout))
    uses = defaultdict(list)
    for each in series:
        for name, at in each.positions.items():
            uses[at].append(name)
    columns = {}
    for at, title in enumerate(titles):
        if at in uses:
            columns[title] = ", ".join(dict.fromkeys(uses[at]))
        elif title in listed:
            columns[title] = "not read" + ", and could change the result" * listed[title]
        elif at in said.accounts_for(titles):
            columns[title] = (
                "ignored, as files.yml says"
                if at in said.ignores(titles)
                else "used to filter the rows"
            )
        elif title:
            columns[title] = "not read, and harmless"
    id_name = layout.table.columns[0].name
    if layout.is_wide and not layout.fields and layout.table.gap:
        ids = [str(each.constants[id_name]) for each in series]
        columns = {title: use for title, use in columns.items() if title not in ids}
        columns[first_few(ids, _IDS_SHOWN)] = (
            f"{layout.table.gap.name}, one column for each {id_name}"
        )
    elif id_name in series[0].constants and id_name not in said.set:
        columns["(the row of tickers)" if layout.fields else "(the file's name)"] = id_name
    columns |= {f"(set to {value} by files.yml)": name for name, value in said.set.items()}
    return Reading(layout.table.name, tuple(columns.items()), _closes(layout, loader.options))


def _closes(layout: Layout, options: ReadOptions) -> str:
    if layout.table.name != "prices":
        return ""
    if said := layout.sheet.said.closes:
        return f"The closes are read as {said}, as files.yml says."
    if options.closes:
        return f"The closes are read as {options.closes}, as --closes says, {_UNLESS}."
    vendor = known.ALL[layout.series[0].constants.get("vendor", -1)]
    if vendor is known.UNKNOWN:
        return f"The closes are read as {TRADED}."
    return f"The closes are read as {vendor.closes}, like {vendor.name}'s, {_UNLESS}."


def _span(layout: Layout, loader: Loader) -> tuple[object, ...]:
    day = layout.table.date.name if layout.table.date else "null"
    rows = f"{target_of(layout.table)} where source_file = ?"
    query = f"select count(*), min({day}), max({day}) from {rows}"
    [(count, *days)] = loader.connection.execute(query, [layout.sheet.name]).fetchall()
    return f"{count:,}", *days


def _show(found: Findings, issues: list[tuple[Issue, int]], unmatched: list[str]) -> None:
    alike = defaultdict(list)
    for name, (reading, span) in found.files.items():
        alike[reading].append((name, *span))
    for reading, files in alike.items():
        say(f"{reading.table}, from {count_of(len(files), 'file')}", "bold")
        show_table(["File", "Rows", "First date", "Last date"], files, numbers={"Rows"})
        say()
        show_table(["Header", "Column"], reading.columns)
        say(f"{reading.closes}\n" if reading.closes else "")
    if unmatched:
        say(
            f"These are not read, because they are not named after an input table: "
            f"{first_few(unmatched, _NAMES_SHOWN)}. To use one, rename it. The tables are "
            f"{', '.join(table.name for table in input_tables())}.",
            "yellow",
        )
    if issues:
        say("A build would also report these data issues.", "bold")
    for issue, count in issues:
        say(issue_line(issue._asdict() | {"message": issue.message, "found": count}))
    faults = list(dict.fromkeys(found.faults))
    for fault in faults[:-1]:
        complain("Error", fault)
    if faults:
        raise InputError(faults[-1])
