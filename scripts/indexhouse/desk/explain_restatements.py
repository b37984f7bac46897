"""Each restatement of a level, with the changed input rows behind it."""

import json
from datetime import date

from indexhouse.console import say, show_table
from indexhouse.desk.lookup import rests_on_series, series_under
from indexhouse.formats import number, source_of
from indexhouse.marts import Marts, Row

ROWS_SHOWN = 10
# What a row is about, where that is no security.
SUBJECTS = {
    "fx_rates": "currency",
    "rates": "rate_id",
    "withholding_rates": "domicile",
    "official_levels": "index_id",
}

# The last build before a restatement that calculated the level, and so found it unchanged.
LAST_AGREEING = """
    select max(build_id) as build_id from marts.fct_builds
    where build_id < $build and is_synthetic = $synthetic and last_date >= $day
        and coalesce(list_contains(string_split(families, ' '), $family), true)
"""

# A row can matter if it is not about a later day or another index. A rulebook ranks the whole
# market, so there a stock that was never held can matter too. The nearest rows come first.
CHANGES = """
    with portfolios as (
        select portfolio_id from marts.fct_index_components
        where index_id in (select unnest($indices))
    ),
    held as (
        select security_id from marts.fct_target_weights
        where portfolio_id in (from portfolios) and effective_date <= $day
        union
        select other_security_id from marts.fct_actions
        where portfolio_id in (from portfolios) and trade_date <= $day
            and other_security_id is not null
    ),
    changes as (
        select *, coalesce(new_row, previous_row)::json as fields,
            coalesce(security_id in (from held), true) as is_held
        from marts.fct_input_changes
        where build_id > $agreeing and build_id <= $build and coalesce(row_date <= $day, true)
            and input_table <> 'acknowledgements'
    )
    select *, count(*) over () as total from changes
    where coalesce(fields ->> 'basket_id', fields ->> 'strategy_id',
            fields ->> 'definition_id', 'market') in (select unnest($owners))
        and (input_table <> 'official_levels'
            or (fields ->> 'index_id') in (select unnest($official)))
        and (fields ->> 'setting') is distinct from 'text'
        and (is_held or $ranks_the_market or input_table = 'baskets')
    order by is_held desc, row_date desc nulls first, input_table, security_id, build_id, change
    limit $shown
"""


def explain_restatements(marts: Marts, index: Row, day: date) -> None:
    if "fct_restatements" not in marts.names:
        return
    for restatement in marts.rows(
        """
        from marts.fct_restatements
        where index_id = $index and trade_date = $day and is_synthetic = $synthetic
        order by build_id
        """,
        index=index["index_id"],
        day=day,
        synthetic=index["is_synthetic"],
    ):
        say(
            f"\nBuild {restatement['build_id']} restated this level from "
            f"{number(restatement['previous_level'], 4)} to {number(restatement['level'], 4)}.",
            "yellow",
        )
        _show_changes(marts, index, day, restatement["build_id"])


def _show_changes(marts: Marts, index: Row, day: date, build_id: int) -> None:
    under, official = series_under(marts, index)
    holders = {each["family"] for each in under if not rests_on_series(each)}
    subject = {
        "indices": [each["index_id"] for each in under],
        "official": official or [""],
        "owners": [*(each["strategy_id"] for each in under), *holders, "market"],
        "ranks_the_market": bool(holders - {"baskets"}),
        "family": index["family"],
        "synthetic": index["is_synthetic"],
        "day": day,
        "build": build_id,
    }
    agreeing = marts.row(LAST_AGREEING, **subject)["build_id"]
    build = marts.row("from marts.fct_builds where build_id = $build", **subject)
    if build.get("inputs_since_build_id") in (None, build_id):
        why = "Format version 1" if build["format_version"] == 1 else "That build"
        say(
            f"{why} did not record which input rows changed. marts.fct_build_inputs has each "
            "file's checksum."
        )
        return
    changes = marts.rows(CHANGES, agreeing=agreeing, shown=ROWS_SHOWN, **subject)
    if not changes:
        say(
            "No input row that affects this level changed. Compare the versions, options and last "
            f"dates of builds {agreeing} and {build_id} in marts.fct_builds."
        )
        return
    show_table(
        ["Input", "Security", "Date", "Change", "Source"],
        (
            [
                row["input_table"],
                row["security_id"],
                row["row_date"],
                _describe(row),
                source_of(row),
            ]
            for row in changes
        ),
    )
    if (rest := changes[0]["total"] - len(changes)) > 0:
        say(f"... and {rest:,} more in marts.fct_input_changes.")


def _describe(change: Row) -> str:
    before, after = (json.loads(change[side] or "{}") for side in ("previous_row", "new_row"))
    if before and after:
        name = SUBJECTS.get(change["input_table"])
        subject = f"{after[name]}: " if name else ""
        return subject + ", ".join(
            f"{name} from {_shown(before.get(name))} to {_shown(value)}"
            for name, value in after.items()
            if value != before.get(name)
        )
    known = (None, change["security_id"], str(change["row_date"]))
    terms = (f"{name} {_shown(v)}" for name, v in (before or after).items() if v not in known)
    return f"{change['change']}: {', '.join(terms)}"


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return "empty" if value is None else str(value)
