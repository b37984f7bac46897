"""The command line. Each command imports its work late, so that --help answers at once."""

import gc
import os
import signal
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from indexhouse import __version__, export_command, families, options, try_command
from indexhouse.console import command_line, complain, escape_what_cannot_be_printed, say, warn
from indexhouse.errors import DataWarning, IndexhouseWarning, as_own, is_interrupt
from indexhouse.importing import commands as imports
from indexhouse.options import GUARDS, RESOURCES, Warehouse, date_option
from indexhouse.progress import BuildProgress
from indexhouse.resources import DEFAULT_MEMORY, DEFAULT_WAREHOUSE, Resources

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Exit status: 0 done, 1 a test or check failed, 2 bad input or usage.",
)
app.add_typer(imports.app, name="import")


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
    data: options.Data = None,
    definitions: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH",
            help="An index definition, or a folder of them, to add to the build; repeat for more.",
            show_default="only those in the input folder's indices/",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    family: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help=f"Calculate only this family; repeat for more: {', '.join(families.declared())}.",
            show_default="all that have their inputs",
        ),
    ] = None,
    through: options.Through = None,
    allow_incomplete: Annotated[
        bool,
        typer.Option(
            "--allow-incomplete",
            help="Publish a last day that lacks many closes, with those prices carried.",
            rich_help_panel=GUARDS,
        ),
    ] = False,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict",
            help="Stop if a day is held back, or a row is set aside or suspicious, unless it is "
            "acknowledged.",
            rich_help_panel=GUARDS,
        ),
    ] = False,
    since: Annotated[
        date | None,
        date_option(
            help="Pass over issues before this date, in --strict and the head of the summary.",
            rich_help_panel=GUARDS,
        ),
    ] = None,
    max_restatement_bp: Annotated[
        float | None,
        typer.Option(
            metavar="N",
            callback=options.check_basis_points,
            help="Stop if a published level would change by more basis points than this.",
            rich_help_panel=GUARDS,
        ),
    ] = None,
    keep_reviews: Annotated[
        bool,
        typer.Option(
            "--keep-reviews",
            help="Let every review in the record stand as it was, and list what would differ.",
            rich_help_panel=GUARDS,
        ),
    ] = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    closes: options.ClosesOption = None,
    engine: Annotated[
        options.EngineName,
        typer.Option(
            help="The database. On Spark, --warehouse is a folder (indexhouse-spark).",
            rich_help_panel=RESOURCES,
        ),
    ] = options.EngineName.duckdb,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Load the inputs, calculate and test every index, and publish the warehouse.

    The warehouse is replaced only when all tests pass, and keeps its record of earlier builds.
    """
    from indexhouse import build

    with _saying_what_an_interrupt_left(), warnings.catch_warnings():
        # The summary opens with these.
        warnings.simplefilter("ignore", DataWarning)
        published = build(
            data,
            warehouse,
            definitions=definitions or [],
            families=family or [],
            through=through,
            allow_incomplete=allow_incomplete,
            strict=strict,
            since=since,
            max_restatement_bp=max_restatement_bp,
            keep_reviews=keep_reviews,
            engine=engine.value,
            memory=memory,
            threads=threads,
            spill_dir=spill_dir,
            **options.reading(date_order, decimal, encoding, closes),
        )
    published.show()


app.command("try")(try_command.try_definitions)


@app.command()
def inspect(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The input folder.")],
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    closes: options.ClosesOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Show how each input file is read, and what is not read, without building."""
    from indexhouse.building.inspection import inspect

    reading = options.read_options(date_order, decimal, encoding, closes)
    inspect(folder, reading, Resources(memory, threads, spill_dir))


@app.command()
def definitions(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Index definitions, or folders of them.")
    ],
    encoding: options.EncodingOption = None,
) -> None:
    """Check index definitions, and print their rows as CSV for a dbt seed."""
    from indexhouse.desk.definition_rows import print_definitions

    print_definitions(paths, options.read_options(None, None, encoding, None).encoding)


@app.command()
def check(
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    tolerance_bp: Annotated[
        float | None,
        typer.Option(
            metavar="N",
            callback=options.check_basis_points,
            help="The largest gap that passes, in basis points.",
            show_default="1 for official levels, 0.00001 for golden ones",
        ),
    ] = None,
) -> None:
    """Compare the levels with your official_levels, or with the synthetic market's goldens.

    Names the first day on which a series departs, with that day's actions and reviews.
    """
    from indexhouse.desk.check import check

    check(warehouse, tolerance_bp)


@app.command()
def issues(
    index: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Only the issues of this series, by their impact on it."),
    ] = None,
    since: Annotated[date | None, date_option(help="Pass over issues before this date.")] = None,
    with_all: Annotated[
        bool, typer.Option("--all", help="List the acknowledged issues too, after the others.")
    ] = False,
    list_format: Annotated[
        options.ListFormat,
        typer.Option("--format", help="csv gives rows that serve as the input acknowledgements."),
    ] = options.ListFormat.table,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """List the unacknowledged data issues, the largest impact on an index first."""
    from indexhouse.desk.issues import list_issues

    list_issues(warehouse, index, since, with_all, list_format is options.ListFormat.csv)


@app.command()
def withdraw(
    after: Annotated[date, date_option(help="The last day whose levels stay.")],
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why, for the record.")],
    index: Annotated[
        str | None, typer.Option(metavar="ID", help="One series.", show_default="all")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Withdraw the published levels after a date.

    They leave the marts and stay in the record. A later level for such a day counts as new.
    """
    from indexhouse.building import summary
    from indexhouse.building.withdraw import withdraw

    with _saying_what_an_interrupt_left():
        outcome = withdraw(warehouse, after, index, reason, Resources(memory, threads, spill_dir))
    summary.show(outcome)


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
) -> None:
    """Write a small input folder that builds as it stands, to edit into your own index."""
    from indexhouse.building.starter import write_starter

    write_starter(folder)
    say(f"Wrote a starter input folder with synthetic prices to {folder}. Next:")
    say(f"  indexhouse build --data {command_line(folder)}")


@app.command()
def explain(
    index: Annotated[str, typer.Argument(metavar="INDEX", help="A series, such as VQMOM.")],
    day: Annotated[date, date_option("--date", help="The day.")],
    security: Annotated[
        str | None, typer.Argument(metavar="[SECURITY]", help="An id, or a ticker on that day.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show why an index moved on a day, or why it did or did not hold a security."""
    from indexhouse.desk.explain import explain

    explain(warehouse, index, security, day)


app.command()(export_command.export)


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
def report(
    out: options.Out,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write the factsheets, methodologies, data issues and lineage as a static site."""
    from indexhouse.report.site import report

    report(warehouse, out, Resources(memory, threads, spill_dir))


@contextmanager
def _saying_what_an_interrupt_left() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt as stop:
        for note in getattr(stop, "__notes__", []):
            complain("Interrupted", note)
        raise


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    warn(str(message))


def main() -> None:
    # dbt, on Spark, makes a million lasting objects, which the collector would keep rescanning.
    gc.set_threshold(200_000, 20, 100)
    # A scheduler's stop request cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    escape_what_cannot_be_printed()
    BuildProgress.logs_stages = True
    warnings.simplefilter("always", IndexhouseWarning)
    warnings.showwarning = _show_warning
    try:
        export_command.refuse_stray_url(sys.argv[1:])
        app(prog_name="indexhouse")
    except Exception as error:
        if os.environ.get("INDEXHOUSE_DEBUG"):
            raise
        if is_interrupt(error):
            sys.exit(128 + signal.SIGINT)
        known = as_own(error)
        complain("Error", "\n".join([str(known), *getattr(error, "__notes__", [])]))
        sys.exit(known.exit_status)
    finally:
        gc.freeze()
