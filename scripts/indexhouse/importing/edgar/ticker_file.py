"""Reads the file of --tickers."""

import re
from pathlib import Path

from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download
from indexhouse.importing.job import Job
from indexhouse.loading.layouts.headers import header_of
from indexhouse.loading.values.names import plain, shown

_CIK = re.compile(r"(?:CIK ?)?0*(\d{1,9})(?:\.0)?", re.I)


def read_tickers(job: Job, path: Path) -> dict[str, list[int]]:
    """Each line has a ticker and any CIKs. A header may put them in other columns."""
    if not path.is_file():
        raise InputError(
            f"--tickers {path} is not a file. Name a file with one ticker on each line."
        )
    sheet = max(job.sheets(Download(path)), key=lambda s: sum(len(row) for _, row in s.head))
    headers = {"ticker", "tickers", "symbol", "securityid", "id"}
    ticker_at, cik_at, after = 0, slice(1, None), 0
    for number, cells in sheet.head:
        names = list(map(plain, cells))
        # ID is a ticker too.
        if (found := headers.intersection(names)) and list(cells) != ["ID"]:
            ticker_at, after = min(map(names.index, found)), number
            at = next((at for at, name in enumerate(names) if name.startswith("cik")), len(names))
            cik_at = slice(at, at + 1)
            break
    given: dict[str, list[int]] = {}
    for number, cells in sheet.rows_after(after):
        texts = header_of(cells)
        if not any(texts) or texts[0].startswith("#"):
            continue
        ticker, *words = re.split(
            r"[ ;|]+", " ".join(texts[ticker_at:][:1] + texts[cik_at]).rstrip()
        )
        ciks = [_CIK.fullmatch(word) for word in words if word.upper() != "CIK"]
        if not ticker or not all(ciks):
            raise InputError(
                f"{sheet.name}, row {number}: {shown(', '.join(texts))} is not a ticker with or "
                "without a CIK. Write each on a line of its own, like ALDR or ALDR,1234567."
            )
        given.setdefault(ticker, []).extend(int(cik[1]) for cik in ciks if cik)
    if not given:
        raise InputError(f"--tickers {path} names no company. Write one ticker on each line.")
    return given
