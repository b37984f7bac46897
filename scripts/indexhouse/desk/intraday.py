"""Prints indicative price return levels from the latest quotes.

A quote is ignored, with a warning, if its symbol is unknown or ambiguous or its price is not above
zero. One that is further than `suspicious_move` from the adjusted close is used, with a warning
that gives its effect. When the file is read repeatedly, a new build is picked up, a missing or
broken file is tried again, and a last line without a line break counts only once the file has
stopped changing.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from indexhouse.console import count_of, first_few, say, show_table, warn
from indexhouse.desk.quotes import QuoteFile, Quotes
from indexhouse.errors import InputError
from indexhouse.formats import change, figure
from indexhouse.loading import ReadOptions
from indexhouse.marts import Row, fetch_rows
from indexhouse.warehouse import open_published

SYMBOLS_SHOWN = 8

# A symbol is the id of a security that is held or still trades, or else a ticker of the day.
PREPARE = """
    create temp table terms as from marts.fct_intraday_terms;
    create temp table settings as
    select max(value::double) as suspicious_move from marts.dim_parameters
    where strategy_id = 'market' and parameter = 'suspicious_move';
    create temp table symbols as
    with securities as (
        select security_id, security_id in (select security_id from terms)
            or last_price_date >= (select max(trade_date) from terms) as is_live
        from marts.dim_securities
    )
    select security_id as symbol, security_id, true as is_id, coalesce(is_live, false) as is_live
    from securities
    union all
    select ticker, security_id, false, coalesce(is_live, false)
    from marts.dim_security_history join securities using (security_id)
    where ticker <> security_id and valid_to > (select max(trade_date) from terms)
        and valid_from <= (select max(next_open_date) from terms)
"""

MATCH = """
    create or replace temp table quotes as
    with quoted as (select unnest($symbols::text[]) as symbol, unnest($prices::double[]) as price),
    candidates as (
        select quoted.*, security_id, is_id
        from quoted
        left join symbols on lower(quoted.symbol) = lower(symbols.symbol)
        qualify rank() over (
            partition by quoted.symbol
            order by is_live desc, quoted.symbol = symbols.symbol desc, is_id desc
        ) = 1
    )
    select distinct *, case
        when security_id is null then 'no security has this id or ticker'
        when count(distinct security_id) over (partition by symbol) > 1
            then 'several securities have this ticker, so quote them by id'
        when not price > 0 then 'the price is zero or less'
    end as fault
    from candidates
"""

PRICES = """
    create or replace temp table prices as
    select distinct on (security_id) security_id, symbol, price from quotes where fault is null
    order by security_id, is_id desc, symbol
"""

FAR_QUOTES = """
    select symbol, price, adjusted_close, price / adjusted_close - 1 as move, index_id,
        points_per_dollar * (price - adjusted_close) / previous_level as effect
    from terms join prices using (security_id) cross join settings
    where round(abs(move), 9) > suspicious_move
    qualify row_number() over (partition by security_id order by abs(effect) desc, index_id) = 1
    order by abs(effect) desc, symbol
"""

LEVELS = """
    select index_id, trade_date, next_open_date, previous_level,
        coalesce(sum(points_per_dollar * (price - adjusted_close)), 0) as points,
        greatest(0, max(open_level) + points) as level,
        level / previous_level - 1 as change, count(price) as quoted, count(security_id) as held
    from terms left join prices using (security_id)
    group by index_id, trade_date, next_open_date, previous_level order by index_id
"""


def intraday(warehouse: Path, path: Path, every: float | None, options: ReadOptions) -> None:
    file = QuoteFile(path, options, is_live=every is not None)
    if every is None:
        with _prepared(warehouse) as connection:
            _show(connection, file.read()[0])
        return
    try:
        while True:
            _watch(warehouse, file, every)
    except KeyboardInterrupt:
        say("Stopped.")


def _watch(warehouse: Path, file: QuoteFile, every: float) -> None:
    """Print on a steady beat, until a build replaces the warehouse."""
    version = _version(warehouse)
    with _prepared(warehouse) as connection:
        while _version(warehouse) == version:
            started = time.monotonic()
            say(time.strftime("%H:%M:%S"), "bold")
            try:
                quotes, is_finished = file.read()
            except InputError as error:
                warn(f"{error} Trying again in {every:g} s.", "Waiting")
            else:
                if not is_finished:
                    warn(
                        "The last line of the quotes may be unfinished, so it is ignored until "
                        "the next reading.",
                        "Waiting",
                    )
                _show(connection, quotes)
                say()
            time.sleep(max(0, every - (time.monotonic() - started)))


def _version(warehouse: Path) -> int | None:
    return warehouse.stat().st_mtime_ns if warehouse.exists() else None


@contextmanager
def _prepared(warehouse: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    with open_published(warehouse) as connection:
        connection.execute(PREPARE)
        # Where an open file cannot be replaced, holding it would block the next build.
        connection.execute("use memory; detach published")
        if not connection.execute("from terms limit 1").fetchall():
            raise InputError(
                f"No price return index in {warehouse} has a level at the last close. "
                "marts.dim_indices says which were calculated."
            )
        yield connection


def _show(connection: duckdb.DuckDBPyConnection, quotes: Quotes) -> None:
    connection.execute(MATCH, {"symbols": list(quotes), "prices": list(quotes.values())})
    for fault, symbols in connection.execute(
        """
        select fault, list(distinct symbol order by symbol) from quotes where fault is not null
        group by fault order by fault
        """
    ).fetchall():
        warn(f"{first_few(symbols, SYMBOLS_SHOWN)}: {fault}.", "Ignored")
    connection.execute(PRICES)
    _warn_of_far_quotes(fetch_rows(connection, FAR_QUOTES))
    levels = fetch_rows(connection, LEVELS)
    say(
        f"Indicative price return levels for {levels[0]['next_open_date']}, "
        f"from the close of {levels[0]['trade_date']}"
    )
    show_table(
        ["Index", "Level", "Change", "Previous close", "Quoted"],
        (
            [
                row["index_id"],
                f"{row['level']:.4f}",
                change(row["change"]),
                f"{row['previous_level']:.4f}",
                f"{row['quoted']} of {row['held']}",
            ]
            for row in levels
        ),
        numbers={"Level", "Change", "Previous close", "Quoted"},
    )


def _warn_of_far_quotes(quotes: list[Row]) -> None:
    for row in quotes[:SYMBOLS_SHOWN]:
        warn(
            f"{row['symbol']} is quoted at {figure(row['price'])}, {change(row['move'], 1)} from "
            f"its previous close of {figure(row['adjusted_close'])}. The quote is used, and moves "
            f"{row['index_id']} by {change(row['effect'])}."
        )
    if rest := quotes[SYMBOLS_SHOWN:]:
        more = count_of(len(rest), "more quote")
        warn(f"... and {more} far from the previous close.")
