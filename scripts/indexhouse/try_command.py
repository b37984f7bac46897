"""`indexhouse try`."""

import re
from pathlib import Path
from typing import Annotated, Any

import typer

from indexhouse import options
from indexhouse.console import say
from indexhouse.errors import InputError
from indexhouse.resources import DEFAULT_MEMORY


def try_definitions(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE", help="Index definitions, or folders of them.")
    ],
    data: options.Data = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY=A,B",
            help="Try each of these values for a key of the definition, as in "
            "`select.count=30,50,100`. Repeat the option to try every combination of "
            "several keys. The value `null` removes the key. A list goes in brackets, as "
            "in `schedule.months=[6],[6,12]`.",
        ),
    ] = None,
    against: Annotated[
        Path | None,
        typer.Option(
            metavar="WAREHOUSE",
            help="Compare each definition with the index that has the same id in this "
            "warehouse, and list the constituents that would be added and deleted.",
            show_default="compare with the first row",
        ),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="PAGE.html",
            help="Also write the tables to this HTML file, with charts of the levels and the "
            "relative return.",
        ),
    ] = None,
    through: options.Through = None,
    allow_incomplete: Annotated[
        bool,
        typer.Option(
            "--allow-incomplete",
            help="Calculate the last day even if many of its closes are missing.",
        ),
    ] = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    encoding: options.EncodingOption = None,
    closes: options.ClosesOption = None,
    memory: options.Memory = DEFAULT_MEMORY,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Calculate definitions and their variants, and compare them without publishing.

    The command prints one row for each definition or variant, with its return, volatility,
    drawdown, turnover, number of holdings, tracking error and overlap.

    `--vary` applies to every file, except a file that another of them names in `extends`,
    `underlying`, `blend` or `benchmark`. For example, if you give an overlay and its underlying
    index, only the overlay is varied.

    See docs/research/trials.md.
    """
    import indexhouse
    from indexhouse.api.trial import checked_page
    from indexhouse.api.variants import vary_all
    from indexhouse.desk.comparison_text import show_comparison

    reading = options.read_options(date_order, decimal, encoding, closes)
    # Slips in the arguments show before the market is loaded.
    definitions = vary_all(files, _grid(vary or []), reading.encoding)
    page = checked_page(out) if out else None
    published = indexhouse.open(against) if against else None
    with indexhouse.Market(
        data,
        through=through,
        allow_incomplete=allow_incomplete,
        memory=memory,
        threads=threads,
        spill_dir=spill_dir,
        **options.reading(date_order, decimal, encoding, closes),
    ) as market:
        trial = market.run(definitions)
        show_comparison(comparison := trial._comparison(published))
        if page:
            trial._write(comparison, page)
            say(f"Wrote {page}.")


def _grid(given: list[str]) -> dict[str, list[Any]]:
    """The values are read as a list in YAML, so one of them may be a list itself."""
    import yaml

    grid: dict[str, list[Any]] = {}
    for text in given:
        key, _, values = (part.strip() for part in text.partition("="))
        try:
            listed = yaml.load(f"[{values}]", yaml.BaseLoader)
        except (yaml.YAMLError, RecursionError):
            listed = None
        # YAML would cut a formula at a comma between its brackets.
        is_cut = any(isinstance(x, str) and x.count("(") != x.count(")") for x in listed or ())
        if not re.fullmatch(r"\S+", key) or not listed or is_cut:
            raise InputError(
                f"--vary {text} is not a key with values, such as select.count=30,50,100. Put a "
                "value that has a comma in quotes, and a list in brackets."
            )
        if key in grid:
            raise InputError(f"--vary names {key} twice. Give all of its values at once.")
        grid[key] = [None if each == "null" else each for each in listed]
    return grid
