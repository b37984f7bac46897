"""The sub-commands of `indexhouse import`."""

from datetime import date
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from indexhouse import options
from indexhouse.resources import DEFAULT_MEMORY, Resources

app = typer.Typer(
    no_args_is_help=True,
    help="Convert files that you have downloaded into input tables.\n\n"
    "Several sources can fill the same input folder. The command itself downloads nothing.\n\n"
    "See docs/start/getting-data.md and docs/reference/imports.md.",
)
Paths = Annotated[
    list[Path],
    typer.Argument(
        metavar="PATH", help="The files, folders or zip archives, as you downloaded them."
    ),
]


@app.command()
def edgar(
    paths: Paths,
    out: options.Out,
    tickers: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="A file of the companies to import, with one ticker on each line. For a "
            "company that is no longer listed, put its CIK after the ticker. Repeat a "
            "ticker to give it several CIKs.",
            show_default="the companies with prices in the output folder, or else all that have a "
            "ticker",
        ),
    ] = None,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Import financial reports, share counts and securities from the SEC's files.

    It reads the downloads `companyfacts`, `submissions` and `company_tickers`.
    """
    from indexhouse.importing.edgar import convert
    from indexhouse.importing.run import run_import

    reading = options.read_options(date_order, decimal, encoding)
    resources = Resources(memory, threads, spill_dir)
    run_import("edgar", partial(convert, tickers=tickers), paths, out, reading, resources)


@app.command()
def sharadar(
    paths: Paths,
    out: options.Out,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Import a whole market, including delisted stocks, from Sharadar's tables.

    It reads the tables `SEP`, `ACTIONS`, `TICKERS`, `SF1` and `SP500`.
    """
    from indexhouse.importing.run import run_import
    from indexhouse.importing.sharadar import convert

    reading = options.read_options(date_order, decimal, encoding)
    run_import("sharadar", convert, paths, out, reading, Resources(memory, threads, spill_dir))


@app.command()
def holdings(
    paths: Paths,
    out: options.Out,
    basket: Annotated[
        str | None,
        typer.Option(
            metavar="ID",
            help="Import the holdings as a basket with this id, which has a review on each date.",
        ),
    ] = None,
    universe: Annotated[
        str | None,
        typer.Option(
            metavar="ID",
            help="Import the holdings as the dated members of a universe with this id, such as "
            "`RUSSELL1000`.",
        ),
    ] = None,
    day: Annotated[
        date | None,
        options.date_option(
            "--date", help="The date of the holdings, for a file that does not state it."
        ),
    ] = None,
    skip_unpriced: Annotated[
        bool,
        typer.Option(
            "--skip-unpriced",
            help="Leave out the holdings that have no prices in the output folder.",
        ),
    ] = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Import the holdings of an iShares, SPDR or Invesco fund, with their sectors.

    Give either `--basket` or `--universe`. A date such as 03/04/2020 is read with the month first,
    unless you give `--date-order`.
    """
    from indexhouse.importing.holdings import Wanted, convert
    from indexhouse.importing.run import run_import

    wanted = Wanted(basket, universe, day, skip_unpriced)
    # These houses write the month first.
    reading = options.read_options(date_order or options.DateOrder.mdy, decimal, encoding)
    resources = Resources(memory, threads, spill_dir)
    run_import(
        "holdings", partial(convert, wanted=wanted), paths, out, reading, resources, wanted.name
    )
