"""A build, as `indexhouse build` runs it."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from indexhouse.api import arguments
from indexhouse.api.arguments import Closes, DateOrder, Day, DecimalMark, Definitions, Location
from indexhouse.building import build as building
from indexhouse.building import summary
from indexhouse.console import captured
from indexhouse.engines.duckdb_engine import duckdb_engine
from indexhouse.errors import DataWarning, InputError, own_errors, warn_of
from indexhouse.loading import ReadOptions
from indexhouse.resources import DEFAULT_MEMORY, DEFAULT_SPARK_FOLDER, DEFAULT_WAREHOUSE

if TYPE_CHECKING:
    from indexhouse.api.market import Market


class Build:
    """A build that has been published, as `build` returns it.

    `build_id` is its number in the record, and `warehouse` is the path of the warehouse. Converted
    to text, it is the summary that the command prints.
    """

    def __init__(self, outcome: summary.Summary, warehouse: Path) -> None:
        self._outcome = outcome
        self.warehouse: Path = warehouse
        self.build_id: int = outcome.build["build_id"]

    def show(self) -> None:
        """Print the summary of the build."""
        summary.show(self._outcome)

    def __repr__(self) -> str:
        return str(captured(self.show))


def build(
    data: "Location | Market | None" = None,
    warehouse: Location = DEFAULT_WAREHOUSE,
    *,
    definitions: Definitions = (),
    families: str | Sequence[str] = (),
    through: Day | None = None,
    allow_incomplete: bool = False,
    strict: bool = False,
    since: Day | None = None,
    max_restatement_bp: float | None = None,
    keep_reviews: bool = False,
    date_order: DateOrder | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    closes: Closes | None = None,
    engine: Literal["duckdb", "spark"] = "duckdb",
    memory: str = DEFAULT_MEMORY,
    threads: int | None = None,
    spill_dir: Location | None = None,
) -> Build:
    """Load the inputs, calculate and test every index, and publish the warehouse.

    This does the same as `indexhouse build`.

    - `data` is an input folder or a `Market`. With a `Market`, the build uses its frames and
      options, and reads its folder again. If you leave `data` out, the synthetic market is used.
    - `definitions` may hold dictionaries as well as paths.
    - `families` is the option `--family`. The other arguments have the names of the command's
      options, so `strict=True` is `--strict`.
    """
    if engine not in ("duckdb", "spark"):
        raise InputError(f"engine is {engine!r}. Use duckdb or spark.")
    if max_restatement_bp is not None and not 0 <= max_restatement_bp < math.inf:
        raise InputError(
            f"max_restatement_bp is {max_restatement_bp}. Give a number of basis points, zero or "
            "more."
        )
    target = arguments.path_of(warehouse, "warehouse")
    resources = arguments.resources_of(memory, threads, spill_dir)
    given = arguments.listed(definitions)
    with own_errors(), arguments.definition_files(given) as files, _inputs_of(data) as inputs:
        reading = asdict(ReadOptions(date_order, decimal, encoding, closes))
        request = replace(
            inputs,
            read_options=replace(inputs.read_options, **{k: v for k, v in reading.items() if v}),
            definitions=files,
            families=[families] if isinstance(families, str) else families,
            through=inputs.through if through is None else arguments.day_of(through),
            allow_incomplete=allow_incomplete or inputs.allow_incomplete,
            strict=strict,
            since=None if since is None else arguments.day_of(since),
            max_restatement_bp=max_restatement_bp,
            keep_reviews=keep_reviews,
        )
        if engine == "spark":
            from indexhouse.building.spark_build import build_on_spark

            target = DEFAULT_SPARK_FOLDER if target == DEFAULT_WAREHOUSE else target
            outcome = build_on_spark(request, target, resources)
        else:
            with duckdb_engine(target, resources) as database:
                outcome = building.build(request, database)
    for message in outcome.doubts.warnings:
        warn_of(message, DataWarning)
    return Build(outcome, target)


@contextmanager
def _inputs_of(data: "Location | Market | None") -> Iterator[building.Request]:
    if data is None or isinstance(data, str | PathLike):
        folder = None if data is None else arguments.path_of(data, "data")
        yield building.Request(data=folder, is_synthetic=data is None)
        return
    # A build from a folder has no use for pandas, which takes time to import.
    from indexhouse.api.market import Market

    if not isinstance(data, Market):
        raise InputError(
            f"data is of the type {type(data).__name__}. Give a folder, or a Market such as "
            "Market(prices=frame)."
        )
    with data._prepared.in_use():
        yield data._request
