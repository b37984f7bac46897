"""Reads market.yml, and hands an exchange's calendar to the SQL as rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.definitions.documents import read_document
from indexhouse.loading.definitions.keys import Key
from indexhouse.loading.definitions.places import Slips
from indexhouse.loading.definitions.settings import settings_of
from indexhouse.loading.folder import InputFile
from indexhouse.loading.issues import Issue
from indexhouse.loading.loader import Loader
from indexhouse.loading.rows import append_rows
from indexhouse.loading.values.currencies import code_of
from indexhouse.loading.values.dates import NEW_YORK
from indexhouse.loading.values.names import nearest
from indexhouse.project import seed_rows
from indexhouse.warehouse import relations

NYSE = "XNYS"
# The calendars whose days the SQL works out.
OF_SEVERAL_EXCHANGES = ("weekdays", "prices")
# Exchanges that keep the holidays of one that has a calendar.
_SHARED = {"XNSE": "XBOM", "NSE": "XBOM", "XSHE": "XSHG", "SZSE": "XSHG", "XJPX": "XTKS"}


@dataclass(frozen=True)
class Market:
    calendar: str = NYSE
    currency: str = "USD"
    has_own_days: bool = False

    @property
    def is_nyse(self) -> bool:
        return self.calendar == NYSE and not self.has_own_days

    @property
    def zone(self) -> str | None:
        if self.calendar in (NYSE, *OF_SEVERAL_EXCHANGES):
            return NEW_YORK if self.is_nyse else None
        import exchange_calendars

        return str(exchange_calendars.get_calendar(self.calendar).tz)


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
    """Add market.yml to raw.strategy_overrides, with the calendar and currency as codes."""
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
            [_calendar(value, place) if parameter == "calendar" else code_of(value), parameter],
        )
    return market_of(connection)


def load_trading_days(market: Market, loader: Loader) -> None:
    """Fill raw.trading_days from the exchange's calendar, for a year on either side of the prices.

    Nothing is done if the user supplied the days, or if the SQL works them out.
    """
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
    days = [each.date() for each in kind(start=start, end=end).sessions] if start < end else []
    for beyond, side in (("trade_date < $1", start), ("trade_date > $1", end)):
        found = loader.connection.execute(
            f"select distinct trade_date from raw.prices where close > 0 and {beyond} order by 1",
            [side],
        ).fetchall()
        days += [day for (day,) in found]
        if found:
            value = f"{market.calendar}, from {found[0][0]} to {found[-1][0]}"
            loader.report(
                [Issue("prices", None, found[-1][0], "beyond_calendar", value, "fallback")]
            )
    loader.create(declaration.table("trading_days"), "raw.trading_days", numbered=True)
    rows = ((day, None, None) for day in sorted(set(days)))
    append_rows(loader.connection, "raw.trading_days", rows, loader.scratch)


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
    settings = settings_of(document, keys, file.name, slips := Slips())
    slips.raise_any()
    for name, _, value, _, (line, _), _ in settings:
        if other := dict(overridden).get(name):
            raise InputError(
                f"{file.name}, line {line}: {name} is set both here and in {other}. Remove it "
                "from one of the two files."
            )
        yield "market", name, None, None, value, file.name, line


def _calendar(text: str, place: str) -> str:
    if text.lower() in OF_SEVERAL_EXCHANGES:
        return text.lower()
    if text.upper() == NYSE:
        return NYSE
    import exchange_calendars

    names = _SHARED | {name.upper(): name for name in exchange_calendars.get_calendar_names()}
    if text.upper() not in names:
        # A code that differs in one letter is that of another exchange.
        near = nearest(text, [*OF_SEVERAL_EXCHANGES, *names], cutoff=0.8)
        hint = f" The nearest is {near!r}." if near and len(text) > 4 else ""
        raise InputError(
            f"{place}: {text!r} is not a known calendar.{hint} Give an exchange's code such as "
            "XLON, `weekdays` for every Monday to Friday, or `prices` to take the trading days "
            "from your prices."
        )
    return str(exchange_calendars.resolve_alias(names[text.upper()]))
