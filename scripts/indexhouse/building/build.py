"""One build: load, calculate, test, publish."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from indexhouse import families
from indexhouse.building import failures, summary
from indexhouse.building.scope import scope_of
from indexhouse.engines.engine import Engine
from indexhouse.engines.plan import load_plan
from indexhouse.errors import InputError, is_interrupt, warn_of
from indexhouse.importing.unconverted import imports_to_run
from indexhouse.loading import ReadOptions, load_folder
from indexhouse.loading.definitions import load_definitions
from indexhouse.loading.definitions.names import synthetic_names
from indexhouse.loading.folder import InputFile
from indexhouse.progress import BuildProgress, show_progress
from indexhouse.project import project_checksum
from indexhouse.warehouse import TRIAL

# Up to this size of their files, prices keep their file and row for the list of issues.
LOCATED_PRICE_BYTES = 64 * 2**20
# The loader has checked the inputs, the summary gives the warnings, and the marts' keys are for
# dbt's own runs.
FOR_BARE_DBT = ["loader_checked", "headlines", "keys"]


@dataclass(frozen=True)
class Request:
    # Without a folder, the inputs are the synthetic market or else those in the warehouse.
    data: Path | None
    read_options: ReadOptions = field(default_factory=ReadOptions)
    # What takes the place of the folder's own files, by table or as `settings`.
    given: Mapping[str, InputFile] = field(default_factory=dict)
    definitions: Sequence[InputFile] = ()
    families: Sequence[str] = ()
    through: date | None = None
    strict: bool = False
    is_synthetic: bool = False
    allow_incomplete: bool = False
    since: date | None = None
    max_restatement_bp: float | None = None
    keep_reviews: bool = False
    is_withdrawal: bool = False

    def options(self, running: Sequence[str]) -> dict[str, object]:
        """The options of the run, by the names of dbt's vars."""
        return {
            "project_sha256": project_checksum(),
            "synthetic": self.is_synthetic,
            "families": list(running),
            "through": self.through,
            "allow_incomplete": self.allow_incomplete,
            "stop_on_issues": self.strict,
            "issues_since": self.since,
            "max_restatement_bp": self.max_restatement_bp,
            "keep_reviews": self.keep_reviews,
        }


def build(request: Request, engine: Engine) -> summary.Summary:
    try:
        _calculate(request, engine)
        named = families.requested(request.families) if request.families else []
        outcome = summary.read(engine, request.since, named)
        engine.finish()
    except BaseException as error:
        stop = KeyboardInterrupt() if is_interrupt(error) else error
        stop.add_note(f"Nothing was published to {engine.destination}.")
        if stop is error:
            raise
        raise stop from error
    engine.publish()
    return outcome


def _calculate(request: Request, engine: Engine) -> None:
    running = families.requested(request.families)
    with show_progress() as progress:
        if request.data:
            supplied = load_inputs(request.data, request, engine.connection, progress)
            running = families.runnable(running, supplied)
        elif request.is_synthetic:
            progress.stage("No --data given: using the synthetic market")
            if files := request.definitions:
                encoding, names = request.read_options.encoding, synthetic_names()
                load_definitions(
                    files, f"raw.{TRIAL}", names, engine.connection, encoding, engine.scratch
                )
        is_generated = request.is_synthetic and not request.data
        running, unused, variant = scope_of(running, engine.connection, is_generated)
        unused += FOR_BARE_DBT + ["whole_series"] * request.is_withdrawal
        plan = load_plan(variant, progress)
        progress.stage("Calculating and testing")
        failed = engine.calculate(plan, unused, request.options(running), progress)
    failures.report(failed, engine)


def load_inputs(
    folder: Path, request: Request, connection: DuckDBPyConnection, progress: BuildProgress
) -> set[str]:
    """Fill the schema `raw`, note each file for the record, and name the tables that have rows."""
    progress.stage("Loading the input files")
    options = replace(request.read_options, has_last_day=request.through is not None)
    try:
        tables = load_folder(
            folder,
            connection,
            options,
            LOCATED_PRICE_BYTES,
            request.definitions,
            given=request.given,
        )
    except InputError as error:
        for advice in imports_to_run(folder):
            error.add_note(advice)
        raise
    files = [(table.name, file.path, file.sha256) for table in tables for file in table.files]
    for advice in imports_to_run(folder, (path for _, path, _ in files)):
        warn_of(advice)
    connection.execute(
        """
        create table raw.input_files as
        select unnest(?::text[]) as input_table, unnest(?::text[]) as file,
            unnest(?::text[]) as sha256
        """,
        [[file[column] for file in files] for column in range(3)],
    )
    return {table.name for table in tables if table.row_count}
