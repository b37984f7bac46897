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
        typer.Option(
            metavar="DIR", help="The folder to write to. It is created if it does not exist."
        ),
    ] = None,
    day: Annotated[
        date | None,
        date_option(
            "--date",
            help="Write the delivery files for the close of this date.",
        ),
    ] = None,
    index_ids: Annotated[
        list[str] | None,
        typer.Option(
            "--index",
            metavar="ID",
            help="Write the delivery files of this series only, with nothing about any other. "
            "Repeat the option for more. With `--to`, it limits only the daily holdings, "
            "and an overlay or a blend includes every series that it is built on.",
            show_default="every series",
        ),
    ] = None,
    as_announced: Annotated[
        bool,
        typer.Option(
            "--as-announced",
            help="With `--date`, write only the pro-forma, as it was announced on that evening.",
        ),
    ] = False,
    file_format: Annotated[
        options.FileFormat | None,
        typer.Option("--format", help="The format of the files.", show_default="csv"),
    ] = None,
    inputs: Annotated[
        bool,
        typer.Option(
            "--inputs", help="Write the inputs of a build as an input folder of Parquet files."
        ),
    ] = False,
    build_id: Annotated[
        int | None,
        typer.Option(
            "--build",
            metavar="N",
            min=1,
            help="With `--inputs`, the number of the build.",
            show_default="the latest build",
        ),
    ] = None,
    url: Annotated[
        str | None,
        typer.Option(
            "--to",
            metavar="URL",
            help="Copy every mart to this database instead of writing files. The URL has the "
            "form `postgresql://user@host:port/database`, and may have any of libpq's "
            "parameters, such as `?sslmode=verify-full`.",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    schema: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="The schema to copy to, which is created if it does not exist. Its name is "
            "used exactly as you spell it, and may have at most 63 bytes.",
            show_default="indexhouse",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    since: Annotated[
        date | None,
        date_option(
            "--since",
            help="Copy the daily holdings only from this date on.",
            show_default="every date",
            rich_help_panel=POSTGRES,
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write delivery files, marts or inputs to a folder, or copy the marts to PostgreSQL.

    With `--out` alone, the command writes every mart. Add `--date` for the delivery files of one
    evening, which have the levels, the holdings, the pro-forma and the upcoming corporate actions.
    Add `--index` for the files of one client's series, or `--inputs` for the inputs of a build.

    With `--to`, it copies every mart to PostgreSQL. There, `--since` and `--index` limit only the
    daily holdings, which are the marts `fct_holdings`, `fct_open_holdings`, `fct_index_weights`,
    `fct_attribution`, `fct_pro_forma` and `fct_upcoming_actions`. Each export replaces all their
    rows, so `--since` does not add to an earlier copy. The comment on each table says how it was
    limited.

    Anything that the URL leaves out is taken from libpq's variables, such as `PGHOST`, `PGUSER`,
    `PGPASSWORD` and `PGSERVICE`, and from `~/.pgpass`. The URL `postgresql://` takes everything
    from there. Keep the password out of the URL: the command never prints it, but other users of
    the machine can see a command's arguments. In a URL, characters such as `@`, `/` and `?` in a
    name or a password must be percent-encoded.

    The exit status is 2 if the command cannot connect, lacks a privilege or refuses to replace a
    table, and 1 if the copy itself fails.

    See docs/operate/delivery.md for the files, and docs/operate/bi-tools.md for PostgreSQL.
    """
    from indexhouse.desk.export import export
    from indexhouse.desk.export_inputs import export_inputs
    from indexhouse.desk.postgres import export_to_postgres

    resources = Resources(memory, threads, spill_dir)
    if url is not None:
        for_files: dict[str, object] = {"--out": out, "--date": day, "--as-announced": as_announced}
        for_files |= {"--format": file_format, "--inputs": inputs, "--build": build_id}
        if given := [name for name, value in for_files.items() if value]:
            raise InputError(
                "--to copies the marts to PostgreSQL and writes no file, so it cannot be combined "
                f"with {given[0]}. Leave out {given[0]}."
            )
        schema = "indexhouse" if schema is None else schema
        export_to_postgres(warehouse, url, schema, since, index_ids or (), resources)
        return
    if out is None:
        raise InputError("Give --out with a folder for files, or --to with a PostgreSQL URL.")
    if schema is not None or since:
        raise InputError(
            "--schema and --since apply only to a copy in PostgreSQL, made with --to. Leave them "
            "out when you write files with --out."
        )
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
        raise InputError(
            "--build applies only with --inputs, because the warehouse keeps only the marts of "
            "the last build. Add --inputs, or leave out --build."
        )
    else:
        file_format = file_format or options.FileFormat.csv
        export(warehouse, out, day, file_format, resources, index_ids or (), as_announced)


def refuse_stray_url(arguments: Sequence[str]) -> None:
    """Anywhere but after --to, a message or a folder's name would show the URL's password."""
    for before, argument in pairwise(arguments if "export" in arguments[:1] else []):
        is_placed = before == "--to" or argument.startswith("--to=")
        if re.search(r"postgres[\w+]*://", argument, re.IGNORECASE) and not is_placed:
            raise InputError(
                "A PostgreSQL URL was given without --to. Put the URL right after --to."
            )
