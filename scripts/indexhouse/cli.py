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
from indexhouse.flags import as_command
from indexhouse.importing import commands as imports
from indexhouse.options import GUARDS, RESOURCES, Warehouse, date_option
from indexhouse.progress import BuildProgress
from indexhouse.resources import DEFAULT_MEMORY, DEFAULT_WAREHOUSE, Resources

FAMILIES = ", ".join(f"`{family}`" for family in families.declared())

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode="markdown",
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="The exit status is 0 on success, 1 if a test or check failed or the work "
    "could not finish, and 2 for bad input or usage.",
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
        typer.Option(
            "--version",
            callback=_show_version,
            is_eager=True,
            help="Show the versions of Indexhouse, dbt and DuckDB.",
        ),
    ] = False,
) -> None:
    """Calculate equity indices from your market data, with every rule in SQL.

    To begin, run `indexhouse build`, which calculates a synthetic market, or `indexhouse init DIR`,
    which writes an input folder for you to edit.
    """


@app.command()
def build(
    data: options.Data = None,
    definitions: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="PATH",
            help="An index definition, or a folder of them, to calculate in addition to those "
            "in the input folder. Repeat the option for more.",
            show_default="only those in the input folder's indices/",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    family: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help=f"Calculate only this family of indices: {FAMILIES}. The family `rules` is your "
            "own definitions. Repeat the option for more.",
            show_default="every family that has its inputs",
        ),
    ] = None,
    through: options.Through = None,
    allow_incomplete: Annotated[
        bool,
        typer.Option(
            "--allow-incomplete",
            help="Publish the last day even if many of its closes are missing, with the "
            "previous prices carried forward. Otherwise such a day is held back, and gets "
            "no level.",
            rich_help_panel=GUARDS,
        ),
    ] = False,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict",
            help="Publish nothing if a day is held back, or if an input row is rejected, "
            "repeated or suspicious. Issues that you have acknowledged do not count.",
            rich_help_panel=GUARDS,
        ),
    ] = False,
    since: Annotated[
        date | None,
        date_option(
            help="Make `--strict` and the summary's list of issues ignore the issues that ended "
            "before this date.",
            rich_help_panel=GUARDS,
        ),
    ] = None,
    max_restatement_bp: Annotated[
        float | None,
        typer.Option(
            metavar="N",
            callback=options.check_basis_points,
            help="Publish nothing if a level that was already published would change by more "
            "than this many basis points.",
            show_default="no limit",
            rich_help_panel=GUARDS,
        ),
    ] = None,
    keep_reviews: Annotated[
        bool,
        typer.Option(
            "--keep-reviews",
            help="Keep every review that was already published unchanged, even if its input "
            "data has been revised since. The summary says what would have changed.",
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
            help="The database that runs the calculation. With `spark`, `--warehouse` names a "
            "folder, which is `indexhouse-spark` by default.",
            rich_help_panel=RESOURCES,
        ),
    ] = options.EngineName.duckdb,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Load the inputs, calculate and test every index, and publish the warehouse.

    The warehouse is one DuckDB file. It is replaced only when all the data tests have passed, and
    it keeps the record of what earlier builds published. A family of indices that lacks one of its
    inputs is skipped, and the build gives the reason.

    The build ends with a summary, which begins with whatever needs your attention, such as a day
    that was held back or a restated level. The summary goes to standard output. Progress and errors
    go to standard error.

    See docs/operate/daily-run.md.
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
    """Show how each input file is read, without building.

    For each file, it shows the input table, the number of rows, the dates, the column that each
    header is read as, and whether the closes are taken to be adjusted. Files that are read in the
    same way share one entry. Nothing is written.

    If a file is rejected, the command continues with the others. It then prints every error and
    exits with status 2.

    See docs/start/input-folder.md.
    """
    from indexhouse.building.inspection import inspect

    reading = options.read_options(date_order, decimal, encoding, closes)
    inspect(folder, reading, Resources(memory, threads, spill_dir))


@app.command()
def definitions(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH", help="Index definitions, or folders of them.")
    ],
    encoding: options.EncodingOption = None,
) -> None:
    """Check index definitions, and print them as CSV for a dbt seed.

    The output has the rows of the input table `index_definitions`. You need it only when you run
    dbt yourself, because dbt cannot read definition files.

    See docs/operate/dbt-package.md.
    """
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
            help="The largest difference between two levels that is accepted, in basis points.",
            show_default="1 for official levels, 0.00001 for golden levels",
        ),
    ] = None,
) -> None:
    """Compare the calculated levels with the official ones.

    The official levels are those that you gave to the build in the input table `official_levels`.
    The synthetic market is compared with its golden levels, which are the expected results that
    come with Indexhouse.

    For each series that fails, the command shows the first day that differs, the corporate actions
    of that day, and any review that took effect at that close or the previous one. Regular
    dividends are not shown for a price return index.

    The check fails, with exit status 1, if a level differs by more than the tolerance, or if an
    official level has no calculated level although it lies within the dates of the series. An
    official level outside those dates, or for an unknown series, is only reported. A calculated
    level that has no official level is ignored.

    The comparison with golden levels is stricter. Every golden level must have a calculated level,
    and every calculated level at a month end must have a golden one.

    If there is nothing to compare, the exit status is 2.
    """
    from indexhouse.desk.check import check

    check(warehouse, tolerance_bp)


@app.command()
def issues(
    index: Annotated[
        str | None,
        typer.Option(
            metavar="ID",
            help="Show only the issues that affect this series, ordered by their impact on it, "
            "and the general issues that name no security and no index.",
            show_default="every series",
        ),
    ] = None,
    since: Annotated[
        date | None, date_option(help="Leave out the issues that ended before this date.")
    ] = None,
    with_all: Annotated[
        bool,
        typer.Option(
            "--all", help="Also show the issues that you have acknowledged, after the others."
        ),
    ] = False,
    list_format: Annotated[
        options.ListFormat,
        typer.Option(
            "--format",
            help="The form of the output. The rows that `csv` prints can be used in the input "
            "table `acknowledgements`.",
        ),
    ] = options.ListFormat.table,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """List the data issues, starting with the largest impact on an index.

    Issues that you have acknowledged are left out, unless you add `--all`.

    See docs/operate/data-issues.md.
    """
    from indexhouse.desk.issues import list_issues

    list_issues(warehouse, index, since, with_all, list_format is options.ListFormat.csv)


@app.command()
def withdraw(
    after: Annotated[
        date,
        date_option(help="The last day whose levels are kept. All later levels are withdrawn."),
    ],
    reason: Annotated[
        str,
        typer.Option(
            metavar="TEXT", help="The reason for the withdrawal, which is saved in the record."
        ),
    ],
    index: Annotated[
        str | None,
        typer.Option(
            metavar="ID",
            help="Withdraw the levels of this series only.",
            show_default="every series",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Withdraw the published levels after a date.

    The levels are removed from the marts, but the record keeps them, together with your reason. If
    a later build calculates a level for one of those days, it counts as a new level and not as a
    restatement.

    The command replaces the warehouse in the same way as a build, and takes about as long.

    See docs/operate/corrections.md.
    """
    from indexhouse.building import summary
    from indexhouse.building.withdraw import withdraw

    with _saying_what_an_interrupt_left():
        outcome = withdraw(warehouse, after, index, reason, Resources(memory, threads, spill_dir))
    summary.show(outcome)


@app.command()
def init(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="The folder to write, which must be new or empty.")
    ],
) -> None:
    """Write a small example of an input folder.

    Its prices are synthetic, and it builds without any changes. Edit it to make your own index.

    See docs/start/input-folder.md.
    """
    from indexhouse.building.starter import write_starter

    write_starter(folder)
    say(f"Wrote a starter input folder with synthetic prices to {folder}. Next:")
    say(f"  indexhouse build --data {command_line(folder)}")


@app.command()
def explain(
    index: Annotated[
        str, typer.Argument(metavar="INDEX", help="The id of a series, such as `VQMOM`.")
    ],
    day: Annotated[date, date_option("--date", help="The day to explain.")],
    security: Annotated[
        str | None,
        typer.Argument(
            metavar="SECURITY",
            help="The id of a security, or the ticker that it had on that day.",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Show why an index moved on a day, or why it did or did not hold a security.

    Without a security, the command splits the day's return into its sources. With a security, it
    shows the steps of the review that selected or excluded that security.

    See docs/audit/tracing.md.
    """
    from indexhouse.desk.explain import explain

    explain(warehouse, index, security, day)


app.command()(export_command.export)


@app.command()
def intraday(
    quotes: Annotated[
        Path,
        typer.Option(
            metavar="FILE",
            help="A file of the latest prices, with the columns `security_id` (or `ticker`) and "
            "`price`.",
        ),
    ],
    every: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            callback=options.check_interval,
            help="Read the file and print the levels again at this interval, until you press "
            "Ctrl-C.",
            show_default="print once",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
) -> None:
    """Print indicative price return levels from a file of quotes.

    The levels are for the trading day after the last close in the warehouse. A constituent that has
    no quote is valued at its previous close, adjusted for the corporate actions of that morning.
    Nothing is written.

    See docs/operate/daily-run.md.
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
    """Write the factsheets, methodologies, data issues and lineage as a static website.

    See docs/research/factsheets.md.
    """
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
        with as_command():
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
