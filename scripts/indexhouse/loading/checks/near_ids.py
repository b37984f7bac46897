"""Lists ids that miss those of the prices: brk.b for BRK-B, 1690 for 001690, or all of a table."""

import unicodedata

import duckdb

from indexhouse.loading.checks.rules import NeedsRowNumbers
from indexhouse.loading.declaration import Table
from indexhouse.loading.values.cells import as_text

_ABOUT_THE_PRICED = ("securities", "corporate_actions", "shares")
_LOOSE = "ltrim(regexp_replace(upper(strip_accents(id)), '[^\\pL\\pN]', '', 'g'), '0')"


def check_priced_ids(connection: duckdb.DuckDBPyConnection, numbered: bool) -> None:
    """List ids that differ only in case, since each takes a part of one history."""
    found = connection.execute("select distinct security_id from raw.prices").fetchall()
    ids = sorted(each for (each,) in found if each is not None)
    if not numbered and any(not each or each != as_text(each) or '"' in each for each in ids):
        raise NeedsRowNumbers
    first_spelling: dict[str, str] = {}
    for each in ids:
        loose = unicodedata.normalize("NFKC", each).casefold().rstrip(".")
        if (first := first_spelling.setdefault(loose, each)) != each:
            connection.execute(
                "insert into raw.load_issues "
                "values ('prices', ?, null, 'id_nearly_matches', ?, 'used', null, null)",
                [each, first],
            )


def report_near_ids(tables: list[Table], connection: duckdb.DuckDBPyConnection) -> None:
    """Ids are never changed, so an action filed under such an id would not apply."""
    used = [
        f"select '{table.name}' as input_table, {column.name} as id from raw.{table.name}"
        for table in tables
        for column in table.columns
        if table.name != "prices" and column.name in ("security_id", "other_security_id")
    ]
    if used:
        connection.execute(
            f"""insert into raw.load_issues
            with priced as materialized (select distinct security_id as id from raw.prices),
            used as ({" union ".join(used)}),
            unpriced as (select distinct * from used anti join priced using (id))
            select input_table, unpriced.id, null, 'id_nearly_matches', min(priced.id), 'used',
                null, null
            from (select *, {_LOOSE} as loose from unpriced) as unpriced
            inner join (select *, {_LOOSE} as loose from priced) as priced using (loose)
            group by all"""
        )


def report_other_ids(tables: list[Table], connection: duckdb.DuckDBPyConnection) -> None:
    """List a table whose ids are of another kind than those of prices, as CUSIPs beside ISINs."""
    for name in (table.name for table in tables if table.name in _ABOUT_THE_PRICED):
        connection.execute(
            f"""insert into raw.load_issues
            select '{name}', null, null, 'no_id_has_prices',
                format(
                    '{name} has ids such as {{}}, and prices such as {{}}',
                    min(security_id), (select min(security_id) from raw.prices)
                ),
                'used', min(source_file), null
            from raw.{name}
            having count(distinct security_id) > 1
                and not exists (from raw.prices semi join raw.{name} using (security_id))
                -- A near miss is listed already, and says more.
                and '{name}' not in (
                    select input_table from raw.load_issues where issue = 'id_nearly_matches'
                )"""
        )
