"""Imports funds' holdings as a basket or a universe, with the sectors and exchanges they give."""

import shutil
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from urllib.parse import quote

from indexhouse.errors import InputError
from indexhouse.importing.holdings.funds import Fund, Line, read_fund
from indexhouse.importing.job import Job
from indexhouse.importing.stocks import Stocks
from indexhouse.loading import declaration
from indexhouse.loading.imported import importer_of
from indexhouse.loading.values.cells import read_word
from indexhouse.loading.values.currencies import HUNDREDTHS, code_of


@dataclass(frozen=True)
class Wanted:
    basket: str | None
    universe: str | None
    day: date | None
    skips_unpriced: bool

    def __post_init__(self) -> None:
        if (self.basket is None) == (self.universe is None):
            raise InputError(
                "Give either --basket ID, to hold the fund's quantities, or --universe ID, to use "
                "its stocks as a list of members."
            )
        if not self.list_id or len(self.name) > 200:
            raise InputError(
                "The id of the basket or universe is empty or too long. Give one such as "
                "RUSSELL1000."
            )

    @property
    def table(self) -> str:
        return "universe_members" if self.basket is None else "baskets"

    @property
    def list_id(self) -> str:
        column = declaration.table(self.table).columns[0]
        return str(read_word(self.basket or self.universe or "", column) or "")

    @property
    def name(self) -> str:
        """Each basket and universe has files of its own."""
        kind = "universe" if self.basket is None else "basket"
        return f"holdings-{kind}-{quote(self.list_id, safe='', errors='replace')}"


def convert(job: Job, wanted: Wanted) -> None:
    funds = []
    job.progress.stage("Reading the holdings")
    for number, download in enumerate(job.downloads):
        job.progress.step(download.file_name, number, len(job.downloads))
        with job.skipping(download):
            funds.append(read_fund(job, download, wanted.day))
    if not funds:
        return
    _check_funds(job, funds, wanted)
    others = (line for fund in funds for line in fund.lines if not line.is_stock)
    if names := sorted({line.name or line.ticker or f"row {line.row}" for line in others}):
        job.passed_over["Cash, futures and other lines that are not listed stocks"] = names

    tickers = {line.ticker for fund in funds for line in fund.lines if line.ticker}
    stocks = Stocks(job, tickers, with_rates=True)
    if wanted.skips_unpriced and not stocks.priced:
        raise InputError(f"--skip-unpriced needs prices in {job.out}. Put them there first.")
    job.create(
        "lines",
        "file int, style text, day date, security_id text, ticker text, name text, kind text, "
        "quantity double, price double, sector text, exchange text, domicile text, "
        "currency text, price_currency text, is_priced_as_valued bool",
        (row for number, fund in enumerate(funds) for row in _rows(number, fund, stocks)),
    )
    job.create(
        "wanted", "list_id text, skips_unpriced bool", [(wanted.list_id, wanted.skips_unpriced)]
    )
    job.create("hundredths", "part text, currency text", HUNDREDTHS.items())
    job.run("members", wanted.table, "securities")
    [(first_day, job.last_day)] = job.connection.execute(
        "select min(day), max(day) from lines"
    ).fetchall()
    _check_history(job, wanted, first_day)


def _check_history(job: Job, wanted: Wanted, first_day: date) -> None:
    path, dated = job.out / wanted.table / job.file_name, declaration.table(wanted.table).date
    if dated and importer_of(path):
        copy = shutil.copy(path, job.loader.scratch / "earlier.parquet")
        [(start,)] = job.connection.read_parquet(str(copy)).min(dated.name).fetchall()
        if start < first_day:
            reason = (
                f"The import that this replaces started on {start}, and this one on {first_day}."
            )
            job.cautions[f"{reason} To keep that history, give its files too."] = []


def _rows(number: int, fund: Fund, stocks: Stocks) -> Iterator[tuple[object, ...]]:
    owners: dict[tuple[str | None, str], str | None] = {}
    for line in sorted(
        (each for each in fund.lines if each.is_stock), key=lambda x: -(x.weight or 0)
    ):
        ticker = str(line.ticker)
        security = stocks.id_of(ticker, date.fromisoformat(str(line.day))) or ticker
        # Companies on two exchanges may share a ticker. The larger holding keeps it.
        if owners.setdefault((line.day, security), line.name) != line.name:
            security = f"{ticker} ({line.name})"
        yield (
            *(number, fund.style, line.day, security, ticker, line.name, line.kind),
            *(line.quantity, _price(line), line.sector, line.exchange, line.domicile),
            *(_currency(line), line.price_currency, _is_priced_as_valued(line)),
        )


def _is_priced_as_valued(line: Line) -> bool:
    """Whether the price is in the currency of the market values, which is the fund's own."""
    value = (_price(line) or 0) * (line.quantity or 0)
    return bool(line.market_value and abs(value / line.market_value - 1) < 0.01)


def _currency(line: Line) -> str | None:
    """The whole currency, even if the fund gives its hundredth."""
    code = code_of(line.currency or "")
    return HUNDREDTHS.get(code, code) if len(code) == 3 and code.isalpha() else None


def _price(line: Line) -> float | None:
    return line.price or (line.market_value or 0) / (line.quantity or 1) or None


def _check_funds(job: Job, funds: list[Fund], wanted: Wanted) -> None:
    """A basket follows one fund. A universe may have one for each style, and one for the whole."""
    names: dict[str | None, set[str | None]] = defaultdict(set)
    firsts: dict[str | None, tuple[str, set[object]]] = {}
    for fund in funds:
        names[fund.style if wanted.universe else None] |= {fund.name} - {None}
        for day in {line.day for line in fund.lines if line.is_stock and wanted.basket}:
            held: set[object] = {(x.ticker, x.quantity) for x in fund.lines if x.day == day}
            first, held_first = firsts.setdefault(day, (fund.file, held))
            if held != held_first:
                raise InputError(
                    f"{first} and {fund.file} give different holdings for {day}. Leave one out."
                )
    for several in (each for each in names.values() if len(each) > 1):
        reason = (
            "The files are from different funds, but are treated as one, so each date's files "
            "replace all earlier ones"
        )
        job.cautions[reason] += sorted(map(str, several))
