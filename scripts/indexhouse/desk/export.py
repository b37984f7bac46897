"""Writes one evening's delivery files, or every mart."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from indexhouse.console import count_of, say, show_table
from indexhouse.desk.lookup import SECURITIES, withdrawn
from indexhouse.desk.writers import SHEET_ROWS, WRITERS, Query, identifier
from indexhouse.errors import InputError
from indexhouse.marts import Marts, used_by
from indexhouse.output import draft_folder
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published


def _with_names(
    mart: str, order: str, rows: str = "trade_date = $close", columns: str = "mart.*"
) -> str:
    return f"""
        with {SECURITIES}
        select {columns}, ticker, name from marts.{mart} as mart
        left join securities using (security_id)
        where {rows} order by {order}
    """


# $day is the date of the levels. $close is its trading day, which differs only where an index
# publishes through an unscheduled closure.
DELIVERY = {
    "levels": """
        select levels.*, name, return_type, currency, is_synthetic
        from marts.fct_index_levels as levels join marts.dim_indices using (index_id)
        where trade_date = $day order by index_id
    """,
    "index_terms": "from marts.fct_index_terms where trade_date = $day order by all",
    "portfolio_values": "from marts.fct_portfolio_values where trade_date = $close order by all",
    "closing_holdings": _with_names("fct_holdings", "portfolio_id, security_id"),
    "divisor_changes": "from marts.fct_divisor_changes where trade_date = $close order by all",
    "next_open_holdings": _with_names("fct_open_holdings", "portfolio_id, security_id"),
    # A stock that only a pending review holds has no shares yet.
    "next_open_actions": _with_names(
        "fct_actions",
        "portfolio_id, sequence",
        "trade_date = $open and shares is not null",
        "mart.* exclude (is_upcoming)",
    ),
    "pro_forma": _with_names("fct_pro_forma", "portfolio_id, effective_date, security_id"),
    "upcoming_actions": _with_names("fct_upcoming_actions", "portfolio_id, sequence"),
}
OVERLAY_TERMS = "from marts.fct_overlay_terms where trade_date = $day order by all"


def export(
    warehouse: Path,
    out: Path,
    day: date | None,
    file_format: str,
    resources: Resources | None = None,
    index_ids: Sequence[str] = (),
    as_announced: bool = False,
) -> None:
    if index_ids or as_announced:
        raise InputError("Files cannot be written with --index or --as-announced yet.")
    with open_published(warehouse, resources) as connection:
        marts = Marts(connection)
        dates = _dates(marts, day) if day else {}
        every_mart = {name: f"from marts.{identifier(name)} order by all" for name in marts.names}
        delivery = dict(DELIVERY)
        if "fct_overlay_terms" in marts.names and marts.row("from marts.fct_overlay_terms limit 1"):
            delivery["overlay_terms"] = OVERLAY_TERMS
        written = []
        with draft_folder(out) as draft:
            for name, sql in (delivery if day else every_mart).items():
                query = Query(connection, sql, used_by(sql, dates))
                written.append(WRITERS[file_format](query, draft / name))
    show_table(["File", "Rows"], ([p.name, f"{count:,}"] for p, count in written), numbers={"Rows"})
    if too_long := [path.name for path, _ in written if path.suffix != f".{file_format}"]:
        say(
            f"An Excel sheet holds {SHEET_ROWS:,} rows, so these are CSV: {', '.join(too_long)}.",
            "yellow",
        )
    evening = f" for the close of {day}" if day else ""
    say(f"\nWrote {count_of(len(written), 'file')}{evening} to {out}.", "bold green")


def _dates(marts: Marts, day: date) -> dict[str, object]:
    found = marts.row(
        """
        select min(trade_date) as first, max(trade_date) as last,
            max(trade_date) filter (trade_date <= $day) as latest
        from marts.fct_index_levels
        """,
        day=day,
    )
    if found["first"] is None:
        raise InputError("No index was calculated. The reasons are in marts.dim_indices.")
    if found["latest"] != day:
        hint = (
            f"The last one before is {found['latest']}."
            if found["first"] < day < found["last"]
            else f"Give a --date from {found['first']} to {found['last']}."
        )
        held = marts.row(
            "from marts.fct_data_issues where action_taken = 'held_back' and issue_date = $day",
            day=day,
        )
        cause = f" It was held back: {held['value']}." if held else ""
        raise InputError(
            f"{withdrawn(marts, day) or f'No level was published on {day}.'}{cause} {hint}"
        )
    calendar = marts.row("from marts.dim_calendar where calendar_date = $day", day=day)
    return {"day": day, "close": calendar["trade_date"], "open": calendar["next_trade_date"]}
