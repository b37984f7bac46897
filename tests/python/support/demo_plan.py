"""Runs a part of the synthetic market's plan, which is far quicker than a build."""

import duckdb

from indexhouse.engines import runner, storage
from indexhouse.engines.plan import DEMO, load_plan
from indexhouse.progress import show_progress


def run_part(warehouse, last, first=None, threads=2):
    """Run the nodes that lead to those named in `last`, from the node `first` on."""
    with duckdb.connect(warehouse, config={"threads": threads}) as db, show_progress() as progress:
        plan = load_plan(DEMO, progress)
        names = set(plan.upstream(last)) & set(plan.downstream([first]) if first else plan.nodes)
        storage.prepare(plan, db)
        assert runner.run(plan, names, db, progress, threads) == []
        storage.leave_scratch(plan, db)
