"""Finds the plan that built a warehouse, and what that build made of it."""

from collections import defaultdict
from dataclasses import dataclass

from indexhouse.building.build import FOR_BARE_DBT
from indexhouse.building.scope import scope_of
from indexhouse.desk.writers import identifier
from indexhouse.engines.plan import Kind, load_notes, load_plan
from indexhouse.marts import Marts, Row
from indexhouse.progress import BuildProgress
from indexhouse.report.lineage.steps import Step, read_steps
from indexhouse.warehouse import relations


@dataclass(frozen=True)
class Lineage:
    steps: list[Step]
    #: The number of rows of each input table that the warehouse holds.
    row_counts: dict[str, int]
    #: The files that each was read from.
    files: dict[str, list[Row]]
    analyses: list[Row]
    exposures: list[Row]

    def paths_of(self, step: Step) -> list[list[Step]]:
        """The paths to its inputs, the largest table first."""
        paths = step.paths_to_inputs()
        return sorted(paths, key=lambda path: -self.row_counts.get(path[-1].node.name, 0))

    def uses_of(self, step: Step) -> list[Row]:
        return [exposure for exposure in self.exposures if step.name in exposure["reads"]]


def read_lineage(marts: Marts, build: Row, progress: BuildProgress) -> Lineage:
    present = relations(marts.connection)
    is_generated = ("demo", "demo_prices") in present
    scope = scope_of((build["families"] or "").split(), marts.connection, is_generated)
    plan, notes = load_plan(scope.variant, progress), load_notes(scope.variant, progress)
    # Bare dbt, which records no checksum, runs whatever it was asked to.
    unused = scope.unused_tags + FOR_BARE_DBT if build["project_sha256"] else []
    left_out = set(plan.nodes).difference(plan.without(unused))

    row_counts = {
        node.name: marts.row(f"select count(*) as n from raw.{identifier(node.name)}")["n"]
        for node in plan.of_kind(Kind.INPUT)
        if ("raw", node.name) in present
    }
    files = defaultdict(list)
    if "input_files" in row_counts:
        for row in marts.rows("from raw.input_files order by file"):
            files[row["input_table"]].append(row)
    analyses = sorted(notes["analyses"], key=lambda analysis: analysis["name"])
    steps = read_steps(plan, notes, left_out)
    return Lineage(steps, row_counts, files, analyses, notes["exposures"])
