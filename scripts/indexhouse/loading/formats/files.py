"""Opens a file according to its content, whatever its extension is."""

import re
import shutil
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.formats.encodings import as_utf8, first_bytes, unpacked
from indexhouse.loading.formats.parquet import parquet_sheet
from indexhouse.loading.formats.sheet import Sheet
from indexhouse.loading.formats.text import text_sheets
from indexhouse.loading.options import ReadOptions


def open_sheets(
    path: Path,
    name: str,
    table_name: str,
    connection: duckdb.DuckDBPyConnection,
    options: ReadOptions,
    scratch: Path,
    said: Description,
) -> Iterator[Sheet]:
    """Each grid that the file might hold the table in."""
    path = unpacked(path.resolve(), name, scratch)
    if re.search(r"[*?\[\]{}\\]|[\ud800-\udfff]", path.as_posix()):
        # DuckDB would take the path for a pattern, and might read other files.
        path = Path(shutil.copyfile(path, scratch / "copy"))
    start = first_bytes(path)
    sheets: Iterable[Sheet]
    if start.startswith(b"PAR1"):
        sheets = [
            parquet_sheet(path, name, connection, said.has_zone(options), bool(said.time_zone))
        ]
    elif start.startswith(b"PK\x03\x04"):
        from indexhouse.loading.formats.workbook import workbook_sheets

        sheets = workbook_sheets(path, name, table_name, said)
    elif start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            f"{name} is either an old .xls workbook or one that is protected by a password. Save "
            "it as CSV, or as .xlsx without a password."
        )
    else:
        text = as_utf8(path, name, said.encoding or options.encoding, scratch, said)
        sheets = text_sheets(text, name)
    yield from (replace(sheet, said=said) for sheet in sheets)
