"""Writes the input folder of an earlier build, with a note of how to build it again.

If the build kept its reviews, they are written to `fixed_reviews`, so that it can be reproduced.
"""

from datetime import date
from pathlib import Path

from indexhouse.console import command_line, count_of, say, show_table
from indexhouse.desk.writers import Query, write_parquet
from indexhouse.engines import input_history
from indexhouse.errors import InputError
from indexhouse.loading.declaration import input_tables
from indexhouse.marts import Marts, Row
from indexhouse.output import draft_folder
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published

NOTE = """\
# The inputs of build {build_id}

These files hold the rows that the build used, as they were after loading. Vendors' prices have been
converted back to prices as traded, and repeated or empty rows have been removed. To reproduce the
build's levels, run this command in this folder:

    {command}

| | |
|---|---|
| Built at | {built_at} UTC |
| Indexhouse | {indexhouse_version}, format version {format_version} |
| dbt | {dbt_version} |
| SHA-256 of the SQL | {project_sha256} |
| Last level | {last_date} |

Another version of Indexhouse may give different levels if a rule has been corrected since. Levels
that were withdrawn will be calculated again, because a withdrawal is not part of the inputs.
"""
# The reviews that stood both before and after a build, of the strategies that it had.
WITH_KEPT_REVIEWS = """
    with given as ({given})
    from given union all by name
    select portfolio_id, effective_date, security_id, weight,
        'It is kept as build ' || build_id || ' published it.' as reason
    from marts.fct_published_reviews anti join given using (portfolio_id, effective_date)
    where not is_synthetic and build_id < {build_id}
        and coalesce(superseded_build_id > {build_id}, true) and weight_date <= '{last_date}'
        and strategy_id in (
            select strategy_id from marts.fct_build_parameters where build_id = {build_id}
        )
"""


def export_inputs(warehouse: Path, out: Path, build_id: int | None, resources: Resources) -> None:
    if out.is_dir() and any(not each.name.startswith(".") for each in out.iterdir()):
        raise InputError(
            f"{out} is not empty, and a build would read its other files as inputs too. Name a "
            "new folder."
        )
    with open_published(warehouse, resources) as connection:
        build = _kept_build(Marts(connection), warehouse, build_id)
        written = []
        with draft_folder(out) as draft:
            for table in input_tables():
                rows = input_history.rows_of_build(connection, table, build["build_id"])
                if (
                    table.name == "fixed_reviews"
                    and build.get("keeps_reviews")
                    and build["last_date"]
                ):
                    rows = WITH_KEPT_REVIEWS.format(given=rows, **build)
                query = Query(connection, f"from ({rows}) order by all", {})
                path, count = write_parquet(query, draft / table.name)
                if count:
                    written.append([path.name, f"{count:,}"])
                else:
                    path.unlink()
            command = _command(build, ".")
            (draft / "README.md").write_text(NOTE.format(command=command, **build), "utf-8")
    show_table(["File", "Rows"], written, numbers={"Rows"})
    tables = count_of(len(written), "input table")
    say(f"\nWrote {tables} of build {build['build_id']} to {out}. For its levels:", "bold green")
    say(f"  {_command(build, str(out))}")


def _kept_build(marts: Marts, warehouse: Path, build_id: int | None) -> Row:
    last = marts.last_build()
    if not last:
        raise InputError(f"{warehouse} has no record of a build. Run `indexhouse build` first.")
    number = last["build_id"] if build_id is None else build_id
    build = marts.row("from marts.fct_builds where build_id = $number", number=number)
    if not build:
        raise InputError(f"There is no build {number}. The last one is {last['build_id']}.")
    if build["is_synthetic"]:
        raise InputError(
            f"Build {number} used the synthetic market, which has no input files. "
            f"For its levels, run: {_command(build, None)}"
        )
    first = input_history.first_kept_build(marts.connection)
    if first is not None and (number == first or (number > first and build["project_sha256"])):
        return build
    if not build["project_sha256"]:
        cause = "It was run with dbt directly, and only `indexhouse build` keeps its inputs."
    elif build["format_version"] == 1:
        cause = "A warehouse of format version 1 kept only the inputs of its last build."
    else:
        cause = (
            "The tables in the schema raw were changed afterwards by something other than a build."
        )
    start = "" if first is None else f" The history of inputs starts with build {first}."
    raise InputError(f"The inputs of build {number} are not in the record. {cause}{start}")


def _command(build: Row, folder: str | None) -> str:
    words = ["indexhouse", "build", *(["--data", folder] if folder else [])]
    words += ["--warehouse", f"build-{build['build_id']}.duckdb"]
    for family in (build["families"] or "").split():
        words += ["--family", family]
    # Format version 1 took closes from the future, which the loader now needs --through for.
    is_ahead = build["last_date"] and build["last_date"] > date.today()
    if through := build["through_date"] or (is_ahead and build["last_date"]):
        words += ["--through", str(through)]
    if build.get("allows_incomplete", True):
        words.append("--allow-incomplete")
    return command_line(*words)
