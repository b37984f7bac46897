"""Sorts the SEC's files by filer, and reads who each filer is."""

import json
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download
from indexhouse.importing.job import Job
from indexhouse.loading import declaration
from indexhouse.loading.formats import limits
from indexhouse.loading.values.cells import read_word

_NAMED = re.compile(r"CIK(\d{10})(-submissions)?")
_CIK = re.compile(rb'"cik"\s*:\s*"?0*(\d{1,9})\b')
_IS_FACTS = re.compile(rb'"(entityName|facts)"\s*:')
_SECURITIES = declaration.table("securities")


class Profile(NamedTuple):
    cik: int
    name: str | None = None
    sic: int | None = None
    sic_name: str | None = None
    country: str | None = None


@dataclass
class Filer:
    cik: int
    name: str | None = None
    profile: Profile | None = None
    # Its exchange by each of today's tickers, the main one first.
    tickers: dict[str, str | None] = field(default_factory=dict)
    facts: list[Download] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"{self.name} (CIK {self.cik})" if self.name else f"CIK {self.cik}"


class Filers(dict[int, Filer]):
    """Made from the loose files. A bulk archive holds a million filers, so its members wait."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._waiting: dict[int, list[Download]] = defaultdict(list)
        job.progress.stage("Sorting the files")
        for number, download in enumerate(job.downloads):
            named = _NAMED.match(download.file_name)
            # The older filings of a long list say nothing about the company.
            if named and named[2]:
                continue
            if named and download.member:
                self._waiting[int(named[1])].append(download)
            else:
                job.progress.step(download.file_name, number, len(job.downloads))
                self._open(download)
        self.has_list = any(filer.tickers and not filer.profile for filer in self.values())

    def __missing__(self, cik: int) -> Filer:
        return self.setdefault(cik, Filer(cik))

    def open_members(self, is_wanted: Callable[[int, int], bool]) -> None:
        """`is_wanted` is asked about a CIK and its number of waiting files."""
        ciks = [cik for cik, files in self._waiting.items() if is_wanted(cik, len(files))]
        for number, cik in enumerate(ciks):
            self._job.progress.step(f"CIK {cik}", number, len(ciks))
            for download in self._waiting.pop(cik):
                self._open(download)

    @property
    def unopened(self) -> int:
        return len(self._waiting)

    def _open(self, download: Download) -> None:
        with self._job.skipping(download):
            start = download.start()
            if _IS_FACTS.search(start):
                found = _CIK.search(start) or _NAMED.match(download.file_name)
                if not found:
                    raise InputError(
                        f"{download.name} has no CIK in its content or its name. Download it again."
                    )
                self[int(found[1])].facts.append(download)
            elif not start.strip(b"{} \r\n"):
                self._job.passed_over["Empty files"].append(download.name)
            else:
                self._read(download, start)

    def _read(self, download: Download, start: bytes) -> None:
        foreign = InputError(
            f"{download.name} is not the SEC's companyfacts, submissions or company_tickers."
        )
        if not start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
            raise foreign
        try:
            document = json.loads(download.read(limits.JSON_BYTES))
        except (ValueError, RecursionError):
            raise download.damaged() from None
        try:
            if "cik" in document:
                self._add_submissions(document)
            else:
                self._add_list(document)
        except (KeyError, TypeError, ValueError, AttributeError):
            raise foreign from None

    def _add_list(self, document: dict[str, Any]) -> None:
        rows = [(int(r["cik_str"]), _text(r["ticker"]), r.get("title")) for r in document.values()]
        for cik, ticker, name in rows:
            filer = self[cik]
            filer.name = filer.name or _text(name)
            if ticker:
                filer.tickers.setdefault(ticker, None)

    def _add_submissions(self, document: dict[str, Any]) -> None:
        sic = str(document.get("sic") or "")
        profile = Profile(
            int(document["cik"]),
            _text(document["name"]),
            int(sic) if sic.isdigit() and len(sic) <= 4 else None,
            _text(document.get("sicDescription")),
            _country(document),
        )
        exchanges = dict(enumerate(document.get("exchanges") or ()))
        tickers = {
            ticker: _spelled(exchanges.get(place), "exchange")
            for place, written in enumerate(document.get("tickers") or ())
            if (ticker := _text(written))
        }
        filer = self[profile.cik]
        filer.name, filer.profile = profile.name, profile
        filer.tickers = tickers | {
            ticker: None for ticker in filer.tickers if ticker not in tickers
        }


def _country(document: dict[str, Any]) -> str | None:
    """That of its head office, or else where it is incorporated. US states have two letters."""
    office = (document.get("addresses") or {}).get("business") or {}
    for code, place in (
        (office.get("stateOrCountry"), office.get("stateOrCountryDescription")),
        (office.get("countryCode"), office.get("country")),
        (document.get("stateOfIncorporation"), document.get("stateOfIncorporationDescription")),
    ):
        if code and code.isalpha():
            return "PR" if code == "PR" else "US"
        if place and place != code:
            return _spelled(place.rpartition(",")[2].title(), "domicile")
    return None


def _text(value: object) -> str | None:
    return None if value is None else str(value).encode(errors="replace").decode().strip() or None


def _spelled(value: object, column: str) -> str | None:
    return _text(read_word(_text(value) or "", _SECURITIES[column]))
