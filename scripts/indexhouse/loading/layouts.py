"""Finds a sheet's header, and how its columns map to a table's."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from indexhouse.errors import InputError
from indexhouse.loading.cells import as_text
from indexhouse.loading.dates import date_readings
from indexhouse.loading.declaration import Table
from indexhouse.loading.names import nearest, plain, shown
from indexhouse.loading.sheet import Cell, Sheet
from indexhouse.loading.vendors import vendor_basis, vendor_table

_WIDE_TABLES = ("prices", "rates", "fx_rates", "official_levels")
_BAR_WORDS = {"open", "high", "low", "adjclose", "adjustedclose"}
_CURRENCY_NOTE = re.compile(r"\(\s*(usd|us\$)\s*\)|[ _]usd$", re.I)


@dataclass(frozen=True)
class Series:
    """The records that each row gives: one in a long table, one per id in a wide one."""

    positions: dict[str, int]
    constants: dict[str, Cell] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    table: Table
    header: list[str]
    # The last row of the header.
    header_row: int
    series: list[Series]
    is_wide: bool = False

    @property
    def row_width(self) -> int:
        """The header's, or more where the first rows all end in a spare delimiter."""
        below = [len(cells) for number, cells in self.sheet.head if number > self.header_row]
        return max(len(self.header), min(below) if len(below) > 1 else 0)


def find_layout(sheets: Iterable[Sheet], table: Table, own_id: str | None) -> Layout | None:
    """The layout of the one sheet that holds the table. None if the file is empty."""
    found: list[Layout] = []
    others: list[Sheet] = []
    for sheet in sheets:
        layout = _stacked(sheet, table) or _long(sheet, table, own_id) or _wide(sheet, table)
        if layout:
            found.append(layout)
        elif sheet.head:
            others.append(sheet)
    if len(found) > 1 and found[0].sheet.delimiter is None:
        raise InputError(
            f"{found[0].sheet.name} and {found[1].sheet.name} could both be {table.name}. "
            f"Name the right sheet {table.name}, or save each as a file in a sub-folder."
        )
    if found:
        return max(found, key=lambda layout: (len(layout.series[0].positions), len(layout.header)))
    if others:
        raise _missing_column(others, table)
    return None


def _header(cells: Sequence[Cell]) -> list[str]:
    return [as_text(cell) for cell in cells]


def plain_header(name: str) -> str:
    return plain(name if plain(name) == "perusd" else _CURRENCY_NOTE.sub("", name))


def _match(header: list[str], table: Table) -> dict[str, int]:
    """The position of each column that the header names. A column's own name beats a synonym."""
    names = [plain_header(name) for name in header]
    positions = {}
    for column in table.columns:
        if best := next((name for name in column.plain_headers if name in names), None):
            positions[column.name] = names.index(best)
    return positions


def _missing(positions: Iterable[str], table: Table) -> list[str]:
    return [each.name for each in table.columns if each.must_exist and each.name not in positions]


def _long(sheet: Sheet, table: Table, own_id: str | None) -> Layout | None:
    """One record a row. In a sub-folder, a file of one series may take its id from its name."""
    id_name = table.columns[0].name
    may_lack = [id_name] if own_id and table.name in _WIDE_TABLES else []
    candidates = []
    for number, cells in sheet.head:
        header = _header(cells)
        positions = _match(header, table)
        if _missing(positions, table) in ([], may_lack):
            candidates.append((number, header, positions))
    if not candidates:
        return None
    # A title may be one column's name. Under a row with two, nothing may be passed over.
    number, header, positions = max(candidates, key=lambda candidate: len(candidate[2]) > 1)
    constants: dict[str, Cell] = {} if id_name in positions else {id_name: own_id}
    if table.name == "prices" and (basis := vendor_basis(header, has_id=not constants)):
        table = vendor_table()
        positions, constants = _match(header, table), constants | basis
    _check_names(sheet, number, header, positions, table)
    return Layout(sheet, table, header, number, [Series(positions, constants)])


def _wide(sheet: Sheet, table: Table) -> Layout | None:
    """A column of dates, then one column per id."""
    if table.name not in _WIDE_TABLES or table.date is None or table.gap is None:
        return None
    words = _BAR_WORDS.union(*(column.plain_headers for column in table.columns))
    for index, (number, cells) in enumerate(sheet.head):
        header = _header(cells)
        below = _header(sheet.head[index + 1][1]) if index + 1 < len(sheet.head) else None
        at = _match(header, table).get(table.date.name)
        if at is None and below and header[0] == "":
            at = 0  # pandas leaves the corner empty.
        if at is None or (below and not date_readings("".join(below[at : at + 1]))):
            continue
        ids = {position: name for position, name in enumerate(header) if name and position != at}
        # LOW and OPEN are tickers; Low and open are not.
        if not ids or any(
            plain_header(name) in words and not (name.isupper() and len(name) <= 4)
            for name in ids.values()
        ):
            return None
        series = [
            Series({table.date.name: at, table.gap.name: position}, {table.columns[0].name: name})
            for position, name in ids.items()
        ]
        return Layout(sheet, table, header, number, series, is_wide=True)
    return None


def _stacked(sheet: Sheet, table: Table) -> Layout | None:
    """yfinance's header: a row of fields and a row of tickers, in either order, then `Date`."""
    if table.name != "prices":
        return None
    rows = {plain(cells[0]): (number, _header(cells)) for number, cells in sheet.head[2::-1]}
    if not {"price", "ticker"} <= rows.keys():
        return None
    fields, tickers = rows["price"][1], rows["ticker"][1]
    if len(fields) != len(tickers) or "Close" not in fields:
        return None
    last = max(rows[name][0] for name in ("price", "ticker", "date", "datetime") if name in rows)
    series = []
    for ticker in dict.fromkeys(filter(None, tickers[1:])):
        own = [name if each == ticker else "" for name, each in zip(fields, tickers, strict=True)]
        own[0] = "Date"
        basis = vendor_basis(own, has_id=False, is_yahoo=True)
        series.append(Series(_match(own, vendor_table()), {"security_id": ticker, **basis}))
    header = ["Date", *map(" ".join, zip(tickers[1:], fields[1:], strict=True))]
    return Layout(sheet, vendor_table(), header, last, series, is_wide=True) if series else None


def _check_names(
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


def unread_columns(layout: Layout, has_actions: bool) -> list[str]:
    """Headers that only start like an absent column, such as `Sales (millions)`, or an action."""
    if layout.is_wide:
        return []
    positions = layout.series[0].positions
    absent = tuple(
        plain(column.name)
        for column in layout.table.columns
        if column.name not in positions and len(column.name) > 4
    )
    if "close" in positions and "adjusted_for" not in layout.series[0].constants:
        absent += ("dividend", "split")
        # With no actions, total return would quietly lack the dividends that these hold.
        absent += () if has_actions else ("adjclose", "adjustedclose")
    return [
        name
        for position, name in enumerate(layout.header)
        if position not in positions.values() and plain(name).startswith(absent)
    ]


def _header_place(sheet: Sheet, row: int) -> str:
    return f"{sheet.name}, row {row}" if row else sheet.name


def _missing_column(sheets: list[Sheet], table: Table) -> InputError:
    sheet, row, header = max(
        ((sheet, number, _header(cells)) for sheet in sheets for number, cells in sheet.head),
        key=lambda each: (len(_match(each[2], table)), -each[1], len(each[2])),
    )
    positions = _match(header, table)
    missing = _missing(positions, table)
    unused = [name for at, name in enumerate(header) if name and at not in positions.values()]
    remedy = "Add it, or rename the column that holds it."
    if not positions:
        remedy = "Start the table with a row of column names."
    elif "close" in missing and any(plain(name).startswith("adj") for name in unused):
        remedy = "An adjusted close cannot stand in for it: add the close as traded."
    elif like := nearest(missing[0], unused, cutoff=0.6):
        remedy = f"If {shown(like)} holds {missing[0]}, rename it."
    return InputError(
        f"{_header_place(sheet, row)}: missing column {', '.join(missing)}. "
        f"The header has {', '.join(map(shown, header[:12]))}. {remedy}"
    )
