"""The plan: the project as dbt compiled it for DuckDB, with the same SQL for every build."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection, Iterable
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb

from indexhouse.engines.cache import cached
from indexhouse.errors import BuildFailed, explain_error
from indexhouse.progress import BuildProgress
from indexhouse.project import project_checksum

# Compiling makes a million lasting objects, which the collector would keep rescanning.
_COMPILE = """
import gc, json, sys
gc.set_threshold(200_000, 20, 100)
sys.path[:], variant, folder = json.loads(sys.argv[1])
from indexhouse.engines.compiling import compile_into
compile_into(folder, variant)
gc.freeze()
"""


class Kind(StrEnum):
    #: A table that the command fills.
    INPUT = "input"
    SEED = "seed"
    TABLE = "table"
    #: A table in memory while the build runs, and a view once it is published.
    SCRATCH = "scratch"
    VIEW = "view"
    #: Its SQL is part of that of the nodes that read it.
    INLINE = "inline"
    #: A table of the record, to which each build adds its rows.
    RECORD = "record"
    TEST = "test"


@dataclass(frozen=True)
class Node:
    name: str
    kind: Kind
    schema: str
    file: str
    sql: str
    parents: list[str]
    tags: list[str]
    # The type of each column.
    columns: dict[str, str] = field(default_factory=dict)
    # The comment on each column of a mart, and under "" that on the mart.
    comments: dict[str, str] = field(default_factory=dict)
    meta: dict[str, Any] = field(default_factory=dict)

    @property
    def relation(self) -> str:
        return f"{self.schema}.{self.name}"

    @property
    def column_list(self) -> str:
        return ", ".join(f'"{name}" {kind}' for name, kind in self.columns.items())


@dataclass(frozen=True)
class Variant:
    """What a plan is compiled for."""

    target: str
    is_one_currency: bool

    def variables(self) -> dict[str, object]:
        return {"indexhouse_plan": True, "indexhouse_one_currency": self.is_one_currency}


DEMO = Variant("demo", is_one_currency=True)


@dataclass(frozen=True)
class Plan:
    variant: Variant
    # By name, each after its parents.
    nodes: dict[str, Node]

    def of_kind(self, *kinds: Kind) -> list[Node]:
        return [node for node in self.nodes.values() if node.kind in kinds]

    def without(self, tags: Collection[str]) -> list[str]:
        """The nodes that have none of these tags, less the tests of those that do."""
        out = {name for name, node in self.nodes.items() if any(tag in tags for tag in node.tags)}
        out |= {test.name for test in self.of_kind(Kind.TEST) if out.intersection(test.parents)}
        return [name for name in self.nodes if name not in out]

    def upstream(self, names: Iterable[str], within: Collection[str] | None = None) -> list[str]:
        """These nodes and all that they read. The search stops at a relation outside `within`."""
        within, found = self.nodes if within is None else within, set(names)
        for node in reversed(self.nodes.values()):
            if node.name in found and (node.name in within or node.kind == Kind.INLINE):
                found.update(node.parents)
        return [name for name in self.nodes if name in found and name in within]

    def downstream(self, names: Iterable[str]) -> list[str]:
        """These nodes and all that read them."""
        found = set(names)
        for node in self.nodes.values():
            if found.intersection(node.parents):
                found.add(node.name)
        return [name for name in self.nodes if name in found]

    def read_from_outside(self, names: Collection[str]) -> list[Node]:
        """The relations that these nodes read and do not make. One may only wait for a parent."""
        read = set(names)
        for node in reversed(self.nodes.values()):
            if node.name in names or (node.name in read and node.kind == Kind.INLINE):
                read.update(parent for parent in node.parents if parent in node.sql)
        outside = (node for name, node in self.nodes.items() if name in read and name not in names)
        return [node for node in outside if node.kind not in (Kind.INLINE, Kind.INPUT)]


def load_plan(variant: Variant, progress: BuildProgress) -> Plan:
    def make() -> Any:
        compiled = _compile(variant, progress)
        once_for_each_version("notes", variant, lambda: compiled["notes"])
        return compiled["nodes"]

    rows = once_for_each_version("plan", variant, make)
    return Plan(variant, {row["name"]: Node(**row | {"kind": Kind(row["kind"])}) for row in rows})


def load_notes(variant: Variant, progress: BuildProgress) -> Any:
    """What the lineage says of the plan's nodes. It is kept apart, since no build reads it."""
    return once_for_each_version("notes", variant, lambda: _compile(variant, progress)["notes"])


def _compile(variant: Variant, progress: BuildProgress) -> Any:
    """In a process of its own, since dbt changes the working directory, logging and warnings."""
    progress.stage("Compiling the dbt project, which later builds like this one will reuse")
    with tempfile.TemporaryDirectory(prefix="indexhouse-") as name:
        arguments = json.dumps([list(map(str, sys.path)), asdict(variant), name])
        done = subprocess.run([sys.executable, "-c", _COMPILE, arguments], capture_output=True)
        if not (result := Path(name, "compiled.json")).exists():
            last_lines = done.stderr.decode(errors="replace").splitlines()[-8:]
            raise explain_error(
                "\n".join([f"dbt ended with exit status {done.returncode}.", *last_lines])
            )
        compiled = json.loads(result.read_bytes())
    if "error" in compiled:
        raise BuildFailed(compiled["error"])
    return compiled


def once_for_each_version(name: str, variant: Variant, make: Callable[[], Any]) -> Any:
    """What `make` gave for these files of the project, this program and these libraries."""
    program = [file.read_bytes() for file in sorted(Path(__file__).parent.glob("*.py"))]
    versions = [duckdb.__version__, version("dbt-core"), version("dbt-duckdb")]
    return cached(name, [variant, project_checksum(), program, versions], make)
