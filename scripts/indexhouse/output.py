"""Puts finished files in the user's folder, so that nobody picks up half of one."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from indexhouse.errors import InputError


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
                file.replace(target)
    except OSError as error:
        is_file = isinstance(error, FileExistsError | NotADirectoryError)
        cause = "a file is in the way" if is_file else error.strerror
        raise InputError(f"Cannot write to the folder {out}: {cause}.") from error
