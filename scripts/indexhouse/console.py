"""Prints text and tables. Nothing printed here is read as Rich markup or terminal codes."""

import re
import sys
from collections.abc import Collection, Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _console(stderr: bool) -> Console:
    is_terminal = (sys.stderr if stderr else sys.stdout).isatty()
    # A log has no width, and a folded id cannot be searched for.
    width = None if is_terminal else 400
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, width=width)


out = _console(stderr=False)
err = _console(stderr=True)


def plain(value: object, style: str = "") -> Text:
    """Any value as text that shows its control characters and obeys none."""
    text = "" if value is None else str(value)
    return Text(CONTROL_CHARACTERS.sub(lambda found: repr(found[0])[1:-1], text), style=style)


def say(message: str = "", style: str = "") -> None:
    out.print(plain(message, style), soft_wrap=True)


def complain(label: str, message: str, style: str = "bold red") -> None:
    err.print(Text.assemble((f"{label}: ", style), plain(message)), soft_wrap=True)


def warn(message: str, label: str = "Warning") -> None:
    complain(label, message, "bold yellow")


def show_table(
    headers: Sequence[str], rows: Iterable[Sequence[object]], numbers: Collection[str] = ()
) -> None:
    """Print a table. The columns named in `numbers` align to the right."""
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for header in headers:
        justify = "right" if header in numbers else "left"
        table.add_column(plain(header), justify=justify, overflow="fold")  # type: ignore[arg-type]
    for row in rows:
        table.add_row(*map(plain, row))
    out.print(table)


def count_of(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
