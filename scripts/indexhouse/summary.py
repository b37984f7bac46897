"""What a build reports at its end."""

from dataclasses import dataclass

from indexhouse.console import count_of, say, show_table
from indexhouse.engine import Engine, Row

SERIES_SHOWN = 60


@dataclass(frozen=True)
class Summary:
    series: list[Row]
    skipped: list[Row]
    issues: list[Row]
    restatements: list[Row]
    build: Row


def read(engine: Engine) -> Summary:
    return Summary(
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
            select family, status_reason, count(*) as series from marts.dim_indices
            where status = 'skipped' group by all order by all
            """
        ),
        issues=engine.query(
            """
            select input_table, issue, action_taken, count(*) as found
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
        build=engine.query("select * from marts.fct_builds order by build_id desc limit 1")[0],
    )


def show(summary: Summary, destination: str, is_synthetic: bool) -> None:
    _show_series(summary.series)
    for row in summary.skipped:
        say(f"Skipped {row['family']} ({row['series']} series): {row['status_reason']}", "yellow")
    _show_issues(summary.issues)
    _show_restatements(summary.restatements)
    say()
    if is_synthetic:
        say("These levels are from the synthetic market. Use --data for your own.", "yellow")
    dates = ""
    if summary.series:
        first = min(row["first_date"] for row in summary.series)
        dates = f", {first} to {max(row['last_date'] for row in summary.series)}"
    say(
        f"Published build {summary.build['build_id']} to {destination}: "
        f"{len(summary.series):,} series{dates}, "
        f"{count_of(summary.build['new_levels'], 'new level')}.",
        "bold green",
    )


def _show_series(series: list[Row]) -> None:
    say()
    if not series:
        say("No series was calculated. A basket needs only the tables prices and baskets.")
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


def _show_issues(issues: list[Row]) -> None:
    if not issues:
        say("No data issues.")
        return
    total = sum(row["found"] for row in issues)
    say(f"{count_of(total, 'data issue')}, listed in marts.fct_data_issues:", "yellow")
    show_table(
        ["Input", "Issue", "Action taken", "Rows"],
        ([r["input_table"], r["issue"], r["action_taken"], f"{r['found']:,}"] for r in issues),
        numbers={"Rows"},
    )


def _show_restatements(series: list[Row]) -> None:
    if not series:
        return
    total = sum(row["levels"] for row in series)
    say()
    say(f"Restated {count_of(total, 'published level')}, listed in marts.fct_restatements:", "red")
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
