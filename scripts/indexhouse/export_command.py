"""The options of `indexhouse export`, and which of them go together."""

from datetime import date
from typing import Annotated

import typer

from indexhouse import options
from indexhouse.errors import InputError
from indexhouse.options import Warehouse, date_option
from indexhouse.resources import DEFAULT_MEMORY, DEFAULT_WAREHOUSE, Resources


def export(
    out: options.Out,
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
            help="Write only this series, with nothing of any other. Repeat it for several.",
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
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write the files that a fund receives for one date, every mart, or a build's inputs."""
    from indexhouse.desk.export import export
    from indexhouse.desk.export_inputs import export_inputs

    resources = Resources(memory, threads, spill_dir)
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
