"""Takes vendors' rows into raw.prices and raw.corporate_actions."""

from collections.abc import Collection, Mapping
from itertools import groupby
from pathlib import Path

import duckdb

from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.issues import report
from indexhouse.loading.rows import append_rows
from indexhouse.loading.vendors.events import Event
from indexhouse.loading.vendors.filed import Merger
from indexhouse.loading.vendors.history import History
from indexhouse.loading.vendors.notes import Notes

_ACTION_COLUMNS = "security_id, ex_date, action_type, amount, ratio, source_file, source_row"


def find_downloads(connection: duckdb.DuckDBPyConnection) -> None:
    _run("downloads.sql", connection)


def restate(
    connection: duckdb.DuckDBPyConnection,
    closes: str | None,
    said: Mapping[str, Description],
    action_files: Collection[str],
    scratch: Path,
) -> None:
    """Make temp.restated, and add the vendors' actions to raw.corporate_actions."""
    _run("events.sql", connection)
    events = [Event(*row) for row in connection.execute("from vendor_events").fetchall()]
    for event in events:
        own = said[event.source_file].closes
        event.option, event.is_said = own or closes, own is not None
    factors, found, merger = [], [], Merger()
    for key, group in groupby(events, lambda event: (event.security_id, event.download)):
        history = History(list(group), Notes(), action_files)
        history.restate()
        factors += [(*key, *factor) for factor in history.factors]
        merger.issues += history.notes.issues.values()
        filed = [each for e in history.events for each in e.actions if each.filed_row is not None]
        found += [(*each, filed) for each in history.actions]
    for each in sorted(found, key=lambda each: not each[1].previous_closes):
        merger.add(*each)
    connection.execute(
        "delete from raw.corporate_actions where rowid in (select unnest(?::bigint[]))",
        [merger.replaced],
    )
    added = (
        (*key, *((None, size) if kind == "split" else (size, None)), file, row)
        for key, actions in merger.added.items()
        for _, kind, size, file, row, _ in actions
    )
    append_rows(connection, "raw.corporate_actions", added, scratch, _ACTION_COLUMNS.split(", "))
    report(connection, merger.issues, scratch)
    connection.execute(
        """create or replace temp table vendor_factors (
            security_id text, download text, before date, of_close double, of_volume double
        )"""
    )
    append_rows(connection, "temp.vendor_factors", factors, scratch)
    _run("restated.sql", connection)


def _run(name: str, connection: duckdb.DuckDBPyConnection) -> None:
    connection.execute(Path(__file__).with_name(name).read_text(encoding="utf-8"))
