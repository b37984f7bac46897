"""Recognises the files that `indexhouse import` wrote, and ranks them where they overlap."""

import os
import re
from pathlib import Path
from typing import NamedTuple

import duckdb

from indexhouse.loading.declaration import Table

# The first outranks the others, and the user's own files outrank all.
SOURCES = ("sharadar", "holdings", "edgar")
# A key in the Parquet footer. Most programs that edit the file drop it, which makes it the user's.
# Its value is the last day of a fund's holdings, as YYYYMMDD, so that the newer comes first.
MARK = "indexhouse_import"
_NAME = re.compile(rf"({'|'.join(SOURCES)})(-.+)?\.parquet")
_FOOTER_BYTES = 2048
# In these, a few rows of the user's own correct or extend an import and do not replace it.
_PARTS = {
    "prices": "trade_date",
    "corporate_actions": """(ex_date, case action_type when 'special_dividend' then 'dividend'
        when 'bonus' then 'split' when 'merger' then 'delisting' else action_type end)""",
}


class _Mark(NamedTuple):
    source: str
    day: int


def importer_of(path: Path) -> str | None:
    """The source whose import wrote this file."""
    return mark.source if (mark := _mark_of(path)) else None


def _mark_of(path: Path) -> _Mark | None:
    if not (name := _NAME.fullmatch(path.name)) or not path.is_file():
        return None
    with path.open("rb") as file:
        file.seek(max(0, file.seek(0, os.SEEK_END) - _FOOTER_BYTES))
        found = re.search(MARK.encode() + rb"..(\d{8})", file.read(), re.S)
    return _Mark(name[1], int(found[1])) if found else None


def ranks_of(paths: dict[str, Path]) -> dict[str, int]:
    """Each imported file's rank, by its name. The user's own have rank 0, and are left out."""
    marks = {name: mark for name, path in paths.items() if (mark := _mark_of(path))}
    names = sorted(marks, key=lambda name: (SOURCES.index(marks[name].source), -marks[name].day))
    return {name: rank for rank, name in enumerate(names, start=1)}


def drop_outranked(
    table: Table, ranks: dict[str, int], connection: duckdb.DuckDBPyConnection
) -> None:
    """Keep only the best-ranked source's rows for each security, company, basket or universe."""
    target, subject = f"raw.{table.name}", table.columns[0].name
    connection.execute(
        "create temp table ranks as select unnest(?) as source_file, unnest(?) as file_rank",
        [list(ranks), list(ranks.values())],
    )
    connection.execute(
        f"""create temp view ranked as
        select given.rowid as place, given.*, coalesce(file_rank, 0) as file_rank,
            {_PARTS.get(table.name, "0")} as part
        from {target} as given left join ranks using (source_file);
        create temp table outranked as
        with best as (
            select {subject}, part, min(file_rank) as best_rank from ranked
            where file_rank < {len(ranks)} group by all
        )
        select ranked.* from ranked inner join best using ({subject}, part)
        where file_rank > best_rank;
        delete from {target} where rowid in (select place from outranked)"""
    )
    if table.name == "securities":
        _fill_gaps(table, connection)
    else:
        connection.execute(
            f"""insert into raw.load_issues
            select '{table.name}', null, null, 'imported_rows_outranked',
                count(*) || if(count(*) = 1, ' row of ', ' rows of ') || source_file || ', such as '
                    || min({subject}),
                'used_once', source_file, min(source_row)
            from outranked group by source_file"""
        )
    connection.execute("drop view ranked; drop table ranks; drop table outranked")


def _fill_gaps(securities: Table, connection: duckdb.DuckDBPyConnection) -> None:
    """Fill the best source's empty cells from the latest row of the next source with a value."""
    names = [each.name for each in securities.columns[1:] if each.data_type != "date"]
    firsts = ", ".join(
        f"any_value({name} order by file_rank, valid_from desc nulls last) as {name}"
        for name in names
    )
    filled = ", ".join(f"{name} = coalesce(kept.{name}, others.{name})" for name in names)
    connection.execute(
        f"""update raw.securities as kept set {filled}
        from (select security_id, {firsts} from outranked group by security_id) as others
        where kept.security_id = others.security_id"""
    )
