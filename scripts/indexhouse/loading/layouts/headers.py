"""Matches a header to a table's columns."""

import re
from collections.abc import Iterable, Sequence

from indexhouse.errors import InputError
from indexhouse.loading.declaration import Table
from indexhouse.loading.descriptions.description import Description
from indexhouse.loading.formats.sheet import Cell, Sheet
from indexhouse.loading.values.cells import as_text
from indexhouse.loading.values.names import nearest, plain, shown, unknown

_CURRENCY_NOTE = re.compile(r"\(\s*(usd|us\$)\s*\)|[ _]usd$", re.I)


def header_of(cells: Sequence[Cell]) -> list[str]:
    return [as_text(cell) for cell in cells]


def plain_header(name: str) -> str:
    return plain(name if plain(name) == "perusd" else _CURRENCY_NOTE.sub("", name))


def match(header: list[str], table: Table, said: Description) -> dict[str, int]:
    """The position in the header of each column that it has.

    files.yml comes first. Otherwise, if several headers fit one column, the column's own name is
    used, or else the first of its declared `headers` that the file has.
    """
    told = said.positions(header)
    taken = {*told.values(), *said.ignores(header)}
    names = ["" if at in taken else plain_header(name) for at, name in enumerate(header)]
    positions = {}
    for column in (each for each in table.columns if each.name not in said.set):
        if column.name in told:
            positions[column.name] = told[column.name]
        elif best := next((name for name in column.plain_headers if name in names), None):
            positions[column.name] = names.index(best)
    return positions


def names_adjusted_close(columns: dict[str, str]) -> bool:
    """Whether a header such as `Adj Close` is given as the close."""
    return any(
        name == "close" and plain(title).startswith("adj") for title, name in columns.items()
    )


def missing(positions: Iterable[str], table: Table) -> list[str]:
    return [each.name for each in table.columns if each.must_exist and each.name not in positions]


def check_described(said: Description, name: str, columns: Sequence[str]) -> None:
    for column in (each for each in (*said.columns.values(), *said.set) if each not in columns):
        raise InputError(
            f"{said.home}: {shown(column)} {unknown(f'column for {name}', column, columns)}"
        )


def check_names(
    sheet: Sheet, row: int, header: list[str], positions: dict[str, int], table: Table
) -> None:
    """Stop at a column that appears twice, or at a misspelling that would hide an optional one."""
    said, told = sheet.said, sheet.said.positions(header).values()
    known = {*said.accounts_for(header), *told}
    names = ["" if at in known else plain_header(name) for at, name in enumerate(header)]
    for at in positions.values():
        if header.count(header[at]) > 1 or (names[at] and names.count(names[at]) > 1):
            raise InputError(
                f"{header_place(sheet, row)}: the column {shown(header[at])} appears twice, if "
                "case and punctuation are ignored. Remove or rename one of them."
            )
    # A name near a code's, such as ncusip or cusip6, is another code, not a misspelling.
    given = {*positions, *said.set}
    absent = [x.name for x in table.columns if x.name not in given and not x.code_length]
    for at, name in enumerate(names):
        if (
            at in positions.values()
            or not name
            or any(name in x.plain_headers for x in table.columns)
        ):
            continue
        meant = nearest(name, absent, cutoff=0.8)
        if meant and abs(len(plain(meant)) - len(name)) <= 1:
            raise InputError(
                f"{header_place(sheet, row)}: the header {shown(header[at])} is not known, and "
                f"looks like a misspelling of {meant}. Rename it {meant}, or remove the column."
                + said.block(columns={header[at]: meant})
            )


def header_place(sheet: Sheet, row: int) -> str:
    return f"{sheet.name}, row {row}" if row else sheet.name
