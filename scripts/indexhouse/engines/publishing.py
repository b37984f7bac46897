"""Write, audit, publish: a locked work folder beside the warehouse, and the swap at the end.

The lock is `FILE.lock` and the folder `FILE.building`. A warehouse that another program has open
for writing is refused, because DuckDB would replay that program's log onto the new file. While a
build runs, other programs can connect only to read.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

import duckdb
from filelock import FileLock, Timeout

from indexhouse.errors import InputError
from indexhouse.output import once_free
from indexhouse.warehouse import PUBLISHED, SCHEMAS, attach_ours, open_ours, relations

RECORD_TABLES = (
    "record_builds",
    "record_inputs",
    "record_input_changes",
    "record_parameters",
    "record_levels",
    "record_reviews",
    "record_pro_forma",
)
# Before format version 3, only the marts of the last build had the reviews. The macro
# `record_earlier_reviews` does the same for a warehouse that dbt builds in place.
EARLIER_REVIEWS = f"""
    create table record.record_reviews as
    select build_id, is_synthetic, strategy_id, portfolio_id, effective_date, weight_date,
        security_id, weight, null::text as reason
    from {PUBLISHED}.marts.fct_target_weights,
        (from record.record_builds order by build_id desc limit 1)
    where strategy_id in (
        select strategy_id from {PUBLISHED}.marts.dim_indices where family <> 'baskets'
    )
"""


@contextmanager
def work_folder(warehouse: Path) -> Iterator[Path]:
    """An empty folder that only this build may use. A killed build's is cleared away."""
    if warehouse.is_dir():
        raise InputError(f"{warehouse} is a folder. Name a file with --warehouse.")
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


def carry_record(warehouse: Path, work: duckdb.DuckDBPyConnection) -> None:
    """Copy the published record into the work file.

    The warehouse stays attached, so that no program can change it while the build runs.
    """
    if not _has_content(warehouse):
        return
    attach_ours(work, warehouse)
    found = relations(work, PUBLISHED)
    if foreign := sorted(".".join(name) for name in found if name[0] not in SCHEMAS):
        raise InputError(
            f"{warehouse} holds tables or views that Indexhouse did not make "
            f"({', '.join(foreign[:5])}), and a build replaces the whole file. It is left as it "
            "is. Move them to a database of their own, or name another file with --warehouse."
        )
    work.execute("create schema record")
    for table in RECORD_TABLES:
        if ("record", table) in found:
            work.execute(f"create table record.{table} as from {PUBLISHED}.record.{table}")
    needed = {
        ("record", "record_builds"),
        ("marts", "fct_target_weights"),
        ("marts", "dim_indices"),
    }
    if ("record", "record_reviews") not in found and needed <= found:
        work.execute(EARLIER_REVIEWS)


def swap_in(finished: Path, warehouse: Path) -> None:
    """Replace the warehouse in one step. A reader that has the old file open keeps it.

    DuckDB finds a file's log by name, and would replay the old file's onto the new one. So there
    must be no log, and no writer who could start one.
    """
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    if warehouse.exists():
        shutil.copymode(warehouse, finished)
    # Windows refuses by itself to replace a file that is open, even by us.
    with open_ours(warehouse) if os.name != "nt" and _has_content(warehouse) else nullcontext():
        once_free(warehouse, lambda: _beside(warehouse, ".wal").unlink(missing_ok=True))
        once_free(warehouse, lambda: finished.replace(warehouse))


def _has_content(warehouse: Path) -> bool:
    return warehouse.exists() and not (warehouse.is_file() and not warehouse.stat().st_size)


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(path.name + suffix)
