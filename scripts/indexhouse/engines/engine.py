"""What a build needs from the database that it runs on."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import duckdb

from indexhouse.engines.plan import Node, Plan
from indexhouse.marts import Row
from indexhouse.progress import BuildProgress


@dataclass(frozen=True)
class Failure:
    """A node whose SQL gave an error, or a test that found rows."""

    node: Node
    error: str | None = None
    row_count: int = 0

    @property
    def is_warning(self) -> bool:
        return self.error is None and self.node.meta["is_warning"]


class Reader(Protocol):
    def query(self, sql: str) -> list[Row]:
        """Read what has been calculated, before it is published."""


class Engine(Reader, Protocol):
    #: Where the marts end up, in words for the summary.
    destination: str
    #: A folder that is removed after the build.
    scratch: Path
    #: The loader fills the schema `raw` on this connection.
    connection: duckdb.DuckDBPyConnection

    def calculate(
        self,
        plan: Plan,
        left_out: Collection[str],
        options: Mapping[str, object],
        progress: BuildProgress,
    ) -> list[Failure]:
        """Run every node but those with the tags `left_out`, on what the loader wrote."""

    def finish(self) -> None:
        """Write out what is still in memory. No reader sees it yet."""

    def publish(self) -> None:
        """Make the finished build the one that readers see."""
