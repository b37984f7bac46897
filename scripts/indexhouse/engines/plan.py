"""The plan: the project as dbt compiled it for DuckDB, with the same SQL for every build."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Any

import duckdb

from indexhouse.engines.cache import cached
from indexhouse.progress import BuildProgress
from indexhouse.project import project_checksum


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

    def upstream(self, names: Iterable[str]) -> list[str]:
        """These nodes and all that they read."""
        found = set(names)
        for node in reversed(self.nodes.values()):
            if node.name in found:
                found.update(node.parents)
        return [name for name in self.nodes if name in found]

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
    def make() -> list[dict[str, Any]]:
        manifest = _compile(variant, progress)
        once_for_each_version("manifest", variant, lambda: _as_json(manifest))
        from indexhouse.engines.compiling import nodes_of

        return [asdict(node) for node in nodes_of(manifest)]

    rows = once_for_each_version("plan", variant, make)
    return Plan(variant, {row["name"]: Node(**row | {"kind": Kind(row["kind"])}) for row in rows})


def load_manifest(variant: Variant, progress: BuildProgress) -> Any:
    """dbt's own account of the same compiled project, for the lineage."""
    return once_for_each_version("manifest", variant, lambda: _as_json(_compile(variant, progress)))


def _compile(variant: Variant, progress: BuildProgress) -> Any:
    progress.stage("Compiling the dbt project, which later builds like this one will reuse")
    # Importing dbt takes longer than a small build.
    from indexhouse.engines.compiling import compile_project

    return compile_project(variant)


def _as_json(manifest: Any) -> Any:
    return manifest.writable_manifest().to_dict(omit_none=False, context={"artifact": True})


def once_for_each_version(name: str, variant: Variant, make: Callable[[], Any]) -> Any:
    """What `make` gave for these files of the project, this program and these libraries."""
    program = [file.read_bytes() for file in sorted(Path(__file__).parent.glob("*.py"))]
    versions = [duckdb.__version__, version("dbt-core"), version("dbt-duckdb")]
    return cached(name, [variant, project_checksum(), program, versions], make)
