"""Turns exchange rates, in whichever direction they are quoted, into units per US dollar."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.rows import append_rows
from indexhouse.loading.values.currencies import HUNDREDTHS, code_of, is_currency

QUOTED_RATES = "temp.quoted_rates"
PAIR_COLUMNS = ("base", "quote", "unit")
_QUOTES = ["quote", "to", "quote_currency", "to_currency", "counter_currency", "target_currency"]
# EURUSD, EUR/USD, EURUSD=X, C:EURUSD or EURUSD Curncy. Yahoo's JPY=X is against the dollar.
_PAIR = re.compile(r"(?:C:)?([A-Z]{3})(?:[ /._-]?([A-Z]{3})|(?==X))(?:=X|\.FOREX| CURNCY|_D)?")
# EUR_USD Historical Data, FXUSDCAD, or EUR per USD.
_PAIR_IN_NAME = re.compile(r"(?=([A-Z]{3})([ _]PER[ _]|[ /._-]?)([A-Z]{3}))")
# FRED's DEXCAUS is Canadian dollars for one of the US, and DEXUSEU is US dollars for a euro.
_FRED = dict(
    each.split(":")
    for each in [
        "AL:AUD",
        "BZ:BRL",
        "CA:CAD",
        "CH:CNY",
        "DN:DKK",
        "EU:EUR",
        "HK:HKD",
        "IN:INR",
        "JP:JPY",
        "KO:KRW",
        "MA:MYR",
        "MX:MXN",
        "NO:NOK",
        "NZ:NZD",
        "SD:SEK",
        "SF:ZAR",
        "SI:SGD",
        "SZ:CHF",
        "TA:TWD",
        "TH:THB",
        "UK:GBP",
        "US:USD",
    ]
)
# A file is the ECB's if it has no euro, and either the bank's name or its first two columns.
_NAMES = f"""
    with files as (
        select source_file, coalesce(bool_or(unit <> 1), false) as has_units,
            not bool_or(upper(currency) = 'EUR') and (
                source_file ilike '%eurofxref%'
                or (
                    bool_or(upper(currency) = 'USD' and per_usd <> 1)
                    and min_by(upper(currency), rowid) = 'USD' and bool_or(upper(currency) = 'JPY')
                )
            ) as is_ecbs
        from {QUOTED_RATES} group by source_file
    )
    select distinct source_file, currency, base, quote, has_units, is_ecbs
    from {QUOTED_RATES} inner join files using (source_file)
"""


@cache
def quoted_table() -> Table:
    """Rates as a file has them: so many of `quote` for `unit` of `base`."""
    currency, day, rate = (rates := declaration.table("fx_rates")).columns
    extras = (
        Column("base", "string", headers=["base_currency", "from", "from_currency", "base_ccy"]),
        Column("quote", "string", headers=_QUOTES),
        Column("unit", "double", above=0, headers=["units", "nominal"]),
    )
    rate = replace(rate, headers=[*rate.headers, "quote"])
    headers = [*currency.headers, "pair", "currency_pair", "symbol", "ticker", *_QUOTES]
    return replace(
        rates, columns=(replace(currency, others="kept", headers=headers), day, rate, *extras)
    )


def restate_per_dollar(
    connection: duckdb.DuckDBPyConnection, said: dict[str, Description], scratch: Path
) -> None:
    """Fill raw.fx_rates with units per US dollar. `said` describes each source file.

    The first of these that applies gives a rate's direction:

    1. A pair's name, in a column, a header or the file's name. EURUSD=X, EUR/USD and FRED's DEXUSEU
       are all dollars for one euro.
    2. A column `base` or `from`, or `quote` or `to`. With base EUR and currency GBP, the rate is
       pounds for one euro.
    3. `quote` in files.yml.
    4. The ECB's file, whose rates are units for one euro. It is recognised by the name eurofxref,
       or by columns that start with USD and include JPY, and it never has EUR.
    5. A column `unit` that is not always 1. JPY, 100, 0.70 is 0.70 dollars for 100 yen.
    6. Otherwise the rate is units for one dollar.

    A cross rate needs the dollar rate of one of its currencies on the same day, and is used only if
    the other currency has none. A pair that never has one stops the load. A rate in hundredths is
    converted to the whole currency, so 79 GBp is 0.79 GBP.

    rates.sql also holds a plausible range, by year, for twenty major currencies. It reports
    `rate_looks_inverted` if most of a file's rates fit only when inverted: 1.08 euros per dollar is
    reported for 2024, but not for 2001. `quote: units_per_usd` in files.yml turns that check off.
    """
    pairs = []
    for file, name, base, quote, has_units, is_ecbs in connection.execute(_NAMES).fetchall():
        direction = said[file].quote
        usual = "EUR" if is_ecbs else None if has_units else "USD"
        usual = {"units_per_usd": "USD", "usd_per_unit": None}.get(direction or "", usual)
        pair = _pair(name, base, quote, usual)
        wholes = [HUNDREDTHS.get(each, each) for each in pair]
        parts = [100 if each in HUNDREDTHS else 1 for each in pair]
        pairs.append((file, name, base, quote, *wholes, *parts, direction == "units_per_usd"))
    connection.execute(
        """create or replace temp table pairs (
            source_file text, currency text, base text, quote text, from_code text, to_code text,
            from_parts int, to_parts int, is_said bool
        )"""
    )
    append_rows(connection, "temp.pairs", pairs, scratch)
    sql = Path(__file__).with_name("rates.sql").read_text(encoding="utf-8")
    for file, base, quote in connection.execute(sql).fetchall():
        raise InputError(
            f"{file} has rates in {quote} per {base}, but neither currency has a rate against USD "
            "on any of those days. All conversions go through the US dollar, so add the rates of "
            f"{base} or {quote} against USD."
        )
    for table in ("pairs", "paired", "per_dollar", QUOTED_RATES):
        connection.execute(f"drop table {table}")


def _pair(name: str, base: str | None, quote: str | None, usual: str | None) -> tuple[str, ...]:
    """The currency that is priced, and the one that its price is in."""
    if fred := re.fullmatch("DEX(..)(..)", name.upper()):
        return _FRED.get(fred[2], name), _FRED.get(fred[1], name)
    if pair := _PAIR.fullmatch(name.upper()):
        return (pair[1], pair[2]) if pair[2] else ("USD", pair[1])
    for first, joint, second in _PAIR_IN_NAME.findall(name.upper()):
        if is_currency(first) and is_currency(second):
            return (second, first) if "PER" in joint else (first, second)
    if base or quote:
        return code_of(base or name), code_of(quote or name)
    # Where each currency has a unit of its own, such as 100 yen, it is the one that is priced.
    return (usual, code_of(name)) if usual else (code_of(name), "USD")
