"""Runs an import from its files to its summary. Nothing reaches the folder before the end.

Each source writes one Parquet file in each table's sub-folder, and each basket or universe of
holdings has files of its own. A file such as securities.csv may be beside such a sub-folder. A
table that this import does not write keeps the earlier import's file, with a note. If nothing can
be read, nothing is written and the exit status is 2.

Each file has a mark in its Parquet footer. Most edits lose the mark, after which the file counts as
the user's own and is never replaced.
"""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path

from indexhouse import families
from indexhouse.console import command_line, count_of, say, show_table, warn
from indexhouse.errors import InputError
from indexhouse.importing.downloads import find_downloads
from indexhouse.importing.job import Job
from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.definitions.files import find_definitions
from indexhouse.loading.descriptions.files_yml import read_files_yml
from indexhouse.loading.folder import find_files
from indexhouse.loading.imported import MARK, importer_of
from indexhouse.loading.loader import open_loader
from indexhouse.loading.options import ReadOptions
from indexhouse.output import draft_folder
from indexhouse.progress import show_progress
from indexhouse.resources import Resources
from indexhouse.warehouse import literal, relations, scratch_database

# A longer list is cut short on the screen. The log has all of it.
ITEMS_SHOWN = 20


def run_import(
    source: str,
    convert: Callable[[Job], None],
    paths: Sequence[Path],
    out: Path,
    options: ReadOptions,
    resources: Resources,
    name: str | None = None,
) -> None:
    """`name` is that of the files written, if it is more than the source's."""
    name = name or source
    with ExitStack() as stack:
        connection = stack.enter_context(scratch_database(resources))
        loader = stack.enter_context(open_loader(connection, options))
        job = Job(source, out, loader, stack.enter_context(show_progress()), f"{name}.parquet")
        for notes in ("passed_over", "cautions"):
            job.create(notes, "reason text, item text")
        try:
            job.downloads = list(find_downloads(paths, stack, job.unread))
            folders = [out, *(path if path.is_dir() else path.parent for path in paths)]
            job.files_ymls = [
                read_files_yml(each, options.encoding, loader.scratch)
                for each in dict.fromkeys(folders)
            ]
            loader.files_yml = job.files_ymls[0]
            convert(job)
            for each in job.files_ymls:
                each.check_headers()
            job.collect_notes()
            written = _write(job, f"{name}.log")
        except InputError as error:
            for line in _notes(job, ITEMS_SHOWN, with_cautions=False):
                error.add_note(line)
            error.add_note(f"Nothing was written to {out}.")
            raise
    _summarise(job, written, f"{name}.log")


def _write(job: Job, log: str) -> dict[str, int]:
    """The number of rows of each table written."""
    made = {name for _, name in relations(job.connection)}
    counts = {
        table.name: job.connection.execute(f"select count(*) from {result}").fetchall()[0][0]
        for table in declaration.input_tables()
        if (result := f"imported_{table.name}") in made
    }
    written = {name: count for name, count in counts.items() if count}
    if not written:
        raise InputError(
            f"None of the files has data that `indexhouse import {job.source}` can read."
        )
    for path in (job.out / name / job.file_name for name in written):
        if path.exists() and not importer_of(path):
            raise InputError(
                f"{path} was not written by an import, or has been edited since, so it will not "
                "be replaced. Rename or move it."
            )
        if path.parent.is_file():
            raise InputError(
                f"{path.parent} is a file, but the import needs a folder of that name. Rename or "
                "move it."
            )
    for path in sorted(job.out.glob("*/*.parquet")):
        if path.name == job.file_name and path.parent.name not in written and importer_of(path):
            job.cautions["Files of an earlier import that this import did not replace"].append(
                str(path)
            )
    job.progress.stage(f"Writing to {job.out}")
    with draft_folder(job.out) as draft:
        for name in written:
            (draft / name).mkdir()
            _copy(job, declaration.table(name), draft / name / job.file_name)
        (draft / log).write_text("".join(f"{line}\n" for line in _notes(job, None)), "utf-8")
    return written


def _copy(job: Job, table: Table, path: Path) -> None:
    result = f"imported_{table.name}"
    declared = {column.name: column for column in table.columns}
    present = job.connection.table(result).columns
    names = [name for name in declared if name in present]
    values = [f"{_conformed(declared[name])} as {name}" for name in names]
    values += [name for name in present if name not in declared]
    job.connection.execute(
        f"""copy (select {", ".join(values)} from {result} order by {", ".join(names[:4])})
        to {literal(path)} (
            format parquet, compression zstd, kv_metadata {{{MARK}: '{job.last_day:%Y%m%d}'}}
        )"""
    )


def _conformed(column: Column) -> str:
    """A word that the column does not accept, such as the sector Other, becomes empty."""
    value = f"{column.name}::{column.data_type}"
    if column.values and not column.others:
        return f"if({value} in ({', '.join(map(literal, column.values))}), {value}, null)"
    return value


def _notes(job: Job, shown: int | None, with_cautions: bool = True) -> list[str]:
    def listed(reason: str, items: list[str]) -> str:
        rest = f" and {len(items[shown:]):,} more" if shown and items[shown:] else ""
        return f"{reason} ({len(items):,}): {', '.join(items[:shown])}{rest}." if items else reason

    lines = [f"Skipped: {each}" for each in job.unread[:shown]]
    if shown and job.unread[shown:]:
        lines.append(f"Skipped: {count_of(len(job.unread[shown:]), 'more file')}.")
    lines += [f"Ignored: {listed(*each)}" for each in job.passed_over.items()]
    return lines + [f"Note: {listed(*each)}" for each in job.cautions.items() if with_cautions]


def _summarise(job: Job, written: dict[str, int], log: str) -> None:
    show_table(
        ["Wrote", "Rows"],
        ([job.out / name / job.file_name, f"{count:,}"] for name, count in written.items()),
        numbers={"Rows"},
    )
    for line in _notes(job, ITEMS_SHOWN):
        say(line, "yellow")
    if _notes(job, ITEMS_SHOWN) != _notes(job, None):
        say(f"The full lists are in {job.out / log}.")
    try:
        _show_families(job.out)
    except InputError as error:
        warn(f"{job.out} will not build: {error}")


def _show_families(out: Path) -> None:
    tables = {name for name, files in find_files(out, []).items() if files}
    tables |= {"index_definitions"} if find_definitions(out, []) else set()
    lacking = {
        family: [name for name in ("prices", *row["required_inputs"].split()) if name not in tables]
        for family, row in families.declared().items()
    }
    for family, names in lacking.items():
        if names and (family not in families.OWN or names == ["prices"]):
            needs = ", ".join(names).replace("_actions", "_actions (or prices with dividends)")
            say(f"{family} still needs {needs}.")
    if ready := [family for family, names in lacking.items() if not names]:
        say(f"{out} has the tables for {', '.join(ready)}. Next:", "bold green")
        places = ["--data", str(out), "--warehouse", f"{out.resolve().name}.duckdb"]
        say(f"  indexhouse build {command_line(*places)}")
    else:
        say(f"{out} does not yet have the tables to build any index.", "yellow")
