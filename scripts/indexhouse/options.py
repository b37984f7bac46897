"""The options that several commands share, and the checks on their values."""

import math
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from indexhouse.errors import InputError
from indexhouse.resources import size_of

if TYPE_CHECKING:
    from indexhouse.loading import ReadOptions

READING = "Reading files"
RESOURCES = "Resources"
GUARDS = "What may be published"


class Closes(StrEnum):
    traded = "traded"
    split_adjusted = "split-adjusted"
    adjusted = "adjusted"


class DateOrder(StrEnum):
    dmy = "dmy"
    mdy = "mdy"


class EngineName(StrEnum):
    duckdb = "duckdb"
    spark = "spark"


class DecimalMark(StrEnum):
    point = "point"
    comma = "comma"


class FileFormat(StrEnum):
    csv = "csv"
    parquet = "parquet"
    xlsx = "xlsx"


class ListFormat(StrEnum):
    table = "table"
    csv = "csv"


def parse_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"'{text}' is not a date such as 2020-12-31.") from None


def parse_memory(text: str) -> str:
    try:
        return size_of(text)
    except InputError as error:
        raise typer.BadParameter(str(error)) from None


def check_basis_points(value: float | None) -> float | None:
    if value is not None and not 0 <= value < math.inf:
        raise typer.BadParameter("It must be a number of basis points, zero or more.")
    return value


def check_interval(value: float | None) -> float | None:
    if value is not None and not 0 < value <= 86_400:
        raise typer.BadParameter("It must be a number of seconds, above zero and at most 86400.")
    return value


Data = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        help="The input folder, which has one file or sub-folder for each table, such as "
        "`prices.csv`.",
        show_default="the synthetic market",
    ),
]
Out = Annotated[
    Path,
    typer.Option(metavar="DIR", help="The folder to write to. It is created if it does not exist."),
]
Warehouse = Annotated[
    Path,
    typer.Option(
        metavar="FILE", help="The warehouse, which is a DuckDB file or the folder of a Spark build."
    ),
]
ClosesOption = Annotated[
    Closes | None,
    typer.Option(
        help="Whether the closes are as traded, adjusted for splits, or adjusted for both "
        "splits and dividends. It is used only where the numbers in a file do not show "
        "which.",
        show_default="what the header suggests",
        rich_help_panel=READING,
    ),
]
DateOrderOption = Annotated[
    DateOrder | None,
    typer.Option(
        help="Whether a date such as 03/04/2020 has the day first (`dmy`) or the month "
        "first (`mdy`). It is used only where a file could be read both ways.",
        show_default="detected from the file",
        rich_help_panel=READING,
    ),
]
DecimalOption = Annotated[
    DecimalMark | None,
    typer.Option(
        help="The decimal mark, which decides whether 1,234 is above a thousand (`point`) "
        "or just above one (`comma`). It is used only where a file could be read both "
        "ways.",
        show_default="detected from the file",
        rich_help_panel=READING,
    ),
]
EncodingOption = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="The encoding of text files that are not Unicode, such as `cp1252`.",
        show_default="detected from the file",
        rich_help_panel=READING,
    ),
]
Memory = Annotated[
    str,
    typer.Option(
        metavar="SIZE",
        parser=parse_memory,
        help="The most memory that the database may use. Work that needs more spills to "
        "disk. Python uses some memory in addition.",
        rich_help_panel=RESOURCES,
    ),
]
Threads = Annotated[
    int | None,
    typer.Option(
        metavar="N",
        min=1,
        max=1024,
        help="The number of threads that the database uses. Fewer threads need less memory.",
        show_default="one per core",
        rich_help_panel=RESOURCES,
    ),
]
SpillDir = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        help="The folder for work that does not fit in memory. By default, `try`, `inspect` "
        "and `import` use the system's temporary folder. So do `export` and `report` "
        "if they cannot write beside the warehouse.",
        show_default="beside the warehouse",
        rich_help_panel=RESOURCES,
    ),
]


def date_option(*names: str, help: str, **settings: Any) -> Any:
    return typer.Option(*names, metavar="DATE", parser=parse_date, help=help, **settings)


Through = Annotated[
    date | None,
    date_option(
        help="Ignore the prices after this date. Corporate actions after it are shown as upcoming.",
        show_default="the last date with prices",
    ),
]


def reading(
    date_order: DateOrder | None,
    decimal: DecimalMark | None,
    encoding: str | None,
    closes: Closes | None = None,
) -> dict[str, Any]:
    """The options on reading files, as the API takes them."""
    given = {"date_order": date_order, "decimal": decimal, "encoding": encoding, "closes": closes}
    return {name: None if value is None else str(value) for name, value in given.items()}


def read_options(
    date_order: DateOrder | None,
    decimal: DecimalMark | None,
    encoding: str | None,
    closes: Closes | None = None,
) -> "ReadOptions":
    from indexhouse.loading import ReadOptions

    return ReadOptions(**reading(date_order, decimal, encoding, closes))
