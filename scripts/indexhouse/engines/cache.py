"""Keeps what dbt made of the project in the user's cache folder. Losing it costs only time."""

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock
from platformdirs import user_cache_path

from indexhouse.errors import warn_of

FILES_KEPT = 8


def cached(name: str, key: object, make: Callable[[], Any]) -> Any:
    """The JSON value kept under this name and key, made anew if it is absent or damaged."""
    folder = Path(os.environ.get("INDEXHOUSE_CACHE_DIR") or user_cache_path("indexhouse"))
    path = folder / f"{name}-{_digest(repr(key).encode())[:32]}.json"
    if (value := _read(path)) is not None:
        return value
    with ExitStack() as stack:
        # Of two builds that start together, one waits for the other's work.
        with suppress(OSError):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            stack.enter_context(FileLock(path.with_suffix(".lock")))
        if (value := _read(path)) is None:
            value = make()
            try:
                _write(path, json.dumps(value).encode())
            except OSError as error:
                _warn_once(folder, error.strerror)
    return value


@cache
def _warn_once(folder: Path, cause: str) -> None:
    warn_of(
        f"The compiled project cannot be kept in {folder}: {cause}. Every build will compile it "
        "again. Name another folder in INDEXHOUSE_CACHE_DIR."
    )


def _read(path: Path) -> Any:
    try:
        content = path.read_bytes()
    except OSError:
        return None
    body = content.partition(b"\n")[2].removesuffix(b"}")
    if content != _sealed(body):
        return None
    with suppress(OSError):
        path.touch()
    return json.loads(body)


def _write(path: Path, body: bytes) -> None:
    draft = path.with_name(f"{path.stem}-{os.getpid()}.json")
    try:
        draft.write_bytes(_sealed(body))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    pattern = f"{path.name.partition('-')[0]}-{'[0-9a-f]' * 32}*.json"
    for stale in sorted(path.parent.glob(pattern), key=os.path.getmtime)[:-FILES_KEPT]:
        stale.unlink()
        stale.with_suffix(".lock").unlink(missing_ok=True)


def _sealed(body: bytes) -> bytes:
    """A changed digit in the SQL would still be JSON, so the file opens with a checksum."""
    return b'{"sha256": "%s", "value":\n%s}' % (_digest(body).encode(), body)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
