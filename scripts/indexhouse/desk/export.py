"""Writes the delivery files, for every series or for one client's, or every mart."""

from collections.abc import Collection, Sequence
from datetime import date
from pathlib import Path

from indexhouse.console import count_of, first_few, say, show_table, warn
from indexhouse.desk import announced
from indexhouse.desk.delivery import CODES, FILES, query_of
from indexhouse.desk.lookup import find_index, portfolios_of, rests_on_series, withdrawn
from indexhouse.desk.writers import SHEET_ROWS, WRITERS, Query, identifier
from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.marts import Marts, Row, used_by
from indexhouse.output import draft_folder
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published

_WITH_CODES = {name for name, file in FILES.items() if file.review}


def export(
    warehouse: Path,
    out: Path,
    day: date | None,
    file_format: str,
    resources: Resources | None = None,
    index_ids: Sequence[str] = (),
    as_announced: bool = False,
) -> None:
    if as_announced and not day:
        raise InputError("--as-announced needs --date, the evening of the announcement.")
    with open_published(warehouse, resources) as connection:
        marts = Marts(connection)
        indices = {row["index_id"]: row for row in (find_index(marts, x) for x in index_ids)}
        portfolios = portfolios_of(marts, indices)
        parameters: dict[str, object] = {"ids": list(indices), "portfolios": portfolios}
        if day:
            # The record may have an evening that the latest build lacks.
            for index_id in () if as_announced else (*indices, None):
                _check_published(marts, day, index_id)
            parameters |= _dates(marts, day)
        source = ""
        if day and as_announced:
            _check_has_reviews(indices.values())
            parameters["is_synthetic"] = marts.is_synthetic()
            source = " " + announced.source_of(marts, day, portfolios, parameters)
            queries = {"pro_forma": announced.PRO_FORMA}
        elif day or indices:
            queries = {
                name: query_of(
                    marts, FILES[name], is_one_evening=bool(day), is_for_client=bool(indices)
                )
                for name in _delivered(marts, indices.values())
            }
        else:
            queries = {name: f"from marts.{identifier(name)} order by all" for name in marts.names}
        files = {name: Query(connection, x, used_by(x, parameters)) for name, x in queries.items()}
        with draft_folder(out) as draft:
            written = [WRITERS[file_format](query, draft / name) for name, query in files.items()]
            if indices:
                _check_leftovers(out, {draft.name, *(path.name for path, _ in written)}, marts)
        _warn_of_odd_codes(marts, [q for name, q in files.items() if name in _WITH_CODES])
    show_table(["File", "Rows"], ([p.name, f"{count:,}"] for p, count in written), numbers={"Rows"})
    if too_long := [path.name for path, _ in written if path.suffix != f".{file_format}"]:
        say(
            f"An Excel sheet holds {SHEET_ROWS:,} rows, so these were written as CSV: "
            f"{', '.join(too_long)}.",
            "yellow",
        )
    whose = f" of {', '.join(indices)}" if indices else ""
    when = f" for the close of {day}" if day else " for every date" if indices else ""
    say(f"\nWrote {count_of(len(written), 'file')}{whose}{when} to {out}.{source}", "bold green")


def _delivered(marts: Marts, indices: Collection[Row]) -> list[str]:
    """An overlay or a blend needs the levels of what it rests on, and none of their holdings."""
    if indices:
        kinds = {rests_on_series(index) for index in indices}
    else:
        some = marts.rows_if("fct_overlay_terms", "from marts.fct_overlay_terms limit 1")
        kinds = {False, bool(some)}
    return [name for name in FILES if name == "levels" or (name == "overlay_terms") in kinds]


def _check_has_reviews(indices: Collection[Row]) -> None:
    for index in filter(rests_on_series, indices):
        raise InputError(
            f"{index['index_id']} is calculated from other series and holds no securities, so it "
            "has no pro-forma. Leave out --as-announced."
        )


def _check_leftovers(out: Path, own: Collection[str], marts: Marts) -> None:
    """A client is sent the whole folder, so nothing of an earlier export may stay in it."""
    others = sorted(path.name for path in out.iterdir() if path.name not in own)
    exported = {f"{stem}.{suffix}" for stem in (*FILES, *marts.names) for suffix in WRITERS}
    if left := [name for name in others if name in exported]:
        raise InputError(
            f"{out} has files of an earlier export that this one would not replace, and they may "
            f"be another client's: {first_few(left, 5)}. Nothing was written. Remove them, or name "
            "another folder with --out."
        )
    if others:
        warn(f"{out} also holds {first_few(others, 5)}. Check that before you send the folder.")


def _warn_of_odd_codes(marts: Marts, files: list[Query]) -> None:
    """A spreadsheet drops the zeros from 037833100, and makes a number of 12345E108."""
    known = marts.connection.sql("from marts.dim_security_history").columns
    for code in (each for each in CODES if files and each in known):
        length = declaration.table("securities")[code].code_length
        is_odd = f"not regexp_full_match({code}, '[0-9A-Z*@#]{{{length}}}')"
        # Most builds have none, and need not work the holdings out again.
        if not marts.row(f"from marts.dim_security_history where {is_odd} limit 1"):
            continue
        select = f"select distinct security_id, {code} from"
        if odd := {row for file in files for row in file.run(select, f"where {is_odd}").fetchall()}:
            security, value = min(odd)
            warn(
                f"The files have {count_of(len(odd), code.upper())} with a format other than "
                f"{length} capital letters and digits, such as '{value}' for {security}. If a "
                f"spreadsheet made numbers of them, format the column {code} of securities as "
                "text, and type or import them again."
            )


def _dates(marts: Marts, day: date) -> dict[str, object]:
    calendar = marts.row("from marts.dim_calendar where calendar_date = $day", day=day)
    return {
        "day": day,
        "close": calendar.get("trade_date") or day,
        "open": calendar.get("next_trade_date"),
    }


def _check_published(marts: Marts, day: date, index_id: str | None) -> None:
    found = marts.row(
        """
        select min(trade_date) as first, max(trade_date) as last,
            max(trade_date) filter (trade_date <= $day) as latest
        from marts.fct_index_levels where coalesce(index_id = $index, true)
        """,
        day=day,
        index=index_id,
    )
    if found["first"] is None:
        raise InputError("No index was calculated. The reasons are in marts.dim_indices.")
    if found["latest"] != day:
        hint = (
            f"The last level before that day is dated {found['latest']}."
            if found["first"] < day < found["last"]
            else f"Give a --date from {found['first']} to {found['last']}."
        )
        held = marts.row(
            "from marts.fct_data_issues where action_taken = 'held_back' and issue_date = $day",
            day=day,
        )
        cause = f" That day was held back: {held['value']}." if held else ""
        absent = f"No level{f' of {index_id}' if index_id else ''} was published on {day}."
        raise InputError(f"{withdrawn(marts, day, index_id) or absent}{cause} {hint}")
