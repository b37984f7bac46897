"""Chooses the companies to import, and gives each its filers and the ids of its share classes."""

import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import NamedTuple

from indexhouse.importing.edgar.filers import Filer, Filers, Profile
from indexhouse.importing.edgar.ticker_file import read_tickers
from indexhouse.importing.job import Job
from indexhouse.importing.stocks import Stocks
from indexhouse.loading.values.names import plain

# Preferred shares, warrants, units and rights: C-PN is not CPN.
_NOT_COMMON = re.compile(r".*-(P[A-Z]?|W[ST]?[A-Z]?|UN?|R[ITW]?)")
# Nasdaq marks those, and notes, with a fifth letter.
_FIFTH_LETTER = re.compile(r"[A-Z]{4}[G-IL-PRUWZ]")
# The SEC's tickers are today's.
_TODAY = date(9999, 1, 1)


class Listing(NamedTuple):
    security_id: str
    ticker: str
    exchange: str | None


@dataclass
class Company:
    company_id: str
    filers: list[Filer]
    # The first takes the count of all classes.
    listings: list[Listing]

    @property
    def profile(self) -> Profile:
        """That of the filer that is listed today, or else the newest."""
        filer = max(self.filers, key=lambda f: (f.profile is not None, bool(f.tickers), f.cik))
        return filer.profile or Profile(filer.cik, filer.name)


def choose_companies(job: Job, tickers: Path | None) -> list[Company]:
    given = read_tickers(job, tickers) if tickers else None
    mapped = {cik for ciks in (given or {}).values() for cik in ciks}
    filers = Filers(job)
    if not filers.has_list:
        # A company with facts has submissions too, which give its tickers.
        filers.open_members(lambda cik, files: files > 1 or cik in mapped or cik in filers)
    stocks = Stocks(job, [*(given or ()), *(each for f in filers.values() for each in f.tickers)])
    owners = {
        ticker: filer.cik
        for filer in filers.values()
        for ticker in _classes(filer, is_limited=given is not None or bool(stocks.priced))
    }
    wanted = (
        _named(job, given, filers, owners) if given else {t: (cik,) for t, cik in owners.items()}
    )
    ids = _ids(wanted, stocks, must_be_priced=given is None and bool(stocks.priced))
    chosen = {cik for ticker in ids for cik in wanted[ticker]}
    filers.open_members(lambda cik, files: cik in chosen)

    companies: dict[int, Company] = {}
    described = job.connection.execute("select security_id, company_id from raw.securities")
    company_ids = dict(described.fetchall())
    order = {ticker: place for place, ticker in enumerate(map(plain, owners))}
    for ticker in sorted(ids, key=lambda ticker: order.get(plain(ticker), len(order))):
        own = [filers[cik] for cik in wanted[ticker]]
        new = Company(company_ids.get(ids[ticker]) or ids[ticker], [], [])
        company = next((companies[f.cik] for f in own if f.cik in companies), new)
        company.filers += [filer for filer in own if filer.cik not in companies]
        companies |= {filer.cik: company for filer in own}
        exchanges = {plain(t): e for filer in own for t, e in filer.tickers.items() if e}
        company.listings.append(Listing(ids[ticker], ticker, exchanges.get(plain(ticker))))
    found = {c.company_id: c for c in companies.values() if any(f.facts for f in c.filers)}
    _note_the_rest(job, filers, found, set(ids.values()) if given else stocks.priced)
    return list(found.values())


def _classes(filer: Filer, is_limited: bool) -> list[str]:
    """Its common shares. Their tickers differ in the last letter at most, unlike most notes'."""
    main, *others = [*filer.tickers, ""]
    if not main or _NOT_COMMON.fullmatch(main):
        return []
    alike = [
        other
        for other in others
        if other and not _NOT_COMMON.fullmatch(other) and not _FIFTH_LETTER.fullmatch(other)
        if plain(other)[:-1] in (plain(main), plain(main)[:-1]) or plain(other) == plain(main)[:-1]
    ]
    return [main, *alike] if is_limited else [main]


def _named(
    job: Job, given: dict[str, list[int]], filers: Filers, owners: dict[str, int]
) -> dict[str, tuple[int, ...]]:
    loosely = {plain(ticker): cik for ticker, cik in owners.items()}
    listed = {ticker: filer.cik for filer in filers.values() for ticker in filer.tickers}
    found = {}
    for ticker, ciks in given.items():
        if ciks:
            found[ticker] = tuple(dict.fromkeys(ciks))
        elif cik := listed.get(ticker) or loosely.get(plain(ticker)):
            found[ticker] = (cik,)
        else:
            job.passed_over[
                (
                    "Tickers whose CIK is in none of the files, which you can add after the "
                    "ticker in --tickers"
                )
            ].append(ticker)
    return found


def _ids(
    wanted: dict[str, tuple[int, ...]], stocks: Stocks, must_be_priced: bool
) -> dict[str, str]:
    """Each ticker's id. Where two fit one stock, the one that is spelled like it has it."""
    ids = {ticker: stocks.id_of(ticker, _TODAY) or ticker for ticker in wanted}
    tickers = {ids[ticker]: ticker for ticker in sorted(ids, key=lambda t: ids[t] == t)}
    return {
        ticker: security
        for ticker, security in ids.items()
        if tickers[security] == ticker and (security in stocks.priced or not must_be_priced)
    }


def _note_the_rest(job: Job, filers: Filers, found: dict[str, Company], asked: set[str]) -> None:
    taken = {filer.cik for company in found.values() for filer in company.filers}
    for filer in (each for each in filers.values() if each.facts and each.cik not in taken):
        if _classes(filer, is_limited=False):
            reason = f"Companies that are not in --tickers, or have no prices in {job.out}"
        else:
            reason = (
                "Companies with no ticker for a common share. Add the submissions or "
                "company_tickers file, or name a delisted company in --tickers"
            )
        job.passed_over[reason].append(filer.label)
    if filers.unopened:
        job.passed_over[f"{filers.unopened:,} other filers in the archives."] = []
    listed = {listing.security_id for company in found.values() for listing in company.listings}
    if absent := sorted(asked - listed):
        job.cautions["Stocks for which no companyfacts were found"] = absent
