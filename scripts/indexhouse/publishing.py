"""Write, audit, publish: a locked work folder beside the warehouse, and the swap at the end."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from indexhouse.errors import InputError
from indexhouse.warehouse import SCHEMAS, WarehouseBusy, literal, open_ours, relations

RECORD_TABLES = ("record_builds", "record_inputs", "record_parameters", "record_levels")


@contextmanager
def work_folder(warehouse: Path) -> Iterator[Path]:
    """An empty folder that only this build may use. A killed build's is cleared away."""
    if warehouse.is_dir():
        raise InputError(f"{warehouse} is a folder. Give --warehouse the name of a file.")
    lock_file, folder = _beside(warehouse, ".lock"), _beside(warehouse, ".building")
    lock = FileLock(lock_file, timeout=0)
    try:
        warehouse.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise InputError(
            f"Another build of {warehouse} is running. Wait for it to finish, "
            "or name another file with --warehouse."
        ) from None
    except (PermissionError, FileExistsError, NotADirectoryError) as error:
        raise InputError(
            f"Cannot write in {warehouse.parent}: {error.strerror}. "
            "Name another place with --warehouse."
        ) from error
    try:
        with fresh_folder(folder):
            yield folder
    finally:
        # Removed while still held, so that no other build can be holding the same file.
        with suppress(OSError):
            lock_file.unlink()
        lock.release()


@contextmanager
def fresh_folder(folder: Path) -> Iterator[None]:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    try:
        yield
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def carry_record(warehouse: Path, work: duckdb.DuckDBPyConnection, folder: Path) -> None:
    """Copy the published record, the one thing kept between builds, into the work file."""
    if not warehouse.exists() or (warehouse.is_file() and not warehouse.stat().st_size):
        return
    source = warehouse
    try:
        published = open_ours(source)
    except WarehouseBusy:
        # Many tools open a file for writing though they only read it. A copy has no lock.
        source = Path(shutil.copyfile(warehouse, folder / "published.duckdb"))
        with suppress(FileNotFoundError):
            shutil.copyfile(_beside(warehouse, ".wal"), _beside(source, ".wal"))
        published = open_ours(source, shown_as=warehouse)
    with published:
        found = relations(published)
    if foreign := sorted(".".join(name) for name in found if name[0] not in SCHEMAS):
        raise InputError(
            f"{warehouse} holds tables or views that Indexhouse did not make "
            f"({', '.join(foreign[:5])}), and a build replaces the whole file. It is left as it "
            "is. Move them to a database of their own, or name another file with --warehouse."
        )
    work.execute(f"attach {literal(source)} as published (read_only)")
    work.execute("create schema record")
    for table in RECORD_TABLES:
        if ("record", table) in found:
            work.execute(f"create table record.{table} as from published.record.{table}")
    work.execute("detach published")


def swap_in(finished: Path, warehouse: Path) -> None:
    """Replace the warehouse in one step. A reader that has the old file open keeps it."""
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    if warehouse.exists():
        shutil.copymode(warehouse, finished)
    # DuckDB would replay the old file's log onto the new one.
    _beside(warehouse, ".wal").unlink(missing_ok=True)
    finished.replace(warehouse)


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(path.name + suffix)
