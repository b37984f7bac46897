"""Shows how far a build has come: a bar on a terminal, one line a stage in a log."""

from collections.abc import Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

from indexhouse.console import err, plain


class BuildProgress:
    def __init__(self, bar: Progress) -> None:
        self._bar = bar
        self._task = bar.add_task("Starting", total=None, detail="")

    def stage(self, description: str) -> None:
        self._bar.update(self._task, description=description, detail="")
        if self._bar.disable:
            err.print(plain(description))

    def step(self, name: str, number: int, total: int) -> None:
        detail = f"{number}/{total} {name}"
        self._bar.update(self._task, completed=number, total=total + 1, detail=detail)


@contextmanager
def show_progress() -> Iterator[BuildProgress]:
    bar = Progress(
        SpinnerColumn(),
        TextColumn("{task.description}"),
        BarColumn(bar_width=20),
        TimeElapsedColumn(),
        TextColumn("{task.fields[detail]}", style="dim", markup=False),
        console=err,
        transient=True,
        refresh_per_second=5,
        disable=not err.is_terminal,
    )
    progress = BuildProgress(bar)
    if bar.disable:
        yield progress
    else:
        with bar:
            yield progress
