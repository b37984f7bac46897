"""The European Central Bank's reference rates, which are in units per euro."""

import duckdb

from indexhouse.errors import InputError

# A file is the bank's if it has no euro, and either the bank's name or its first two columns.
_RESTATE = """
    create temp table dollars as
    select source_file, source_row, rate_date, per_usd as per_euro from raw.fx_rates
    where currency = 'USD' and source_file in (
        select source_file from raw.fx_rates group by source_file
        having not bool_or(currency = 'EUR') and bool_or(currency = 'USD' and per_usd <> 1) and (
            source_file ilike '%eurofxref%'
            or (min_by(currency, rowid) = 'USD' and bool_or(currency = 'JPY'))
        )
    );
    delete from raw.fx_rates
    where source_file in (select source_file from dollars)
        and (source_file, rate_date) not in (select source_file, rate_date from dollars);
    update raw.fx_rates as rates
    set currency = if(currency = 'USD', 'EUR', currency),
        per_usd = if(currency = 'USD', 1, per_usd) / nullif(per_euro, 0)
    from dollars
    where rates.source_file = dollars.source_file and rates.rate_date = dollars.rate_date;
    drop table dollars
"""
_WITHOUT_DOLLARS = """
    select source_file from raw.fx_rates where source_file ilike '%eurofxref%'
    group by source_file having not bool_or(currency in ('USD', 'EUR') and per_usd is not null)
"""


def restate_per_dollar(connection: duckdb.DuckDBPyConnection) -> None:
    """A day without the dollar's rate gives none."""
    for (file,) in connection.execute(_WITHOUT_DOLLARS).fetchall():
        raise InputError(
            f"{file} has no rate for USD, which turns its euros into dollars. Keep it."
        )
    connection.execute(_RESTATE)
