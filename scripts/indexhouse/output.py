"""Puts finished files in the user's folder, so that nobody picks up half of one."""

import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from indexhouse.errors import InputError

# Seconds, which add up to about 15.
PAUSES = (0.1, 0.2, 0.5, 1, 1, 2, 2, 4, 4)
# Windows' codes for "access is denied" and "in use by another process".
_IN_USE = (5, 32)


def once_free(path: Path, change: Callable[[], object]) -> None:
    """Change a file. Windows refuses while a reader or a virus scanner has it open, so wait."""
    for pause in (*PAUSES, None):
        try:
            change()
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
            if pause is None:
                raise InputError(
                    f"{path} cannot be replaced, and is left as it was. It is read-only, or "
                    "another program has it open, such as a BI tool, a notebook or Excel. Close "
                    "it there, and run the command again."
                ) from error
            time.sleep(pause)


@contextmanager
def draft_folder(out: Path) -> Iterator[Path]:
    """A folder to write in. Its files replace their namesakes in `out` if all goes well."""
    try:
        out.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".indexhouse-", dir=out) as name:
            draft = Path(name).resolve()
            yield draft
            for file in sorted(path for path in draft.rglob("*") if path.is_file()):
                target = out / file.relative_to(draft)
                target.parent.mkdir(parents=True, exist_ok=True)
                once_free(target, partial(file.replace, target))
    except OSError as error:
        is_file = isinstance(error, FileExistsError | NotADirectoryError)
        cause = "a file is in the way" if is_file else error.strerror
        raise InputError(f"Cannot write to the folder {out}: {cause}.") from error
