"""The project's steps and the folders that hold them, from dbt's manifest."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

from indexhouse.report.folder import STEPS

Folder = tuple[str, ...]
INPUTS, SEEDS = ("inputs",), ("seeds",)


@dataclass(frozen=True)
class Test:
    name: str
    description: str
    sql: str | None = None


@dataclass(eq=False)
class Step:
    """A model, a seed or a source."""

    key: str
    name: str
    kind: str
    folder: Folder
    file: str
    description: str
    sql: str | None
    # The text of each of the project's macros that it calls.
    macros: dict[str, str]
    parents: list["Step"] = field(default_factory=list)
    children: list["Step"] = field(default_factory=list)
    tests: list[Test] = field(default_factory=list)

    @property
    def page(self) -> str:
        return f"{STEPS}/{'source.' * (self.kind == 'source')}{self.name}.html"

    @property
    def next_tests(self) -> dict[str, "Step"]:
        """The data tests of the steps that read it, by name."""
        own = {test.name for test in self.tests}
        return {t.name: s for s in self.children for t in s.tests if t.sql and t.name not in own}

    def is_in(self, folder: Folder) -> bool:
        return self.folder[: len(folder)] == folder


def folder_page(folder: Folder) -> str:
    return f"{STEPS}/{'-'.join(folder)}-steps.html"


def read_steps(manifest: dict[str, Any]) -> list[Step]:
    nodes = {**manifest["sources"], **manifest["nodes"]}
    steps = {
        key: Step(
            key,
            node["name"],
            node["resource_type"],
            _folder_of(node),
            node["original_file_path"],
            node["description"],
            node.get("raw_code"),
            {
                macro["name"]: macro["macro_sql"]
                for name in node.get("depends_on", {}).get("macros", ())
                if (macro := manifest["macros"].get(name)) and macro["name"] != "ref"
            },
        )
        for key, node in sorted(nodes.items())
        if node["resource_type"] in ("model", "seed", "source")
    }
    for key, step in steps.items():
        step.parents = [steps[each] for each in sorted(set(manifest["parent_map"][key]))]
        for parent in step.parents:
            parent.children.append(step)
    tests = defaultdict(list)
    for node in [*nodes.values(), *manifest["unit_tests"].values()]:
        if node["resource_type"] in ("test", "unit_test"):
            for key in dict.fromkeys(node["depends_on"]["nodes"]):
                tests[key].append(_test_of(node))
    for key, step in steps.items():
        step.tests = sorted(tests[key], key=lambda test: test.name)
    return list(steps.values())


def upstream(steps: Iterable[Step]) -> set[Step]:
    """These and all that they read, each visited once."""
    found, waiting = set(steps), list(steps)
    while waiting:
        parents = set(waiting.pop().parents) - found
        found |= parents
        waiting += parents
    return found


def _folder_of(node: dict[str, Any]) -> Folder:
    top, *parts = node["fqn"][1:-1] or [""]
    if node["resource_type"] == "seed":
        return (*SEEDS, *(parts or [top]))
    if node["resource_type"] == "source":
        return (*INPUTS, "sources")
    if top in ("staging", "demo"):
        return (*INPUTS, top, *parts)
    return tuple(parts) if top == "intermediate" else (top, *parts)


def _test_of(node: dict[str, Any]) -> Test:
    if node["resource_type"] == "unit_test":
        return Test(node["name"], f"A unit test. {node['description']}")
    if generic := node.get("test_metadata"):
        columns = ", ".join(generic["kwargs"].get("columns", ()))
        return Test(node["name"], f"{generic['name'].replace('_', ' ').capitalize()}: {columns}.")
    return Test(node["name"], opening_comment(node["raw_code"]), node["raw_code"])


def opening_comment(sql: str) -> str:
    """The grain and rule with which a model or test opens."""
    lines = takewhile(lambda line: line.startswith("--"), sql.splitlines())
    return " ".join(line[2:].strip() for line in lines if not line.startswith("-- depends_on"))
