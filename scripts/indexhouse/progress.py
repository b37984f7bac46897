"""Shows how far the work has come: on a terminal, in a notebook, or in the command's log."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

from indexhouse.console import err, plain


class BuildProgress:
    """This one shows nothing, but for a line at each stage if `logs_stages`, as in the command."""

    logs_stages = False

    def __init__(self, patience: float, cleanup: ExitStack) -> None:
        self._due, self._cleanup = time.monotonic() + patience, cleanup
        self._stage = ""

    def stage(self, description: str) -> None:
        self._stage = description
        if time.monotonic() >= self._due:
            self._show("", None, None)

    def step(self, name: str, number: int, total: int) -> None:
        if time.monotonic() >= self._due:
            self._show(f"{number}/{total} {name}", number, total + 1)

    def _show(self, detail: str, number: int | None, total: int | None) -> None:
        if self.logs_stages and not detail:
            err.print(plain(self._stage))


class _OnTerminal(BuildProgress):
    _bar: Progress | None = None

    def _show(self, detail: str, number: int | None, total: int | None) -> None:
        if self._bar is None:
            self._bar = Progress(
                SpinnerColumn(),
                TextColumn("{task.description}"),
                BarColumn(bar_width=20),
                TimeElapsedColumn(),
                TextColumn("{task.fields[detail]}", style="dim", markup=False),
                console=err,
                transient=True,
                refresh_per_second=5,
            )
            self._task = self._bar.add_task(self._stage, total=None, detail="")
            self._cleanup.enter_context(self._bar)
        self._bar.update(
            self._task, description=self._stage, completed=number, total=total, detail=detail
        )


class _InNotebook(BuildProgress):
    _line: Any = None

    def _show(self, detail: str, number: int | None, total: int | None) -> None:
        if self._line is None:
            self._line = sys.modules["IPython.display"].DisplayHandle()
            self._line.display({"text/plain": ""}, raw=True)
            self._cleanup.callback(self._line.update, {"text/plain": ""}, raw=True)
        self._line.update({"text/plain": f"{self._stage} {detail}"}, raw=True)
        self._due = time.monotonic() + 0.2 * bool(detail)


@contextmanager
def show_progress(patience: float = 0) -> Iterator[BuildProgress]:
    """Nothing shows for the first `patience` seconds."""
    has_kernel = "ipykernel" in sys.modules and sys.modules["IPython"].get_ipython()
    # A notebook asks for colours, and so passes for a terminal.
    kind = _InNotebook if has_kernel else _OnTerminal if err.is_terminal else BuildProgress
    with ExitStack() as cleanup:
        yield kind(patience, cleanup)
