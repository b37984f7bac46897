"""Opens an .xlsx workbook.

Calamine reads the values. It knows no number formats and drops error cells, so a quick pass over
each sheet's XML finds the cells that show something other than their value, and the sheet's size.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from indexhouse.errors import InputError
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.descriptions.description import position as place_of
from indexhouse.loading.formats import limits
from indexhouse.loading.formats.sheet import Cell, Percent, Row, Sheet, first_rows
from indexhouse.loading.values.dates import SERIAL_ZERO
from indexhouse.loading.values.names import plain, unknown

_CELL = re.compile(rb"<(?:\w+:)?c\s([^<>]*[^/<>])>(<f[^<>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>)?")
_PLACE = re.compile(rb"\br=[\"']([A-Za-z]+)(\d+)")
_STYLE = re.compile(rb"\bs=[\"'](\d+)")
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, ElementTree.ParseError, CalamineError)

# By row number, then by column position: "%", a run of zeros to pad to, or an error's text.
Formats = dict[int, dict[int, str]]


def workbook_sheets(path: Path, name: str, table_name: str, said: Description) -> Iterator[Sheet]:
    """The sheet that files.yml names, else the one named after the table, else all visible ones."""
    try:
        with zipfile.ZipFile(path) as archive, path.open("rb") as file:
            _check_size(archive, name)
            book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
            from_1904 = any(
                each.get("date1904") in ("1", "true") for each in book.findall("{*}workbookPr")
            )
            parts = _sheet_parts(archive, book)
            titles = [title for title in parts if plain(title) == plain(table_name)] or list(parts)
            if said.sheet:
                if (at := place_of(said.sheet, list(parts))) is None:
                    fault = unknown(f"sheet of {name}", said.sheet, parts)
                    raise InputError(f"{said.home}: {said.sheet[:80]!r} {fault}")
                titles = [list(parts)[at]]
            styles = _styles(archive)
            for title in titles:
                label = name if len(parts) == 1 else f"{name}, sheet {title}"
                formats = _survey(archive, parts[title], styles, label)
                file.seek(0)
                opened = CalamineWorkbook.from_filelike(file)
                sheet = opened.get_sheet_by_name(title, load_merged_cells=False)
                rows_after = partial(_rows, sheet, formats, label)
                yield Sheet(
                    label,
                    head=first_rows(label, rows_after(0)),
                    rows_after=rows_after,
                    serial_zero=date(1904, 1, 1) if from_1904 else SERIAL_ZERO,
                    neighbours=tuple(other for other in parts if other != title),
                )
    except (*_UNREADABLE, KeyError, ValueError, RuntimeError):
        raise InputError(
            f"{name} is not a readable .xlsx workbook. If it is a zip archive, unpack it. "
            "Otherwise, open it in a spreadsheet and save it again as .xlsx or CSV."
        ) from None


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    members = archive.infolist()
    outline = [each for each in members if re.search(r"(workbook|styles)\.xml", each.filename)]
    for parts, limit in ((members, limits.WORKBOOK_BYTES), (outline, limits.WORKBOOK_BYTES // 20)):
        if (size := sum(part.file_size for part in parts)) > limit:
            raise InputError(
                f"{name} unpacks to {size // limits.MEGABYTE:,} MB; the limit is "
                f"{limit // limits.MEGABYTE} MB. Save the table as CSV or Parquet."
            )
    # The checksums prove that the stated sizes are the true ones.
    if archive.testzip():
        raise zipfile.BadZipFile


def _sheet_parts(archive: zipfile.ZipFile, book: ElementTree.Element) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {
        link.get("Id"): posixpath.join("/xl", link.attrib["Target"]).lstrip("/")
        for link in links
        if link.attrib["Type"].endswith("/worksheet")
    }
    return {
        sheet.attrib["name"]: targets[link]
        for sheet in book.findall("{*}sheets/{*}sheet")
        for attribute, link in sheet.items()
        if attribute.endswith("}id") and link in targets
        if sheet.get("state", "visible") == "visible"
    }


def _styles(archive: zipfile.ZipFile) -> dict[bytes, str]:
    """The styles that show a number as a percentage, or padded with zeros."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {"9": "%", "10": "%"}
    for each in root.findall("{*}numFmts/{*}numFmt"):
        code = re.sub(r'"[^"]*"|\\.', "", each.attrib["formatCode"])
        if "%" in code or re.fullmatch("00+", code):
            codes[each.attrib["numFmtId"]] = "%" if "%" in code else code
    return {
        str(position).encode(): codes[style.attrib["numFmtId"]]
        for position, style in enumerate(root.findall("{*}cellXfs/{*}xf"))
        if style.get("numFmtId") in codes
    }


def _survey(archive: zipfile.ZipFile, part: str, styles: dict[bytes, str], name: str) -> Formats:
    formats: Formats = {}
    height = width = 0
    for match in _cell_tags(archive, part):
        tag = match[1]
        if not (place := _PLACE.search(tag)):
            continue
        row, column = int(place[2]), 0
        for letter in place[1].upper():
            column = column * 26 + letter - ord("A") + 1
        height, width = max(height, row), max(width, column)
        if height * width > limits.WORKBOOK_CELLS:
            raise InputError(
                f"{name} spans at least {height:,} rows and {width:,} columns, which is "
                f"{height * width:,} cells; the limit is {limits.WORKBOOK_CELLS:,}. Delete any "
                "stray cells below or to the right of the table, or save the table as CSV."
            )
        if b't="e"' in tag:
            error = re.search(rb"<v>([^<]*)", match.string[match.end(1) : match.end(1) + 9000])
            shown = error[1].decode() if error else "#VALUE!"
        elif match[2] and b't="str"' not in tag:
            shown = "#formula never calculated"
        else:
            shown = styles.get(style[1], "") if styles and (style := _STYLE.search(tag)) else ""
        if shown:
            formats.setdefault(row, {})[column - 1] = shown
    return formats


def _cell_tags(archive: zipfile.ZipFile, part: str) -> Iterator[re.Match[bytes]]:
    """The opening tag of each cell that has content."""
    with archive.open(part) as file:
        rest = b""
        while block := file.read(limits.MEGABYTE):
            whole, end, rest = (rest + block).rpartition(b"c>")
            if len(rest) > limits.LINE_CHARACTERS:
                rest = rest[-limits.MEGABYTE :]
            yield from _CELL.finditer(whole + end)
        yield from _CELL.finditer(rest)


def _rows(sheet: CalamineSheet, formats: Formats, name: str, after: int) -> Iterator[Row]:
    if sheet.start is None:
        return
    # Calamine gives the empty rows above the data, but not the empty columns to its left.
    margin: list[Cell] = [""] * sheet.start[1]
    for number, values in enumerate(sheet.iter_rows(), start=1):
        if number <= after:
            continue
        cells = margin + values
        if any(isinstance(cell, str) and len(cell) > limits.FIELD_CHARACTERS for cell in cells):
            raise InputError(
                f"{name}, row {number}: a cell is longer than the limit of "
                f"{limits.FIELD_CHARACTERS:,} characters. Shorten it."
            )
        for position, shown in formats.get(number, {}).items():
            cells += [""] * (position + 1 - len(cells))
            cells[position] = _as_shown(cells[position], shown)
        yield number, cells


def _as_shown(cell: Cell, shown: str) -> Cell:
    if shown.startswith("#"):
        return shown
    if type(cell) not in (int, float):
        return cell
    if shown == "%":
        return Percent(cell)
    return str(int(cell)).zfill(len(shown)) if cell == int(cell) else cell
