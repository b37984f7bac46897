"""Lists ids that have no prices but look like one that has: brk.b, BRK-B, or 1690 for 001690."""

import duckdb

from indexhouse.loading.declaration import Table

_LOOSE = "ltrim(regexp_replace(upper(id), '[^\\pL\\pN]', '', 'g'), '0')"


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
            select input_table, unpriced.id, null, 'id_nearly_matches', min(priced.id), 'used'
            from (select *, {_LOOSE} as loose from unpriced) as unpriced
            inner join (select *, {_LOOSE} as loose from priced) as priced using (loose)
            group by all"""
        )
