"""What a build reports at its end."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from indexhouse import families
from indexhouse.building import doubts
from indexhouse.console import count_of, say, show_table
from indexhouse.engines.engine import Engine
from indexhouse.formats import number
from indexhouse.marts import Row

SERIES_SHOWN = 60


@dataclass(frozen=True)
class Summary:
    doubts: doubts.Doubts
    series: list[Row]
    skipped: list[Row]
    issues: list[Row]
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
        issues=engine.query(
            """
            select input_table, issue, action_taken, count(*) as found,
                sum(is_acknowledged::int) as acknowledged,
                max(impact_bp) filter (where not is_acknowledged) as impact_bp,
                max_by(concat_ws(' ', security_id, issue_date::string), impact_bp)
                    filter (where not is_acknowledged) as largest
            from marts.fct_data_issues group by all order by all
            """
        ),
        restatements=engine.query(
            """
            select index_id, count(*) as levels, min(trade_date) as first_date,
                max(trade_date) as last_date, max(abs(change_bp)) as largest_bp
            from marts.fct_restatements
            where build_id = (select max(build_id) from marts.fct_builds)
            group by all order by all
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
    _show_issues(summary.issues)
    _show_restatements(summary.restatements)
    _show_series(summary)
    _show_skipped(summary)
    _show_history(build, summary.previous_build)
    if build["is_synthetic"]:
        say("These levels are from the synthetic market. Use --data for your own.", "yellow")
    if summary.doubts.warnings:
        say("Read the warnings at the start of this summary, before its tables.", "yellow")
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
    say()
    if not (series := summary.series):
        advice = " An index needs a definition or a basket, and prices for it."
        say("No series was calculated." + ("" if _skipped_own(summary) else advice))
        return
    show_table(
        ["Series", "Family", "From", "To", "Last level"],
        (
            [r["index_id"], r["family"], r["first_date"], r["last_date"], f"{r['level']:,.2f}"]
            for r in series[:SERIES_SHOWN]
        ),
        numbers={"Last level"},
    )
    _show_rest(series, "marts.dim_indices")
    say()


def _skipped_own(summary: Summary) -> set[str]:
    return {row["family"] for row in summary.skipped} & families.OWN


def _show_skipped(summary: Summary) -> None:
    meant = {row["family"] for row in summary.series} or _skipped_own(summary)
    unwanted = families.unwanted(meant, summary.build["families"]) - set(summary.named_families)
    for row in summary.skipped:
        if row["family"] not in unwanted:
            name, reason = row["definition"] or row["family"], row["status_reason"]
            say(f"Skipped {name} ({row['series']} series): {reason}", "yellow")
    if unwanted:
        say("No rulebook family was calculated; marts.dim_indices says what each needs.")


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


def _show_issues(issues: list[Row]) -> None:
    if not issues:
        say("No data issues.")
        return
    total = sum(row["found"] for row in issues)
    checked = sum(row["acknowledged"] for row in issues)
    counts = count_of(total, "data issue") + (f", {checked:,} acknowledged" if checked else "")
    say(f"{counts}, listed by `indexhouse issues` and in marts.fct_data_issues:", "yellow")
    show_table(
        ["Input", "Issue", "Action taken", "Rows", "Largest, bp", "At"],
        (
            [
                row["input_table"],
                row["issue"],
                row["action_taken"],
                f"{row['found']:,}",
                number(row["impact_bp"], 1),
                row["largest"],
            ]
            for row in issues
        ),
        numbers={"Rows", "Largest, bp"},
    )


def _show_restatements(series: list[Row]) -> None:
    if not series:
        return
    say()
    say("Changes to published levels, listed in marts.fct_restatements:", "red")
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
            for row in series[:SERIES_SHOWN]
        ),
        numbers={"Levels", "Largest change, bp"},
    )
    _show_rest(series, "marts.fct_restatements")


def _show_rest(series: list[Row], mart: str) -> None:
    if len(series) > SERIES_SHOWN:
        say(f"... and {len(series) - SERIES_SHOWN:,} more series in {mart}.")
