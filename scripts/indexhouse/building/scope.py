"""What a build's inputs call for, so that it runs no model that they have no use for."""

from collections.abc import Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from indexhouse import families
from indexhouse.engines.plan import Variant
from indexhouse.loading.definitions.names import work_of
from indexhouse.loading.market import OF_SEVERAL_EXCHANGES, Market, market_of
from indexhouse.warehouse import TRIAL, filled_inputs

_ACCOUNTS = {"shares", "fundamentals"}
_WITH_CURRENCY = ("securities", "corporate_actions", "fundamentals", "prices")


class Scope(NamedTuple):
    families: list[str]
    unused_tags: list[str]
    variant: Variant


def scope_of(asked: Sequence[str], connection: DuckDBPyConnection, is_generated: bool) -> Scope:
    """`is_generated` says that the SQL makes the market, and reads none from the schema raw."""
    tables = filled_inputs(connection)
    tables = tables & {TRIAL} if is_generated else tables - {TRIAL}
    market = Market() if is_generated else market_of(connection)
    defined = tables & {TRIAL, "index_definitions"}
    work = work_of(connection, *defined) if defined else None
    running = [
        family
        for family in asked
        if (family != "rules" or defined)
        and (family in families.OWN or (market.is_nyse and market.currency == "USD"))
    ]
    is_used = {
        "holidays": market.calendar in OF_SEVERAL_EXCHANGES,
        "accounts": bool(set(running) - {"baskets"} or tables & _ACCOUNTS),
        "withholding": "withholding_rates" in tables,
        "currencies": any(
            _has_other_currency(table, market.currency, connection)
            for table in _WITH_CURRENCY
            if table in tables
        ),
    }
    unused = [tag for tag, used in is_used.items() if not used]
    variant = Variant("demo" if is_generated else "local", "currencies" in unused)
    return Scope(running, families.unused_tags(running, work) + unused, variant)


def _has_other_currency(table: str, currency: str, connection: DuckDBPyConnection) -> bool:
    # The inputs kept by format version 1 have no such column.
    if "currency" not in connection.table(f"raw.{table}").columns:
        return False
    query = f"from raw.{table} where currency <> ? limit 1"
    return bool(connection.execute(query, [currency]).fetchall())
