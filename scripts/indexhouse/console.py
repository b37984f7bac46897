"""Prints text and tables. Nothing printed here is read as Rich markup or terminal codes."""

import io
import re
import shlex
import subprocess
import sys
from collections.abc import Callable, Collection, Iterable, Sequence
from contextvars import ContextVar
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _console(is_terminal: bool, **settings: Any) -> Console:
    # A log has no width, and a folded id cannot be searched for.
    settings |= {"width": None if is_terminal else 400, "force_jupyter": False}
    return Console(markup=False, emoji=False, highlight=False, **settings)


out = _console(bool(sys.stdout and sys.stdout.isatty()))
err = _console(bool(sys.stderr and sys.stderr.isatty()), stderr=True)
_target = ContextVar("target", default=out)


class Printed(str):
    """Text that a prompt or a notebook shows in its lines, and not in quotes."""

    def __repr__(self) -> str:
        return str(self)


def captured(printer: Callable[[], object]) -> Printed:
    """What `printer` says, which then goes to no screen."""
    file = io.StringIO()
    token = _target.set(_console(False, file=file, color_system=None, force_terminal=False))
    try:
        printer()
    finally:
        _target.reset(token)
    return Printed("\n".join(line.rstrip() for line in file.getvalue().splitlines()))


def plain(value: object, style: str = "") -> Text:
    """Any value as text that shows its control characters and obeys none."""
    text = "" if value is None else str(value)
    return Text(CONTROL_CHARACTERS.sub(lambda found: repr(found[0])[1:-1], text), style=style)


def say(message: str = "", style: str = "") -> None:
    _target.get().print(plain(message, style), soft_wrap=True)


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
    _target.get().print(table)


def command_line(*words: object) -> str:
    """The words, quoted for the shell of this system. Windows knows only double quotes."""
    join = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
    return join([str(word) for word in words])


def escape_what_cannot_be_printed() -> None:
    """Windows sends redirected output through a code page, which lacks most of Unicode."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def first_few(names: Sequence[str], shown: int) -> str:
    more = f" and {len(names) - shown:,} more" if names[shown:] else ""
    return ", ".join(names[:shown]) + more


def count_of(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
