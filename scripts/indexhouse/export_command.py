"""The options of `indexhouse export`, and which of them go together."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from pathlib import Path
from typing import Annotated

import typer

from indexhouse import options
from indexhouse.errors import InputError
from indexhouse.options import Warehouse, date_option
from indexhouse.resources import DEFAULT_MEMORY, DEFAULT_WAREHOUSE, Resources

POSTGRES = "PostgreSQL"


def export(
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The folder to write in; made if absent."),
    ] = None,
    day: Annotated[
        date | None,
        date_option(
            "--date",
            help="Write this evening's levels, holdings, pro-forma and upcoming actions.",
            show_default="every mart",
        ),
    ] = None,
    index_ids: Annotated[
        list[str] | None,
        typer.Option(
            "--index",
            metavar="ID",
            help="Write only this series, with nothing of any other. Repeat it for several. "
            "With --to, it limits only the marts with a row for each holding and day.",
            show_default="every series",
        ),
    ] = None,
    as_announced: Annotated[
        bool,
        typer.Option(
            "--as-announced", help="With --date, write the pro-forma as it was announced then."
        ),
    ] = False,
    file_format: Annotated[
        options.FileFormat | None,
        typer.Option("--format", help="The kind of file.", show_default="csv"),
    ] = None,
    inputs: Annotated[
        bool, typer.Option("--inputs", help="Write the input folder of a build, as Parquet.")
    ] = False,
    build_id: Annotated[
        int | None,
        typer.Option(
            "--build", metavar="N", min=1, help="The build, for --inputs.", show_default="the last"
        ),
    ] = None,
    url: Annotated[
        str | None,
        typer.Option(
            "--to",
            metavar="URL",
            help="Copy every mart to postgresql://user@host/database, in place of --out.",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    schema: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="The schema to copy to; made if absent.",
            show_default="indexhouse",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    since: Annotated[
        date | None,
        date_option(
            "--since",
            help="The first day of the marts with a row for each holding and day.",
            show_default="the start",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write the files that a fund receives for one date, every mart, or a build's inputs.

    With --to, copy the marts to PostgreSQL.
    """
    from indexhouse.desk.export import export
    from indexhouse.desk.export_inputs import export_inputs
    from indexhouse.desk.postgres import export_to_postgres

    resources = Resources(memory, threads, spill_dir)
    if url is not None:
        for_files: dict[str, object] = {"--out": out, "--date": day, "--as-announced": as_announced}
        for_files |= {"--format": file_format, "--inputs": inputs, "--build": build_id}
        if given := [name for name, value in for_files.items() if value]:
            raise InputError(f"--to copies every mart, and writes no file. Leave out {given[0]}.")
        schema = "indexhouse" if schema is None else schema
        export_to_postgres(warehouse, url, schema, since, index_ids or (), resources)
        return
    if out is None:
        raise InputError("Give --out with a folder for files, or --to with a PostgreSQL URL.")
    if schema is not None or since:
        raise InputError("--schema and --since go with --to, and not with --out.")
    if inputs and (day or file_format not in (None, options.FileFormat.parquet)):
        raise InputError(
            "--inputs writes all of a build's inputs, as Parquet so that every value stays exact. "
            "Leave out --date and --format."
        )
    if inputs and (index_ids or as_announced):
        raise InputError(
            "--inputs writes the inputs of every index. Leave out --index and --as-announced."
        )
    if inputs:
        export_inputs(warehouse, out, build_id, resources)
    elif build_id:
        raise InputError("--build goes with --inputs. The marts are those of the last build.")
    else:
        file_format = file_format or options.FileFormat.csv
        export(warehouse, out, day, file_format, resources, index_ids or (), as_announced)


def refuse_stray_url(arguments: Sequence[str]) -> None:
    """Anywhere but after --to, a message or a folder's name would show the URL's password."""
    for before, argument in pairwise(arguments if "export" in arguments[:1] else []):
        is_placed = before == "--to" or argument.startswith("--to=")
        if re.search(r"postgres[\w+]*://", argument, re.IGNORECASE) and not is_placed:
            raise InputError("The URL of a database goes right after --to.")
