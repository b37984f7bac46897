"""Compares the published levels with the official ones, or with the golden seeds."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from indexhouse.console import count_of, say, show_table
from indexhouse.errors import CheckFailed, InputError
from indexhouse.marts import Row, fetch_rows
from indexhouse.warehouse import open_published

DEFAULT_TOLERANCE_BP = {"golden": 1e-5, "official_levels": 1.0}
REFERENCE_NAMES = {"golden": "golden", "official_levels": "official"}
EVENTS_SHOWN = 10

# An official history may be longer than ours or cover other indices. The goldens may not.
COMPARISON = """
    with spans as (
        select index_id, min(trade_date) as first_date, max(trade_date) as last_date
        from marts.fct_index_levels group by all
    ),
    judged as (
        select *,
            source = 'golden' or (
                status <> 'extra' and coalesce(trade_date between first_date and last_date, false)
            ) as counts,
            counts and not coalesce(
                status = 'compared'
                and (level = official_level or abs(difference_bp) <= $tolerance),
                false
            ) as fails
        from marts.fct_reconciliation left join spans using (index_id)
        where source = $source
    )
    select index_id,
        count(*) filter (counts) as days,
        count(*) filter (not counts and status <> 'extra') as days_outside,
        count(*) filter (not counts and trade_date > last_date) as days_after,
        max(last_date) as last_date,
        count(*) filter (fails) as failures,
        max(abs(difference_bp)) as largest_bp,
        min({'trade_date': trade_date, 'status': status, 'level': level,
            'official_level': official_level, 'difference_bp': difference_bp}
        ) filter (fails) as first_failure
    from judged group by index_id order by index_id
"""

EVENTS = """
    with portfolios as (
        select portfolio_id from marts.fct_index_components where index_id = $index
    ),
    reviews as (
        select distinct portfolio_id, effective_date from marts.fct_target_weights
        where portfolio_id in (from portfolios) and effective_date between (
            select coalesce(max(trade_date), $day) from marts.fct_index_levels
            where index_id = $index and trade_date < $day
        ) and $day
    )
    select 1 as kind, format('review of {}, effective after the close of {}',
        portfolio_id, effective_date) as event
    from reviews
    union
    select 2, concat(action_type, ' of ', security_id, ' (' || treatment || ')')
    from marts.fct_actions join marts.fct_index_components using (portfolio_id)
    where index_id = $index and trade_date = $day
        and (action_type <> 'dividend' or return_type <> 'price')
    order by all
"""


def check(warehouse: Path, tolerance_bp: float | None) -> None:
    with open_published(warehouse) as connection:
        sources = connection.execute(
            "select distinct source from marts.fct_reconciliation order by all"
        ).fetchall()
        if not sources:
            raise InputError(
                f"There is nothing to compare in {warehouse}: its inputs had no official_levels. "
                "Add official_levels.csv (index_id, trade_date, level) to them and build again."
            )
        for (source,) in sources:
            tolerance = DEFAULT_TOLERANCE_BP[source] if tolerance_bp is None else tolerance_bp
            _compare(connection, source, tolerance)


def _compare(connection: DuckDBPyConnection, source: str, tolerance: float) -> None:
    reference = REFERENCE_NAMES[source]
    found = fetch_rows(connection, COMPARISON, {"source": source, "tolerance": tolerance})
    for row in found:
        if row["days_outside"]:
            levels = count_of(row["days_outside"], "official level")
            why = (
                "outside the calculated dates"
                if row["last_date"]
                else "for a series that was not calculated"
            )
            if row["days_after"]:
                why += f", {row['days_after']:,} of them after the last close on {row['last_date']}"
            say(f"Not compared: {levels} of {row['index_id']} {why}.", "yellow")
    series = [row for row in found if row["days"]]
    if not series:
        raise InputError(
            "There is nothing to compare: no official level has the index_id and a date of a "
            "calculated series. The ids are in marts.dim_indices."
        )
    show_table(
        ["Series", "Levels", "Failing", "Largest gap, bp"],
        (
            [r["index_id"], f"{r['days']:,}", f"{r['failures']:,}", _number(r["largest_bp"], ".3g")]
            for r in series
        ),
        numbers={"Levels", "Failing", "Largest gap, bp"},
    )
    say()
    failing = [row for row in series if row["failures"]]
    for row in failing:
        _show_departure(connection, row["index_id"], row["first_failure"], reference)
    if failing:
        raise CheckFailed(
            f"{len(failing)} of {len(series)} series do not match the {reference} levels within "
            f"{tolerance:g} bp. The comparison for every day is in marts.fct_reconciliation."
        )
    market = " of the synthetic market" if source == "golden" else ""
    say(
        f"All {len(series)} series match the {reference} levels{market} within {tolerance:g} bp "
        f"({count_of(sum(row['days'] for row in series), 'level')}).",
        "bold green",
    )


def _show_departure(
    connection: DuckDBPyConnection, index_id: str, first: Row, reference: str
) -> None:
    level, expected = _number(first["level"], ".12g"), _number(first["official_level"], ".12g")
    difference = {
        "compared": (
            f"the level is {level}, against {expected} ({_number(first['difference_bp'], '+.4g')} "
            "bp)"
        ),
        "missing": f"the level is missing, and should be {expected}",
        "extra": f"the level is {level}, but there is no {reference} level for that day",
    }[first["status"]]
    day = first["trade_date"]
    say(f"{index_id} first differs from the {reference} levels on {day}: {difference}.", "red")
    events = connection.execute(EVENTS, {"index": index_id, "day": day}).fetchall()
    for _, event in events[:EVENTS_SHOWN]:
        say(f"  {event}")
    if len(events) > EVENTS_SHOWN:
        say(f"  ... and {len(events) - EVENTS_SHOWN} more in marts.fct_actions")
    if not events:
        say(
            "  No corporate action or review affects that day. Check the day's prices, and "
            "whether an action is missing."
        )


def _number(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)
