"""The command line. Each command imports its work late, so that --help answers at once."""

import gc
import os
import shlex
import signal
import sys
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from indexhouse import __version__, options
from indexhouse.console import complain, say
from indexhouse.errors import IndexhouseError
from indexhouse.options import DEFAULT_WAREHOUSE, RESOURCES, Warehouse

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 done, 1 a test or check failed, 2 bad input or usage.",
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        say(f"indexhouse {__version__} (dbt {version('dbt-core')}, DuckDB {version('duckdb')})")
        raise typer.Exit


@app.callback()
def indexhouse(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Calculate equity indices from your market data, with every rule in SQL.

    Try `indexhouse build` for a synthetic market, or `indexhouse init DIR` to start your own.
    """


@app.command()
def build(
    data: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="The input folder: a file or sub-folder per table, such as prices.csv.",
            show_default="the synthetic market",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    family: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="Calculate only this family; repeat for more: strataquant, quality_momentum, "
            "dqm, hedged_dividend, market_neutral or baskets.",
            show_default="all that have their inputs",
        ),
    ] = None,
    through: Annotated[
        date | None,
        typer.Option(
            metavar="DATE",
            parser=options.parse_date,
            help="Ignore prices after this date. Later corporate actions show as upcoming.",
        ),
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Stop if any row is set aside or suspicious.")
    ] = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    engine: Annotated[
        options.EngineName,
        typer.Option(
            help="The database. On Spark, --warehouse is a folder (indexhouse-spark).",
            rich_help_panel=RESOURCES,
        ),
    ] = options.EngineName.duckdb,
    memory: Annotated[
        str,
        typer.Option(
            metavar="SIZE",
            parser=options.parse_memory,
            help="The database's memory. Beyond it, work spills to disk.",
            rich_help_panel=RESOURCES,
        ),
    ] = "3GB",
    threads: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=1024,
            help="The database's threads.",
            show_default="one per core",
            rich_help_panel=RESOURCES,
        ),
    ] = None,
    spill_dir: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Where work spills.",
            show_default="beside the warehouse",
            rich_help_panel=RESOURCES,
        ),
    ] = None,
) -> None:
    """Load the inputs, calculate and test every index, and publish the warehouse.

    The warehouse is replaced only when all tests pass, and keeps its record of earlier builds.
    """
    from indexhouse.build import Request, build
    from indexhouse.duckdb_engine import Resources, duckdb_engine

    reading = options.read_options(date_order, decimal, encoding)
    request = Request(data, reading, family or [], through, strict, is_synthetic=data is None)
    resources = Resources(memory, threads, spill_dir)
    if engine is options.EngineName.spark:
        from indexhouse.spark_engine import build_on_spark

        folder = options.DEFAULT_SPARK_FOLDER if warehouse == DEFAULT_WAREHOUSE else warehouse
        build_on_spark(request, folder, resources)
    else:
        with duckdb_engine(warehouse, resources) as database:
            build(request, database)


@app.command()
def check(
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    tolerance_bp: Annotated[
        float | None,
        typer.Option(
            metavar="N",
            callback=options.check_tolerance,
            help="The largest gap that passes, in basis points.",
            show_default="1 for official levels, 0.00001 for golden ones",
        ),
    ] = None,
) -> None:
    """Compare the levels with your official_levels, or with the synthetic market's goldens.

    Names the first day on which a series departs, with that day's actions and reviews.
    """
    from indexhouse.check import check

    check(warehouse, tolerance_bp)


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
) -> None:
    """Write a small input folder that builds as it stands, to edit into your own index."""
    from indexhouse.starter import write_starter

    write_starter(folder)
    say(f"Wrote a starter input folder with synthetic prices to {folder}. Next:")
    say(f"  indexhouse build --data {shlex.quote(str(folder))}")


@app.command()
def explain(
    index: Annotated[str, typer.Argument(metavar="INDEX", help="A series, such as VQMOM.")],
    day: Annotated[
        date,
        typer.Option("--date", metavar="DATE", parser=options.parse_date, help="The day."),
    ],
    security: Annotated[
        str | None, typer.Argument(metavar="[SECURITY]", help="An id, or a ticker on that day.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show why an index moved on a day, or why it did or did not hold a security."""
    from indexhouse.desk.explain import explain

    explain(warehouse, index, security, day)


@app.command()
def export(
    out: options.Out,
    day: Annotated[
        date | None,
        typer.Option(
            "--date",
            metavar="DATE",
            parser=options.parse_date,
            help="Write this evening's levels, holdings, pro-forma and upcoming actions.",
            show_default="every mart",
        ),
    ] = None,
    file_format: Annotated[
        options.FileFormat, typer.Option("--format", help="The kind of file.")
    ] = options.FileFormat.csv,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the files that a fund receives for one date, or every mart."""
    from indexhouse.desk.export import export

    export(warehouse, out, day, file_format.value)


@app.command()
def intraday(
    quotes: Annotated[
        Path,
        typer.Option(metavar="FILE", help="Latest prices: security_id (or ticker) and price."),
    ],
    every: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            callback=options.check_interval,
            help="Read the file and print again at this interval, until Ctrl-C.",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
) -> None:
    """Print indicative price return levels for the day after the last close.

    A stock that is not quoted counts at its previous close, adjusted for the morning's actions.
    """
    from indexhouse.desk.intraday import intraday

    intraday(warehouse, quotes, every, options.read_options(date_order, decimal, encoding))


@app.command()
def report(out: options.Out, warehouse: Warehouse = DEFAULT_WAREHOUSE) -> None:
    """Write a factsheet for each index, and the lineage, as a site that opens from disk."""
    from indexhouse.report.site import report

    report(warehouse, out)


def main() -> None:
    # Importing dbt makes a million lasting objects, which the collector would keep rescanning.
    gc.set_threshold(200_000, 20, 100)
    # A scheduler's stop request cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        app(prog_name="indexhouse")
    except Exception as error:
        if os.environ.get("INDEXHOUSE_DEBUG"):
            raise
        from indexhouse.failures import explain_error

        known = (
            error
            if isinstance(error, IndexhouseError)
            else explain_error(f"{type(error).__name__}: {error}")
        )
        complain("Error", "\n".join([str(known), *getattr(error, "__notes__", [])]))
        sys.exit(known.exit_status)
    finally:
        gc.freeze()
