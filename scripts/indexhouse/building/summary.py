"""What a build reports at its end. It is meant to fit on one screen, however large the build."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from indexhouse import families
from indexhouse.building import doubts
from indexhouse.console import count_of, say, show_table
from indexhouse.engines.engine import Engine
from indexhouse.marts import Row

# More series than this are shown a family to a row.
SERIES_SHOWN = 12
RESTATED_SHOWN = 4


@dataclass(frozen=True)
class Summary:
    doubts: doubts.Doubts
    series: list[Row]
    skipped: list[Row]
    issue_count: Row
    restatements: list[Row]
    build: Row
    previous_build: Row | None
    destination: str
    named_families: Collection[str]


def read(engine: Engine, since: date | None, named_families: Collection[str]) -> Summary:
    build, *earlier = engine.query("select * from marts.fct_builds order by build_id desc limit 2")
    return Summary(
        doubts=doubts.read(engine, build, since),
        series=engine.query(
            """
            select index_id, family, min(trade_date) as first_date, max(trade_date) as last_date,
                max_by(level, trade_date) as level
            from marts.fct_index_levels inner join marts.dim_indices using (index_id)
            group by all order by family, index_id
            """
        ),
        skipped=engine.query(
            """
            select family, status_reason, count(*) as series,
                case when family in ('rules', 'baskets') then strategy_id end as definition
            from marts.dim_indices where status = 'skipped' group by all order by all
            """
        ),
        issue_count=engine.query(
            "select count(*) as found, count(*) filter (where is_acknowledged) as acknowledged "
            "from marts.fct_data_issues"
        )[0],
        restatements=engine.query(
            """
            select index_id, count(*) as levels, min(trade_date) as first_date,
                max(trade_date) as last_date, max(abs(change_bp)) as largest_bp
            from marts.fct_restatements
            where build_id = (select max(build_id) from marts.fct_builds)
            group by all order by round(largest_bp, 6) desc nulls first, index_id
            """
        ),
        build=build,
        previous_build=earlier[0] if earlier else None,
        destination=engine.destination,
        named_families=named_families,
    )


def show(summary: Summary) -> None:
    build = summary.build
    if build["withdrawal_reason"]:
        withdrawn = count_of(build["withdrawn_levels"], "published level")
        say(f"Withdrew {withdrawn}: {build['withdrawal_reason']}", "bold")
    doubts.show(summary.doubts)
    _show_issue_count(summary.issue_count)
    _show_restatements(summary.restatements)
    _show_series(summary)
    _show_skipped(summary)
    _show_history(build, summary.previous_build)
    if build["is_synthetic"]:
        say("These levels are from the synthetic market. Use --data for your own.", "yellow")
    dates = ""
    if summary.series:
        first = min(row["first_date"] for row in summary.series)
        dates = f", {first} to {max(row['last_date'] for row in summary.series)}"
    say(
        f"Published build {build['build_id']} to {summary.destination}: "
        f"{len(summary.series):,} series{dates}, "
        f"{count_of(build['new_levels'], 'new level')}.",
        "bold green" if summary.series else "bold yellow",
    )


def _show_series(summary: Summary) -> None:
    if not (series := summary.series):
        advice = " An index needs a definition or a basket, and prices for it."
        say("No series was calculated." + ("" if _skipped_own(summary) else advice))
        return
    if len(series) <= SERIES_SHOWN:
        headers = ["Series", "Family", "From", "To"]
        rows = [
            [r["index_id"], r["family"], r["first_date"], r["last_date"], f"{r['level']:,.2f}"]
            for r in series
        ]
    else:
        headers = ["Family", "Count", "From", "To", "First series"]
        rows = [_of_family(list(own)) for _, own in groupby(series, lambda row: row["family"])]
    show_table([*headers, "Last level"], rows, numbers={"Count", "Last level"})
    if len(series) > SERIES_SHOWN:
        say("marts.dim_indices lists every series, and `indexhouse report` shows their levels.")


def _of_family(series: list[Row]) -> list[object]:
    first = series[0]
    span = min(row["first_date"] for row in series), max(row["last_date"] for row in series)
    return [first["family"], len(series), *span, first["index_id"], f"{first['level']:,.2f}"]


def _skipped_own(summary: Summary) -> set[str]:
    return {row["family"] for row in summary.skipped} & families.OWN


def _show_skipped(summary: Summary) -> None:
    meant = {row["family"] for row in summary.series} or _skipped_own(summary)
    unwanted = families.unwanted(meant, summary.build["families"]) - set(summary.named_families)
    for row in summary.skipped:
        if row["family"] not in unwanted:
            name = row["definition"] or f"the built-in rulebook {row['family']}"
            say(f"Skipped {name} ({row['series']} series): {row['status_reason']}", "yellow")
    if unwanted:
        say("The built-in rulebooks were skipped. marts.dim_indices says what each needs.")


def _show_history(build: Row, previous: Row | None) -> None:
    """Say so when the inputs of the earlier builds cannot be given back."""
    first = build["inputs_since_build_id"]
    if previous and previous["format_version"] < build["format_version"]:
        history = f" Its history of inputs starts with build {first}." if first else ""
        say(
            f"The warehouse went from format version {previous['format_version']} to "
            f"{build['format_version']}, with its whole record.{history}",
            "yellow",
        )
    elif previous and first == build["build_id"] and not previous["is_synthetic"]:
        say(
            "The tables in the schema raw were not as an earlier `indexhouse build` left them, so "
            f"the history of inputs starts with build {first}.",
            "yellow",
        )


def _show_issue_count(count: Row) -> None:
    if not count["found"]:
        say("No data issues.")
        return
    checked = f", {count['acknowledged']:,} acknowledged" if count["acknowledged"] else ""
    say(
        f"{count_of(count['found'], 'data issue')}{checked}. For the whole list, run "
        f"`indexhouse issues{' --all' if count['found'] == count['acknowledged'] else ''}` "
        "on this warehouse.",
        "yellow",
    )


def _show_restatements(series: list[Row]) -> None:
    if not series:
        return
    rest = f" (the largest {RESTATED_SHOWN} of {len(series):,})" if series[RESTATED_SHOWN:] else ""
    say(f"Restated series{rest}. Every changed level is in marts.fct_restatements.", "red")
    show_table(
        ["Series", "Levels", "From", "To", "Largest change, bp"],
        (
            [
                row["index_id"],
                f"{row['levels']:,}",
                row["first_date"],
                row["last_date"],
                row["largest_bp"] and f"{row['largest_bp']:.4g}",
            ]
            for row in series[:RESTATED_SHOWN]
        ),
        numbers={"Levels", "Largest change, bp"},
    )
