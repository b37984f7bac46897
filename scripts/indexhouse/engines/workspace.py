"""Runs a plan in memory, each node when it is first needed, with what trials share made once."""

import itertools
import weakref
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace

import duckdb
from duckdb import DuckDBPyConnection

from indexhouse.engines import storage
from indexhouse.engines.engine import Failure
from indexhouse.engines.plan import Kind, Plan
from indexhouse.engines.runner import run
from indexhouse.marts import Row, fetch_rows
from indexhouse.progress import BuildProgress

_NUMBERS = itertools.count(1)


class Workspace:
    """One database in memory, which is dropped with this object.

    It makes its own nodes, and finds those of the workspace below it by the search path, so
    that the plan's SQL runs unchanged. Any other node has no rows.
    """

    plan: Plan

    def __init__(self, instance: DuckDBPyConnection, catalog: str = "market") -> None:
        self.catalog = catalog
        self.connection = instance.cursor()
        self.close = weakref.finalize(self, _drop, self.connection, self.catalog)
        self.connection.execute(f"attach ':memory:' as {self.catalog}; use {self.catalog}")
        self._below: Workspace | None = None
        self._own: set[str] = set()
        self._shared: set[str] = set()
        self._made: set[str] = set()

    def follow(self, plan: Plan, own: Iterable[str], options: Mapping[str, object]) -> None:
        """Become the lowest workspace, now that the inputs are loaded."""
        # The loader numbers rows by their order; the models do not, and need less memory so.
        self.connection.execute("set global preserve_insertion_order = false")
        storage.prepare(plan, self.connection)
        storage.store_options(options, self.connection)
        nodes = {
            name: replace(node, kind=Kind.TABLE) if node.kind == Kind.SCRATCH else node
            for name, node in plan.nodes.items()
        }
        self.plan, self._own = Plan(plan.variant, nodes), set(own)

    def branch(self, own_inputs: Collection[str]) -> "Workspace":
        """A workspace on top of this one. It has the same inputs, but these are empty."""
        above = Workspace(self.connection, f"trial_{next(_NUMBERS)}")
        above.plan, above._below = self.plan, self
        schemas = storage.schemas_of(self.plan)
        inputs = [
            x for x in self.plan.of_kind(Kind.INPUT) if x.name in (*own_inputs, "run_options")
        ]
        statements = [f"create schema {schema}" for schema in schemas]
        statements += (
            f"create table {node.relation} as from {self.catalog}.{node.relation} limit 0"
            for node in inputs
        )
        storage.together(statements, above.connection)
        path = [f"{each.catalog}.{schema}" for each in (above, self) for schema in schemas]
        above.connection.execute(f"set search_path = '{','.join(path)}'")
        return above

    def take_on(self, names: Iterable[str], options: Mapping[str, object]) -> None:
        """Have a branch answer for these nodes, now that its inputs are loaded."""
        storage.store_options(options, self.connection)
        below = self._below._own if self._below else set()
        self._own, self._shared = set(names) - below, set(names) & below

    def make(self, names: Collection[str], progress: BuildProgress) -> list[Failure]:
        """Run these nodes and all that they need. After a failure, all of them count as unmade."""
        needed = set(self.plan.upstream(names, (self._own | self._shared) - self._made))
        failures: list[Failure] = []
        if self._below and (shared := needed & self._shared):
            failures += self._below.make(shared, progress)
            if not _has_passed(failures):
                return failures
        if own := needed & self._own:
            [(threads,)] = self.connection.execute("select current_setting('threads')").fetchall()
            made = self._made | self._shared | {x.name for x in self.plan.of_kind(Kind.RECORD)}
            failures += run(self.plan, own, self.connection, progress, min(threads, 2), made)
        if _has_passed(failures):
            self._made |= needed
        return failures

    def query(self, sql: str) -> list[Row]:
        return fetch_rows(self.connection, sql)


def _has_passed(failures: list[Failure]) -> bool:
    return all(failure.is_warning for failure in failures)


def _drop(connection: DuckDBPyConnection, catalog: str) -> None:
    # The whole instance may have been closed first.
    with suppress(duckdb.Error), connection:
        connection.execute(f"use memory; detach {catalog}")
