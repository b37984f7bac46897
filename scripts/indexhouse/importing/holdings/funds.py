"""Reads one fund's list of holdings, as iShares, SPDR or Invesco writes it.

The date comes from the file's content or from --date, and never from its name. Cash, futures,
rights, unlisted stocks and lines without a ticker are reported and left out, as are unknown
columns. A hedged fund's file has a second table with the underlying stocks, which is read instead
of the first. A second table with another date is rejected.

A truncated file is detected only by the sum of its weights, so one that has lost less than 0.3% of
the weight is not noticed.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import chain
from typing import NamedTuple

from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download
from indexhouse.importing.job import Job, layout_in
from indexhouse.loading import declaration
from indexhouse.loading.checks.unread import unread_positions
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.formats.sheet import Cell, Row, first_rows
from indexhouse.loading.layouts.guesses import missing_columns
from indexhouse.loading.layouts.headers import header_of
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.layouts.records import records
from indexhouse.loading.values.currencies import is_currency
from indexhouse.loading.values.dates import date_readings

_SECURITIES = declaration.table("securities")
_LINES = Table(
    "holdings",
    (
        Column(
            "ticker",
            "string",
            present=True,
            headers=["holding_ticker", "issuer_ticker", "emittententicker"],
        ),
        Column("name", "string", headers=["company", "security_name"]),
        Column(
            "kind",
            "string",
            headers=["asset_class", "class_of_shares", "security_type", "anlageklasse"],
        ),
        # As a table of series, it may have no row that stops short.
        Column(
            "quantity",
            "double",
            gap=True,
            headers=["shares", "shares_held", "shares_par_value", "share_par", "nominale"],
        ),
        Column("price", "double", headers=["kurs"]),
        Column("market_value", "double", headers=["marktwert"]),
        Column(
            "weight",
            "double",
            present=True,
            unit="percent",
            headers=["pct_tna", "tna", "gewichtung"],
        ),
        replace(_SECURITIES["sector"], others="kept"),
        _SECURITIES["exchange"],
        replace(_SECURITIES["domicile"], headers=["location"]),
        Column("market_currency", "string", headers=["local_currency", "marktwährung", "currency"]),
        # That of the price, where it stands beside the other.
        Column("price_currency", "string", headers=["currency"]),
        Column("day", "date", headers=["date", "holdings_date", "position_date"]),
        Column("fund", "string", headers=["fund_ticker"]),
    ),
)
_AS_OF = re.compile(r"\b(?:as of|per)\b:?\s*(.+)", re.I)
_STYLES = {
    "growth": re.compile(r"growth|\b(IWF|IWO|IWP|IVW|IUSG|SPYG|MDYG|SLYG|RPG)\b", re.I),
    "value": re.compile(r"value|\b(IWD|IWN|IWS|IVE|IUSV|SPYV|MDYV|SLYV|RPV)\b", re.I),
}
_NOT_A_STOCK = re.compile(
    r"cash|currency|money market|collateral|future|forward|\bfx\b|swap|option|fixed income|bond"
    r"|\bbill|warrant|\bright|liquidit|monétaire|geldmarkt|barmittel|devisen|derivat|anleihe|\brenten",
    re.I,
)
# In percent. Some funds do not list their cash.
_LEAST_TOTAL, _USUAL_TOTAL = 98, 99.7


class Line(NamedTuple):
    ticker: str | None
    name: str | None
    kind: str | None
    quantity: float | None
    price: float | None
    market_value: float | None
    weight: float | None
    sector: str | None
    exchange: str | None
    domicile: str | None
    currency: str | None
    price_currency: str | None
    day: str | None
    fund: str | None
    file: str
    row: int

    @property
    def is_stock(self) -> bool:
        is_cash = re.fullmatch(r"CASH_\w+|-CASH-", self.ticker or "") or (
            is_currency(self.ticker or "") and _NOT_A_STOCK.search(self.name or "")
        )
        is_unlisted = (self.exchange or "").startswith("NO MARKET")
        is_other = is_cash or is_unlisted or _NOT_A_STOCK.search(self.kind or "")
        return bool(self.ticker and (self.quantity or 0) > 0 and not is_other)


@dataclass(frozen=True)
class Fund:
    file: str
    # As the file gives it, if it does.
    name: str | None
    style: str | None
    lines: list[Line]


def read_fund(job: Job, download: Download, day: date | None) -> Fund:
    """Every line has its day: the file's own, or else `day`."""
    layout = job.layout_of(download, [_LINES])
    if layout is None:
        sheets = [sheet for sheet in job.sheets(download) if sheet.head]
        details = missing_columns(sheets, _LINES, []) if sheets else "It is empty."
        raise InputError(
            f"{download.name} is not a list of holdings, which needs columns for a ticker, a "
            f"weight and a number of shares. {details}"
        )
    order = layout.sheet.said.date_order or job.loader.options.date_order
    titles = [_text(cells) for number, cells in layout.sheet.head if number < layout.header_row]
    own_day = _day_of(titles, order)
    layout = _last_table(job, layout, own_day, order)
    known = layout.sheet.said.accounts_for(layout.header)
    for title in (layout.header[at] for at in unread_positions(layout) if at not in known):
        listed = job.passed_over[
            "Columns that were not recognised, which you can name in files.yml"
        ]
        listed += [title] * (title not in listed)
    rows = chain.from_iterable(records(_without_footer(layout), job.loader.options, []))
    lines = [Line(*row) for row in rows]
    written = str(own_day or day) if own_day or day else None
    lines = [line._replace(day=line.day or written) for line in lines]
    _check_whole(job, download, lines, is_part=bool(layout.sheet.said.only))
    name = lines[0].fund or next((each for each in titles if not _AS_OF.search(each)), None)
    words = name or download.file_name.replace("_", " ")
    styles = [style for style, sign in _STYLES.items() if sign.search(words)]
    return Fund(download.name, name, styles[0] if len(styles) == 1 else None, lines)


def _text(cells: Sequence[Cell]) -> str:
    return " ".join(filter(None, header_of(cells)))


def _last_table(job: Job, layout: Layout, day: date | None, order: str | None) -> Layout:
    """A hedged fund lists the fund that it holds, and then under new titles the stocks beneath."""
    sheet = layout.sheet
    for number, cells in sheet.rows_after(layout.header_row):
        is_title = sum(map(bool, header_of(cells))) <= 2
        if not (is_title and (again := _day_of([_text(cells)], order))):
            continue
        rest = replace(sheet, head=first_rows(sheet.name, sheet.rows_after(number)))
        if not (second := layout_in(rest, [_LINES])):
            continue
        if again != day:
            raise InputError(
                f"{sheet.name}, row {number}: a second table begins, as of {again}. Give each "
                "date a file of its own."
            )
        reason = (
            "The first of two tables in these files, because the second has the underlying stocks"
        )
        job.passed_over[reason].append(sheet.name)
        return _last_table(job, second, day, order)
    return layout


def _without_footer(layout: Layout) -> Layout:
    def rows_after(number: int) -> Iterator[Row]:
        """Legal text takes one cell of its row."""
        rows = layout.sheet.rows_after(number)
        return (row for row in rows if sum(map(bool, header_of(row[1]))) > 1)

    return replace(layout, sheet=replace(layout.sheet, rows_after=rows_after))


def _day_of(titles: list[str], order: str | None) -> date | None:
    for found in filter(None, map(_AS_OF.search, titles)):
        if readings := date_readings(found[1]):
            order = "dmy" if "." in found[1][:3] else order
            return readings.get(order or "") or next(iter(readings.values()))
    return None


def _check_whole(job: Job, download: Download, lines: list[Line], is_part: bool) -> None:
    if not any(line.is_stock for line in lines):
        raise InputError(
            f"{download.name} lists no stocks. Check that it is the holdings of an equity fund."
        )
    if not all(line.day for line in lines if line.is_stock):
        raise InputError(
            f"{download.name} does not contain the date of its holdings. Give the date with --date."
        )
    for day in {line.day for line in lines if line.day and not is_part}:
        total = _total_weight([line for line in lines if line.day == day])
        if total < _LEAST_TOTAL:
            raise InputError(
                f"{download.name} looks truncated: its weights sum to {total:.1f}%, and at least "
                f"{_LEAST_TOTAL}% is expected. Download it again."
            )
        if total < _USUAL_TOTAL:
            reason = (
                "Files that may be truncated, because their weights sum to less than "
                f"{_USUAL_TOTAL}%"
            )
            job.cautions[reason].append(f"{download.name} ({total:.1f}%)")


def _total_weight(lines: list[Line]) -> float:
    """In percent. Small weights are rounded away, so their market values are used instead."""
    total = sum(line.weight or 0 for line in lines)
    large = [line for line in lines if (line.weight or 0) > total / 2000]
    if large and all(line.market_value for line in large):
        per_dollar = sum(x.weight or 0 for x in large) / sum(x.market_value or 0 for x in large)
        total = per_dollar * sum(line.market_value or 0 for line in lines)
    # A spreadsheet may hold the weights as fractions.
    return 100 * total if 0.98 <= total <= 1.02 else total
