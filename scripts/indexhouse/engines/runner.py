"""Runs any part of a plan on DuckDB, with independent nodes side by side.

Of the nodes that are ready, the one with the longest chain after it starts first. A model waits for
the tests that read only one of its parents, and the record waits for every test that does not read
the new record.
"""

from collections.abc import Collection
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import TopologicalSorter

import duckdb
from duckdb import DuckDBPyConnection

from indexhouse.engines import storage
from indexhouse.engines.engine import Failure
from indexhouse.engines.plan import Kind, Node, Plan
from indexhouse.progress import BuildProgress
from indexhouse.warehouse import literal


def run(
    plan: Plan,
    names: Collection[str],
    connection: DuckDBPyConnection,
    progress: BuildProgress,
    workers: int = 2,
    made: Collection[str] = (),
) -> list[Failure]:
    """Run the named nodes on a prepared database, and return those that failed.

    Another node that they read stays as it is, or has no rows if it was never made. Nothing runs
    that waits for a node that failed. `made` names nodes that are further along the search path.
    """
    outside = plan.read_from_outside(set(names))
    storage.store_empty((node for node in outside if node.name not in made), connection)
    [(path,)] = connection.execute("select current_setting('search_path')").fetchall()
    waits = _waits(plan, set(names))
    urgency = _longest_chains(waits)
    # A node that may be known to be empty waits at first only for the models that tell.
    unsure = {name: plan.nodes[name].meta.get("empty_without", ()) for name in waits}
    models = {name for name in waits if plan.nodes[name].kind != Kind.RECORD}
    waiting = {name: models & set(unsure[name]) if unsure[name] else waits[name] for name in waits}
    running: dict[Future[Failure | None], tuple[str, DuckDBPyConnection]] = {}
    failures: list[Failure] = []
    done: set[str] = set()
    with ThreadPoolExecutor(workers) as pool:
        try:
            while (ready := [name for name in waiting if waiting[name] <= done]) or running:
                if ready and len(running) < workers:
                    del waiting[name := max(ready, key=urgency.__getitem__)]
                    if not unsure.pop(name, None):
                        cursor = connection.cursor()
                        cursor.execute(f"set search_path = {literal(path)}")
                        progress.step(name, len(waits) - len(waiting), len(waits))
                        running[pool.submit(_run_node, plan.nodes[name], cursor)] = name, cursor
                    elif _passes_as_empty(plan.nodes[name], plan, connection):
                        done.add(name)
                    else:
                        waiting[name] = waits[name]
                    continue
                # Once Polars is imported, a wait without a limit sleeps through Ctrl-C.
                for future in wait(running, timeout=0.2, return_when=FIRST_COMPLETED).done:
                    name, cursor = running.pop(future)
                    cursor.close()
                    if failure := future.result():
                        failures.append(failure)
                    if not failure or failure.is_warning:
                        done.add(name)
        finally:
            # An interrupt that comes between two statements is lost, so it is repeated.
            while wait(running, timeout=0.05).not_done:
                for _, cursor in running.values():
                    cursor.interrupt()
    return failures


def _run_node(node: Node, cursor: DuckDBPyConnection) -> Failure | None:
    try:
        if node.kind == Kind.TEST:
            query = storage.parsed(f"select count(*) from (\n{node.sql}\n)", cursor)
            [(count,)] = cursor.execute(query).fetchall()
            return Failure(node, row_count=count) if count else None
        if node.kind not in (Kind.INPUT, Kind.INLINE):
            storage.store(node, cursor)
    except duckdb.Error as error:
        return Failure(node, error=str(error))
    return None


def _passes_as_empty(node: Node, plan: Plan, connection: DuckDBPyConnection) -> bool:
    """If all that it names in `empty_without` are empty, so is the node, and needs no planning."""
    for name in node.meta["empty_without"]:
        if connection.execute(f"select 1 from {plan.nodes[name].relation} limit 1").fetchall():
            return False
    if node.kind != Kind.TEST:
        connection.execute(f"create or replace table {node.relation} ({node.column_list})")
    return True


def _waits(plan: Plan, names: set[str]) -> dict[str, set[str]]:
    """The nodes that each must wait for.

    Beside its parents, a model waits for the tests of one of them alone, so that bad input is named
    before it trips a later step. The record waits for every test that does not follow it, since
    some read it as the last build left it.
    """
    tests = [test for test in plan.of_kind(Kind.TEST) if test.name in names]
    guards: dict[str, set[str]] = {name: set() for name in plan.nodes}
    for test in tests:
        tested = [name for name in test.parents if plan.nodes[name].kind != Kind.INPUT]
        if len(tested) == 1:
            guards[tested[0]].add(test.name)
    from_the_record = plan.downstream(node.name for node in plan.of_kind(Kind.RECORD))
    waits: dict[str, set[str]] = {}
    for name, node in plan.nodes.items():
        waits[name] = set()
        for parent in node.parents:
            waits[name] |= {parent} if parent in names else waits[parent]
            waits[name] |= set() if node.kind == Kind.TEST else guards[parent]
        if node.kind == Kind.RECORD:
            waits[name] |= {test.name for test in tests}.difference(from_the_record)
    return {name: waits[name] for name in plan.nodes if name in names}


def _longest_chains(waits: dict[str, set[str]]) -> dict[str, int]:
    """The most nodes that must follow each, one after another. The highest goes first."""
    lengths = dict.fromkeys(waits, 0)
    for name in reversed(list(TopologicalSorter(waits).static_order())):
        for earlier in waits[name]:
            lengths[earlier] = max(lengths[earlier], lengths[name] + 1)
    return lengths
