"""The steps of the plan that built a warehouse, and the groups that hold them."""

import re
from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from pathlib import PurePath
from typing import Any

import yaml

from indexhouse import families
from indexhouse.engines.plan import Kind, Node, Plan
from indexhouse.report.folder import STEPS

INPUTS, SEEDS, DEMO = "inputs", "seeds", "demo"


@dataclass(frozen=True, order=True)
class Group:
    path: tuple[str, ...]

    @property
    def name(self) -> str:
        family = families.declared().get(self.path[-1], {})
        return family.get("name") or self.path[-1].replace("_", " ").capitalize()

    @property
    def description(self) -> str:
        return _descriptions().get("/".join(self.path), "")

    @property
    def page(self) -> str:
        return f"{STEPS}/{'-'.join(self.path)}-steps.html"

    @property
    def trail(self) -> list["Group"]:
        """The groups from the top down to this one."""
        return [Group(self.path[: depth + 1]) for depth in range(len(self.path))]

    def holds(self, step: "Step") -> bool:
        return step.group.path[: len(self.path)] == self.path


@dataclass(frozen=True)
class Test:
    name: str
    description: str
    sql: str = ""
    is_left_out: bool = False


@dataclass(eq=False)
class Step:
    """A model, a seed or an input table."""

    node: Node
    description: str
    #: The name, type and description of each.
    columns: list[tuple[str, str, str]]
    #: The text of each of the project's macros that it calls.
    macros: dict[str, str]
    tests: list[Test]
    #: The build had no use for it.
    is_left_out: bool
    parents: list["Step"] = field(default_factory=list, repr=False)
    children: list["Step"] = field(default_factory=list, repr=False)

    @property
    def name(self) -> str:
        return self.node.relation if self.node.kind == Kind.INPUT else self.node.name

    @property
    def page(self) -> str:
        return f"{STEPS}/{'source.' * (self.node.kind == Kind.INPUT)}{self.node.name}.html"

    @property
    def group(self) -> Group:
        return _group_of(self.node.kind, self.node.file)

    @property
    def is_input(self) -> bool:
        """The tables of the synthetic market stand for the user's."""
        return self.group.path[0] in (INPUTS, SEEDS, DEMO)

    @property
    def next_tests(self) -> dict[str, "Step"]:
        """The data tests of the steps that read it, by name."""
        own = {test.name for test in self.tests}
        return {t.name: s for s in self.children for t in s.tests if t.sql and t.name not in own}

    def group_apart_from(self, other: Group) -> Group | None:
        """The widest of its groups that is not `other` and does not hold it."""
        return next((group for group in self.group.trail if group not in other.trail), None)

    def paths_to_inputs(self) -> list[list["Step"]]:
        """For each input that it depends on, a path back from one of its parents.

        It is a shortest path through steps that ran, if there is one.
        """
        paths: dict[Step, list[Step]] = {}
        for is_any_step in (False, True):
            found: dict[Step, list[Step]] = {self: []}
            waiting = deque([self])
            while waiting:
                step = waiting.popleft()
                for parent in () if step.is_input and step is not self else step.parents:
                    if parent not in found and (is_any_step or not parent.is_left_out):
                        found[parent] = [*found[step], parent]
                        waiting.append(parent)
            paths = found | paths
        inputs = [step for step in paths if step.is_input and step is not self]
        return [paths[step] for step in sorted(inputs, key=lambda step: (step.group, step.name))]


def read_steps(plan: Plan, notes: Any, left_out: set[str]) -> list[Step]:
    steps = {
        node.name: _step(node, notes, node.name in left_out)
        for node in plan.nodes.values()
        if node.kind != Kind.TEST
    }
    for step in steps.values():
        step.parents = [steps[name] for name in _read_by(step.node)]
        for parent in step.parents:
            parent.children.append(step)
    for node in plan.of_kind(Kind.TEST):
        description = notes["nodes"][node.name]["description"]
        for name in _read_by(node):
            steps[name].tests.append(Test(node.name, description, node.sql, node.name in left_out))
    return sorted(steps.values(), key=lambda step: step.name)


def upstream(steps: Iterable[Step]) -> set[Step]:
    """These and all that they read, each visited once."""
    found = set(steps)
    waiting = list(found)
    while waiting:
        parents = set(waiting.pop().parents) - found
        found |= parents
        waiting += parents
    return found


def _step(node: Node, notes: Any, is_left_out: bool) -> Step:
    own = notes["nodes"][node.name]
    return Step(
        node,
        own["description"],
        [(name, kind.lower(), own["columns"].get(name, "")) for name, kind in node.columns.items()],
        {name: notes["macros"][name] for name in own["macros"]},
        [Test(name, f"A unit test. {description}") for name, description in own["unit_tests"]],
        is_left_out,
    )


def _read_by(node: Node) -> list[str]:
    """A parent that only a comment names is waited for, and not read."""
    words = set(re.findall(r"\w+", re.sub(r"--.*", "", node.sql)))
    return [name for name in node.parents if words & {name, f"__dbt__cte__{name}"}]


@cache
def _group_of(kind: Kind, file: str) -> Group:
    if kind in (Kind.INPUT, Kind.SEED):
        return Group((INPUTS if kind == Kind.INPUT else SEEDS,))
    folders = tuple(name for name in PurePath(file).parts[1:-1] if name != "intermediate")
    # The record reads the other marts, so its own marts go with it.
    return Group(("record",) if "record" in folders else folders)


@cache
def _descriptions() -> dict[str, str]:
    return dict(yaml.safe_load((files(__package__) / "groups.yml").read_text("utf-8")))
