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
    help="Convert downloads into input tables for `build`. "
    "Several sources can fill one folder. Nothing is fetched.",
)
Paths = Annotated[
    list[Path],
    typer.Argument(metavar="PATH...", help="Files, folders or zip archives, as downloaded."),
]


@app.command()
def edgar(
    paths: Paths,
    out: options.Out,
    tickers: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The companies: a ticker on each line, with a CIK after it for a dead company. "
            "Repeat a ticker to give it several CIKs.",
            show_default="those with prices in --out, or else all that are listed",
        ),
    ] = None,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """The SEC's companyfacts, submissions and company_tickers: reports, shares and securities."""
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
    """Sharadar's SEP, ACTIONS, TICKERS, SF1 and SP500: the whole market, dead stocks included."""
    from indexhouse.importing.run import run_import
    from indexhouse.importing.sharadar import convert

    reading = options.read_options(date_order, decimal, encoding)
    run_import("sharadar", convert, paths, out, reading, Resources(memory, threads, spill_dir))


@app.command()
def holdings(
    paths: Paths,
    out: options.Out,
    basket: Annotated[
        str | None, typer.Option(metavar="ID", help="Write a basket with a review for each date.")
    ] = None,
    universe: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Write dated membership, such as that of RUSSELL1000."),
    ] = None,
    day: Annotated[
        date | None, options.date_option("--date", help="The date of a file that gives none.")
    ] = None,
    skip_unpriced: Annotated[
        bool,
        typer.Option("--skip-unpriced", help="Leave out the members that have no prices in --out."),
    ] = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """The holdings of iShares, SPDR and Invesco funds: a basket or a universe, with sectors."""
    from indexhouse.importing.holdings import Wanted, convert
    from indexhouse.importing.run import run_import

    wanted = Wanted(basket, universe, day, skip_unpriced)
    # These houses write the month first.
    reading = options.read_options(date_order or options.DateOrder.mdy, decimal, encoding)
    resources = Resources(memory, threads, spill_dir)
    run_import(
        "holdings", partial(convert, wanted=wanted), paths, out, reading, resources, wanted.name
    )
