"""Reads market.yml, and hands an exchange's calendar to the SQL as rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.definitions.documents import read_document
from indexhouse.loading.definitions.keys import Key
from indexhouse.loading.definitions.settings import settings_of
from indexhouse.loading.folder import SETTINGS_FILES, InputFile
from indexhouse.loading.loader import Loader
from indexhouse.loading.rows import append_rows
from indexhouse.loading.values.names import nearest
from indexhouse.project import seed_rows
from indexhouse.warehouse import relations

NYSE = "XNYS"
# The calendars whose days the SQL works out.
OF_SEVERAL_EXCHANGES = ("weekdays", "prices")


@dataclass(frozen=True)
class Market:
    calendar: str = NYSE
    currency: str = "USD"
    has_own_days: bool = False

    @property
    def is_nyse(self) -> bool:
        return self.calendar == NYSE and not self.has_own_days


def market_of(connection: duckdb.DuckDBPyConnection) -> Market:
    """The settings of the inputs in the schema raw."""
    found, given = relations(connection), {}
    if ("raw", "strategy_overrides") in found:
        given = dict(
            connection.execute(
                "select parameter, value from raw.strategy_overrides "
                "where strategy_id = 'market' and parameter in ('calendar', 'currency')"
            ).fetchall()
        )
    has_days = ("raw", "trading_days") in found and connection.sql("from raw.trading_days limit 1")
    return Market(**given, has_own_days=bool(has_days and has_days.fetchall()))


def load_settings(file: InputFile | None, loader: Loader) -> Market:
    """Add the file's values to raw.strategy_overrides, and spell the calendar and currency."""
    connection, table = loader.connection, declaration.table("strategy_overrides")
    loader.create(table, "raw.strategy_overrides", numbered=True, if_absent=True)
    if file:
        rows = list(_rows(file, loader))
        append_rows(connection, "raw.strategy_overrides", rows, loader.scratch)
    for parameter, value, place in connection.execute(
        "select parameter, value, source_file || ', line ' || source_row "
        "from raw.strategy_overrides "
        "where strategy_id = 'market' and parameter in ('calendar', 'currency')"
    ).fetchall():
        connection.execute(
            "update raw.strategy_overrides set value = ? "
            "where strategy_id = 'market' and parameter = ?",
            [_calendar(value, place) if parameter == "calendar" else _code(value), parameter],
        )
    return market_of(connection)


def load_trading_days(market: Market, loader: Loader) -> None:
    """Fill raw.trading_days for the years around the prices, unless there is no need."""
    if market.has_own_days or market.calendar in (NYSE, *OF_SEVERAL_EXCHANGES):
        return
    import exchange_calendars

    [(first, last)] = loader.connection.execute(
        "select year(min(trade_date)), year(max(trade_date)) from raw.prices"
    ).fetchall()
    if first is None:
        return
    kind = type(exchange_calendars.get_calendar(market.calendar))
    start, end = date(first - 1, 1, 1), date(last + 1, 12, 31)
    if kind.bound_min() is not None:
        start = max(start, kind.bound_min().date())
    if kind.bound_max() is not None:
        end = min(end, kind.bound_max().date())
    if start.year > first or end.year < last:
        raise InputError(
            f"The prices run from {first} to {last}, and the holidays of {market.calendar} are not "
            "known for all those years. Use `calendar: prices`, or supply trading_days."
        )
    sessions = kind(start=start, end=end).sessions
    loader.create(declaration.table("trading_days"), "raw.trading_days", numbered=True)
    rows = ((session.date(), None, None) for session in sessions)
    append_rows(loader.connection, "raw.trading_days", rows, loader.scratch)


def find_settings(folder: Path) -> InputFile | None:
    found = sorted(each for each in folder.iterdir() if each.name.lower() in SETTINGS_FILES)
    if found[1:]:
        raise InputError(f"{found[0].name} and {found[1].name} both hold settings. Remove one.")
    return InputFile(found[0], found[0].name) if found else None


def _rows(file: InputFile, loader: Loader) -> Iterator[tuple[object, ...]]:
    keys = {
        row["parameter"]: Key(row["parameter"], row["type"], row["minimum"], row["maximum"])
        for row in seed_rows("reference/strategy_parameters.csv")
        if row["family"] == "market"
    }
    overridden = loader.connection.execute(
        "select parameter, source_file from raw.strategy_overrides where strategy_id = 'market'"
    ).fetchall()
    _, document = read_document(file, loader.options.encoding, loader.scratch)
    for name, _, value, line in settings_of(document, keys, file.name):
        if other := dict(overridden).get(name):
            raise InputError(f"{file.name}, line {line}: {other} sets {name} too. Keep one.")
        yield "market", name, None, None, value, file.name, line


def _code(text: str) -> str:
    return "GBX" if text == "GBp" else text.upper()


def _calendar(text: str, place: str) -> str:
    if text.lower() in OF_SEVERAL_EXCHANGES:
        return text.lower()
    if text.upper() == NYSE:
        return NYSE
    import exchange_calendars

    names = {name.upper(): name for name in exchange_calendars.get_calendar_names()}
    if text.upper() not in names:
        near = nearest(text, [*OF_SEVERAL_EXCHANGES, *names])
        raise InputError(
            f"{place}: {text!r} is not a known calendar. The nearest is {near!r}. Give an "
            "exchange's code such as XLON, or weekdays, or prices."
        )
    return str(exchange_calendars.resolve_alias(names[text.upper()]))
