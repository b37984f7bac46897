"""What a build's inputs call for, so that it runs no model that they have no use for."""

from collections.abc import Collection, Sequence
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


class Supply(NamedTuple):
    """What the inputs hold, apart from definitions."""

    tables: set[str]
    is_american: bool
    unused_tags: list[str]
    variant: Variant

    def scope(self, asked: Sequence[str], work: Collection[str] | None) -> Scope:
        """`work` is what the definitions call for, or None if there is no definition."""
        running = [
            family
            for family in asked
            if (family != "rules" or work is not None)
            and (family in families.OWN or self.is_american)
        ]
        unused = families.unused_tags(running, work) + self.unused_tags
        if not (set(running) - {"baskets"} or self.tables & _ACCOUNTS):
            unused.append("accounts")
        return Scope(running, unused, self.variant)


def scope_of(asked: Sequence[str], connection: DuckDBPyConnection, is_generated: bool) -> Scope:
    """`is_generated` says that the SQL makes the market, and reads none from the schema raw."""
    table = TRIAL if is_generated else "index_definitions"
    work = work_of(connection, table) if table in filled_inputs(connection) else None
    return supply_of(connection, is_generated).scope(asked, work)


def supply_of(connection: DuckDBPyConnection, is_generated: bool) -> Supply:
    tables = set() if is_generated else filled_inputs(connection)
    market = Market() if is_generated else market_of(connection)
    is_used = {
        "holidays": market.calendar in OF_SEVERAL_EXCHANGES,
        "withholding": "withholding_rates" in tables,
        "currencies": any(
            _has_other_currency(table, market.currency, connection)
            for table in _WITH_CURRENCY
            if table in tables
        ),
    }
    unused = [tag for tag, used in is_used.items() if not used]
    variant = Variant("demo" if is_generated else "local", "currencies" in unused)
    return Supply(tables, market.is_nyse and market.currency == "USD", unused, variant)


def _has_other_currency(table: str, currency: str, connection: DuckDBPyConnection) -> bool:
    # The inputs kept by format version 1 have no such column.
    if "currency" not in connection.table(f"raw.{table}").columns:
        return False
    query = f"from raw.{table} where currency <> ? limit 1"
    return bool(connection.execute(query, [currency]).fetchall())
