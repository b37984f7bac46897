"""Withdraws published levels: a build from the inputs in the warehouse, without those levels.

It also withdraws levels that are only in the record. It keeps the recorded reviews, and stops if it
would change any other level, as after an upgrade that corrects a rule. A withdrawal of one series
leaves the holdings, which other series may share.
"""

from dataclasses import replace
from datetime import date
from difflib import get_close_matches
from pathlib import Path

from duckdb import DuckDBPyConnection

from indexhouse.building.build import Request, build
from indexhouse.building.summary import Summary
from indexhouse.console import warn
from indexhouse.engines.duckdb_engine import WORK_CATALOG, duckdb_engine
from indexhouse.engines.input_history import carry_inputs
from indexhouse.errors import InputError
from indexhouse.marts import Marts
from indexhouse.resources import Resources
from indexhouse.warehouse import PUBLISHED, TRIAL, open_published, relations

STANDING = """
    select index_id, max(trade_date) as last_date from marts.fct_published_levels
    where superseded_build_id is null and is_synthetic = ? group by index_id
"""


def withdraw(
    warehouse: Path, after: date, index_text: str | None, reason: str, resources: Resources
) -> Summary:
    if not reason.strip():
        raise InputError("--reason is empty. Say why the levels are withdrawn, for the record.")
    open_published(warehouse).close()
    with duckdb_engine(warehouse, resources) as engine:
        # Only now that the build's lock is held can no other build come in between.
        engine.connection.execute(f"use {PUBLISHED}")
        request, index_id = _plan(engine.connection, warehouse, after, index_text)
        engine.connection.execute(f"use {WORK_CATALOG}; create schema raw")
        engine.connection.execute(
            "create table raw.withdrawal as "
            "select ?::text as index_id, ?::date as after_date, ?::text as reason",
            [index_id, after, reason],
        )
        carry_inputs(engine.connection, also=[TRIAL])
        try:
            return build(request, engine)
        except InputError as error:
            error.add_note(
                "A withdrawal recalculates the remaining levels from the inputs kept in the "
                "warehouse, and stops if any of them would change. Run `indexhouse build` first, "
                "and then withdraw."
            )
            raise


def _plan(
    published: DuckDBPyConnection, warehouse: Path, after: date, index_text: str | None
) -> tuple[Request, str | None]:
    """The last build's request, cut short where that is all it takes, and the index meant."""
    last = Marts(published).last_build()
    if not last:
        raise InputError(f"{warehouse} has no record of a build, so there is nothing to withdraw.")
    last_dates = dict(published.execute(STANDING, [last["is_synthetic"]]).fetchall())
    index_id = None if index_text is None else _find(index_text, list(last_dates))
    dates = [day for each, day in last_dates.items() if index_id in (None, each)]
    if not dates or max(dates) <= after:
        latest = (
            f" The last level is dated {max(dates)}, so give an earlier --after." if dates else ""
        )
        raise InputError(
            f"No published level of {index_id or 'any series'} is after {after}.{latest}"
        )
    if not last["is_synthetic"] and ("raw", "prices") not in relations(published):
        raise InputError(
            f"{warehouse} does not hold its inputs, which a withdrawal needs. "
            "Run `indexhouse build --data DIR` first."
        )
    if index_id:
        _warn_of_derived(Marts(published), index_id)
    request = Request(
        data=None,
        is_synthetic=last["is_synthetic"],
        families=(last["families"] or "").split(),
        through=last["through_date"],
        allow_incomplete=last.get("allows_incomplete", True),
        max_restatement_bp=0,
        keep_reviews=True,
        is_withdrawal=True,
    )
    # A build ends on a day with closes, so it can be cut short only at one.
    [(can_end_there,)] = published.execute(
        """
        select $after < max(trade_date) and max(trade_date) filter (trade_date <= $after) in (
            select trade_date from staging.stg_prices where close > 0
        )
        from marts.fct_index_levels
        """,
        {"after": after},
    ).fetchall()
    if index_id is None and can_end_there:
        # The holdings and every other mart then end on the same day as the levels.
        request = replace(request, through=after, allow_incomplete=True)
    return request, index_id


def _warn_of_derived(marts: Marts, index_id: str) -> None:
    indices, found = marts.rows("from marts.dim_indices order by index_id"), [index_id]
    parts = {row["index_id"]: marts.parts_of(row) for row in indices}
    for below in found:
        found += [
            row["index_id"]
            for row in indices
            if row["index_id"] not in found
            and (below in parts[row["index_id"]] or row["index_id"] == f"{below}_{row['currency']}")
        ]
    derived = found[1:]
    if derived:
        note = (
            f"These series are derived from {index_id}, but their levels are still published: "
            f"{', '.join(derived)}."
        )
        warn(f"{note} Withdraw them too.")


def _find(text: str, known: list[str]) -> str:
    """The record may hold series that the last build did not calculate."""
    alike = [each for each in known if each.casefold() == text.casefold()]
    if text in known or len(alike) == 1:
        return text if text in known else alike[0]
    near = alike or get_close_matches(text, known, n=4)
    offer = f" Did you mean {', '.join(near)}?" if near else ""
    raise InputError(f"The record has no published level of '{text}'.{offer}")
