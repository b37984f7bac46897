"""Builds on DuckDB: in a work file that replaces the warehouse once it has passed."""

import hashlib
import os
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from indexhouse.engines import input_history, storage
from indexhouse.engines.engine import Failure
from indexhouse.engines.plan import Plan
from indexhouse.engines.publishing import carry_record, fresh_folder, swap_in, work_folder
from indexhouse.engines.runner import run
from indexhouse.errors import explain_error, warn_of
from indexhouse.marts import Row, fetch_rows
from indexhouse.progress import BuildProgress
from indexhouse.resources import Resources
from indexhouse.warehouse import connect, literal, relations

WORK_CATALOG = "indexhouse"
WORK_FILE = f"{WORK_CATALOG}.duckdb"
STORAGE = (
    # BI tools with older drivers can open this format.
    "storage_version 'v1.2.0'",
    # A build that fails is thrown away whole, so it needs no log.
    "recovery_mode no_wal_writes",
    # Full groups are compressed on every core as they are made, and the rest on one at the end.
    "row_group_size 32768",
)
WRITING = {
    "write_buffer_row_group_count": 1,
    # Trying these takes time, and they save no space here.
    "disabled_compression_methods": "alprd,fsst",
    # One checkpoint at the end is enough for a file that nobody reads before then.
    "checkpoint_threshold": "1TB",
    # That checkpoint would write part-filled row groups again, to merge them.
    "max_vacuum_tasks": 0,
}


class DuckDBEngine:
    def __init__(self, warehouse: Path, scratch: Path, settings: dict[str, Any]) -> None:
        self.destination = str(warehouse)
        self.scratch = scratch
        self._warehouse = warehouse.resolve()
        self._file = scratch / WORK_FILE
        self._workers = min(settings.get("threads", 2), 2)
        self.connection = connect(settings)
        attach = f"attach {literal(self._file)} as {WORK_CATALOG} ({', '.join(STORAGE)})"
        self.connection.execute(f"{attach}; use {WORK_CATALOG}")

    def calculate(
        self,
        plan: Plan,
        left_out: Collection[str],
        options: Mapping[str, object],
        progress: BuildProgress,
    ) -> list[Failure]:
        if ("raw", "prices") not in relations(self.connection):
            input_history.carry_inputs(self.connection)
        self._prepare(plan, options)
        if ("raw", "prices") in relations(self.connection):
            input_history.hand_over_changes(self.connection, WORK_CATALOG)
        return run(plan, plan.without(left_out), self.connection, progress, self._workers)

    def make(
        self, plan: Plan, names: list[str], options: Mapping[str, object], progress: BuildProgress
    ) -> None:
        """Run only these seeds and models."""
        self._prepare(plan, options)
        for failure in run(plan, names, self.connection, progress, self._workers):
            raise explain_error(failure.error or "", failure.node.file)

    def _prepare(self, plan: Plan, options: Mapping[str, object]) -> None:
        self._plan = plan
        # The loader numbers rows by their order; the models do not, and need less memory so.
        self.connection.execute("set global preserve_insertion_order = false")
        storage.prepare(plan, self.connection)
        storage.store_options(options, self.connection)

    def query(self, sql: str) -> list[Row]:
        return fetch_rows(self.connection, sql)

    def finish(self) -> None:
        storage.leave_scratch(self._plan, self.connection)
        # DuckDB calls a database by its file's name up to the first dot.
        name = Path(self.destination).name.lstrip(".").partition(".")[0].lower()
        if any(schema == name for schema, _ in relations(self.connection)):
            warn_of(
                f"{self.destination} has the same name as the schema {name} inside it, and DuckDB "
                "cannot tell the two apart. Indexhouse can read it, but some marts will fail in a "
                "program that opens it directly. Rename the file."
            )
        # Closing would hide a checkpoint that fails on a full disk.
        self.connection.execute("checkpoint")
        self.close()

    def publish(self) -> None:
        swap_in(self._file, self._warehouse)

    def close(self) -> None:
        self.connection.close()


@contextmanager
def duckdb_engine(warehouse: Path, resources: Resources) -> Iterator[DuckDBEngine]:
    # Through a symbolic link, it is the file behind it that is locked and replaced.
    target = warehouse.resolve()
    with ExitStack() as stack:
        scratch = stack.enter_context(work_folder(target))
        spill = scratch / "spill"
        if spill_dir := resources.checked_spill_dir():
            spill = _own_folder(spill_dir, target)
            stack.enter_context(fresh_folder(spill))
        engine = DuckDBEngine(warehouse, scratch, resources.settings(spill) | WRITING)
        stack.callback(engine.close)
        carry_record(target, engine.connection)
        yield engine


def _own_folder(spill_dir: Path, warehouse: Path) -> Path:
    """One name per warehouse, so that the next build clears what a killed one left."""
    return spill_dir / f"indexhouse-{hashlib.sha256(os.fsencode(warehouse)).hexdigest()[:12]}"
