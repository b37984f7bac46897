"""One build: load, calculate, test, publish."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from indexhouse import failures, families, summary
from indexhouse.console import complain
from indexhouse.engine import Engine
from indexhouse.errors import InputError
from indexhouse.loading import ReadOptions, load_folder
from indexhouse.progress import show_progress
from indexhouse.project import project_checksum

if TYPE_CHECKING:
    from indexhouse.dbt_runner import Dbt


@dataclass(frozen=True)
class Request:
    data: Path | None
    read_options: ReadOptions
    families: Sequence[str]
    through: date | None
    strict: bool
    is_synthetic: bool


def build(request: Request, engine: Engine) -> None:
    try:
        outcome = _calculate(request, engine)
    except BaseException as error:
        if isinstance(error, KeyboardInterrupt) or isinstance(error.__cause__, KeyboardInterrupt):
            complain("Interrupted", f"Nothing was published to {engine.destination}.")
            raise KeyboardInterrupt from error
        error.add_note(f"Nothing was published to {engine.destination}.")
        raise
    engine.publish()
    summary.show(outcome, engine.destination, request.is_synthetic)


def _calculate(request: Request, engine: Engine) -> summary.Summary:
    running = families.requested(request.families)
    checksum = project_checksum()
    target = "local" if request.data else "demo"
    with show_progress() as progress, ThreadPoolExecutor(1) as background:
        # Importing dbt keeps Python busy while loading keeps DuckDB busy.
        dbt = background.submit(_start_dbt, engine, target, checksum)
        if request.data:
            progress.stage("Loading the input files")
            running = families.runnable(running, _load(request.data, request.read_options, engine))
        else:
            progress.stage("No --data given: using the synthetic market")
        engine.accept_inputs()

        variables: dict[str, object] = {"families": running, "project_sha256": checksum}
        if request.through:
            variables["through"] = request.through.isoformat()
        if request.is_synthetic:
            variables["synthetic"] = True
        unused = [*families.unused_tags(running), "loader_checked"]
        results = dbt.result().build(
            variables, [f"--exclude=tag:{tag}" for tag in unused], progress
        )

    failures.raise_for_failures(results, engine)
    if request.strict:
        _refuse_data_issues(engine)
    for warning in failures.warnings(results, engine):
        complain("Warning", warning, "bold yellow")
    return summary.read(engine)


def _start_dbt(engine: Engine, target: str, checksum: str) -> "Dbt":
    from indexhouse.dbt_runner import Dbt

    return Dbt(engine, target, checksum)


def _load(folder: Path, options: ReadOptions, engine: Engine) -> set[str]:
    """Fill the schema `raw`, note each file for the record, and name the tables that have rows."""
    tables = load_folder(folder, engine.connection, options)
    files = [(table.name, file.path, file.sha256) for table in tables for file in table.files]
    engine.connection.execute(
        """
        create table raw.input_files as
        select unnest(?::text[]) as input_table, unnest(?::text[]) as file,
            unnest(?::text[]) as sha256
        """,
        [[file[column] for file in files] for column in range(3)],
    )
    return {table.name for table in tables if table.row_count}


def _refuse_data_issues(engine: Engine) -> None:
    issues = engine.query(
        f"""
        select *, count(*) over () as total from marts.fct_data_issues
        where action_taken in ('set_aside', 'used', 'used_once')
        order by input_table, issue_date, security_id, issue
        limit {failures.ROWS_SHOWN}
        """
    )
    if not issues:
        return
    columns = ("input_table", "security_id", "issue_date", "issue", "value", "action_taken")
    lines = [
        "  " + ", ".join(str(row[name]) for name in columns if row[name] is not None)
        for row in issues
    ]
    raise InputError(
        "\n".join(
            [
                f"--strict stops on data issues, and there are {issues[0]['total']:,}. The first:",
                *lines,
                "Correct them, or build without --strict and read marts.fct_data_issues.",
            ]
        )
    )
