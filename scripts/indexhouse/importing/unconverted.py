"""Tells which import reads a download, for those who give it to another command."""

import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from indexhouse.console import command_line
from indexhouse.errors import InputError
from indexhouse.importing.downloads import Download, files_in
from indexhouse.loading.imported import importer_of

# Sought at the start of the content. Sharadar's prices are absent, as `build` reads them too.
_SIGNS = {
    "edgar": rb'"(entityName|entityType|cik_str|sicDescription)"',
    "sharadar": rb"permaticker|contraticker|dimension\W+calendardate",
    "holdings": rb"Holdings as of|Holding Ticker|Shares Held|Asset Class.*Notional Value",
}
# A large archive takes long to open, so its first member's name is used.
_FIRST_MEMBERS = {"edgar": rb"CIK\d{10}", "sharadar": rb"SHARADAR"}
_WORKBOOK_TEXT = "xl/sharedStrings.xml"
_FILES_TRIED = 20


def source_of(download: Download) -> str | None:
    with suppress(InputError, OSError, KeyError, EOFError, zipfile.BadZipFile, zlib.error):
        start, signs = download.start(), _SIGNS
        if download.path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(download.path) as book, book.open(_WORKBOOK_TEXT) as text:
                start = text.read(2**17)
        elif start.startswith(b"PK"):
            start, signs = start[:200], _FIRST_MEMBERS
        return next((source for source, sign in signs.items() if re.search(sign, start)), None)
    return None


def imports_to_run(data: Path, is_read: Iterable[str] = ()) -> Iterator[str]:
    """Advice for each source that has downloads in the input folder, and no import there yet.

    `is_read` names the files that were loaded as they are.
    """
    with suppress(OSError):
        entries = sorted(data.iterdir()) if data.is_dir() else [data]
        seen = {None, *(importer_of(path) for path in data.glob("*/*.parquet"))}
        loaded = {name.partition("/")[0] for name in is_read}
        for entry in (entry for entry in entries if entry.name not in loaded):
            for file in islice(files_in(entry), _FILES_TRIED):
                if (source := source_of(Download(file))) not in seen:
                    seen.add(source)
                    yield _advice(str(source), file, data)


def _advice(source: str, file: Path, data: Path) -> str:
    flags = " --basket ID" if source == "holdings" else ""
    out = command_line(data) if data.is_dir() and any(data.glob("[Pp]rices*")) else "DIR"
    return (
        f"{file} is a download that must be converted. Keep it outside the input folder, and run: "
        f"indexhouse import {source} PATH...{flags} --out {out}"
    )
