"""Reports ids that do not match those in prices, such as brk.b for BRK-B or 1690 for 001690."""

import unicodedata

import duckdb

from indexhouse.loading.checks.rules import NeedsRowNumbers
from indexhouse.loading.declaration import Table
from indexhouse.loading.values.cells import as_text

_ABOUT_THE_PRICED = ("securities", "corporate_actions", "shares")
_LOOSE = "ltrim(regexp_replace(upper(strip_accents(id)), '[^\\pL\\pN]', '', 'g'), '0')"


def check_priced_ids(connection: duckdb.DuckDBPyConnection, numbered: bool) -> None:
    """Report ids in prices that differ only in case, since they split one stock's history."""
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
    """Report ids that nearly match one in prices. Ids are never changed, so they do not join."""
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
    """Report a table none of whose ids has prices, as when it has CUSIPs and prices has ISINs."""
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
                -- A near miss has been reported already, and is more helpful.
                and '{name}' not in (
                    select input_table from raw.load_issues where issue = 'id_nearly_matches'
                )"""
        )
