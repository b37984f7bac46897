"""Matches a header to a table's columns, and says what a file needs where it cannot."""

import re
from collections.abc import Iterable, Iterator, Sequence

from indexhouse.errors import InputError
from indexhouse.loading.declaration import Table
from indexhouse.loading.formats.sheet import Cell, Sheet
from indexhouse.loading.values.cells import as_text
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.names import nearest, plain, shown

_CURRENCY_NOTE = re.compile(r"\(\s*(usd|us\$)\s*\)|[ _]usd$", re.I)
_NOT_A_STOCK = re.compile(r"cash.*|money market|futures?|fx|forwards?", re.I)


def header_of(cells: Sequence[Cell]) -> list[str]:
    return [as_text(cell) for cell in cells]


def plain_header(name: str) -> str:
    return plain(name if plain(name) == "perusd" else _CURRENCY_NOTE.sub("", name))


def match(header: list[str], table: Table) -> dict[str, int]:
    """The position of each column that the header names. A column's own name beats a synonym."""
    names = [plain_header(name) for name in header]
    positions = {}
    for column in table.columns:
        if best := next((name for name in column.plain_headers if name in names), None):
            positions[column.name] = names.index(best)
    return positions


def missing(positions: Iterable[str], table: Table) -> list[str]:
    return [each.name for each in table.columns if each.must_exist and each.name not in positions]


def check_names(
    sheet: Sheet, row: int, header: list[str], positions: dict[str, int], table: Table
) -> None:
    """Stop at a column given twice, or at a slip of the keys that would hide an optional one."""
    names = [plain_header(name) for name in header]
    for position in positions.values():
        if names.count(names[position]) > 1:
            raise InputError(
                f"{_header_place(sheet, row)}: column {shown(header[position])} appears twice. "
                "Remove or rename one."
            )
    absent = [column.name for column in table.columns if column.name not in positions]
    for position, name in enumerate(names):
        if position in positions.values() or not name:
            continue
        meant = nearest(name, absent, cutoff=0.8)
        if meant and abs(len(plain(meant)) - len(name)) <= 1:
            raise InputError(
                f"{_header_place(sheet, row)}: column {shown(header[position])} is not known. "
                f"The nearest is {meant}: name it so, or remove it."
            )


def _header_place(sheet: Sheet, row: int) -> str:
    return f"{sheet.name}, row {row}" if row else sheet.name


def missing_columns(sheets: list[Sheet], table: Table, given: list[str]) -> InputError:
    """The refusal of a file with no usable header, with all the edits that can be foreseen."""
    sheet, row, header = max(
        ((sheet, number, header_of(cells)) for sheet in sheets for number, cells in sheet.head),
        key=lambda each: (len(match(each[2], table)), -each[1], len(each[2])),
    )
    positions = match(header, table)
    absent = missing([*positions, *given], table)
    unused = [name for at, name in enumerate(header) if name and at not in positions.values()]
    edits = [_remedy(name, table, unused, sheet, row) for name in absent]
    if table.name == "baskets":
        edits += _basket_edits(sheet, row, header, positions)
    if not positions:
        edits = [f"Start the table with a row of column names, such as {', '.join(absent)}."]
    return InputError(
        f"{_header_place(sheet, row)}: missing column {', '.join(absent)}. "
        f"The header has {', '.join(map(shown, header[:12]))}. {' '.join(edits)}"
    )


def _remedy(name: str, table: Table, unused: list[str], sheet: Sheet, row: int) -> str:
    if name == "close" and any(plain(each).startswith("adj") for each in unused):
        return (
            "An adjusted close cannot stand in for it: add the close as traded, or rename the "
            "column close and pass --closes adjusted."
        )
    if like := nearest(name, unused, cutoff=0.6):
        return f"If {shown(like)} holds {name}, rename it."
    titles = (each for number, cells in sheet.head if number < row for each in header_of(cells))
    if table[name].data_type == "date" and (day := next(filter(date_readings, titles), None)):
        return f"Add {name}: a title row gives {shown(day)}."
    return f"Add {name}, or rename the column that holds it."


def _basket_edits(
    sheet: Sheet, row: int, header: list[str], positions: dict[str, int]
) -> Iterator[str]:
    """What else a fund's list of holdings needs."""
    if {"weight", "shares"} <= positions.keys():
        weight, shares = (shown(header[positions[name]]) for name in ("weight", "shares"))
        yield f"Keep only one of {weight} and {shares}."
    kinds = [at for at, name in enumerate(header) if re.search("class|type|sector", name, re.I)]
    others = [
        f"{number} ({kind})"
        for number, cells in (sheet.rows_after(row) if kinds else ())
        for kind in [as_text(cells[at]) for at in kinds if at < len(cells)]
        if _NOT_A_STOCK.fullmatch(kind)
    ]
    if others:
        yield f"Delete the cash and other lines that have no prices: row {', '.join(others[:10])}."
