"""Finds a sheet's header, and how its columns map to a table's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import accumulate, islice

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.declaration import Table
from indexhouse.loading.folder import InputFile
from indexhouse.loading.formats.sheet import Cell, Sheet
from indexhouse.loading.layouts.guesses import missing_columns
from indexhouse.loading.layouts.headers import (
    check_names,
    header_of,
    match,
    missing,
    plain_header,
)
from indexhouse.loading.options import TRADED
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.names import plain
from indexhouse.loading.values.numbers import number_readings
from indexhouse.loading.vendors import known
from indexhouse.loading.vendors.known import vendor_table
from indexhouse.loading.vendors.rates import PAIR_COLUMNS

_WIDE_TABLES = ("prices", "rates", "fx_rates", "official_levels")
_BAR_WORDS = {"open", "high", "low"}
_TICKER = re.compile(r"[A-Z0-9^][A-Z0-9.=/-]{0,11}")
# How Parquet names a column that had two levels in pandas.
_PAIR = re.compile(r"\('(.*)', '(.*)'\)")
_CODE = re.compile("[A-Za-z]{3}")
_STOOQ_NAME = re.compile(r"_[a-z]{2}_d\b")


@dataclass(frozen=True)
class Series:
    """The records that each row gives: one in a long table, one per id in a wide one."""

    positions: dict[str, int]
    constants: dict[str, Cell] = field(default_factory=dict)
    # If there are any, a row with no value in one of these gives no record.
    measures: tuple[str, ...] = ()


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    table: Table
    header: list[str]
    # The last row of the header.
    header_row: int
    series: list[Series]
    is_wide: bool = False
    # The header without its tickers, if it has two rows.
    fields: list[str] | None = None

    @property
    def has_bars(self) -> bool:
        """Whether each row covers a period, as its high and low show."""
        return bool(self.fields) or {"high", "low"} <= set(map(plain_header, self.header))

    @property
    def titles(self) -> list[str]:
        """What each column is called, whichever security it is of."""
        return self.fields or self.header

    @property
    def row_width(self) -> int:
        """The header's width, or more if the first rows all end in a spare delimiter."""
        below = [len(cells) for number, cells in self.sheet.head if number > self.header_row]
        return max(len(self.header), min(below) if len(below) > 1 else 0)


def find_layout(
    sheets: Iterable[Sheet], table: Table, file: InputFile, closes: str | None
) -> Layout | None:
    """The layout of the one sheet that holds the table. None if the file is empty."""
    found: list[Layout] = []
    others: list[Sheet] = []
    for sheet in sheets:
        layout = (
            _stacked(sheet, table)
            or _long(sheet, table, file)
            or _actions_by_column(sheet, table, file)
            or _wide(sheet, table)
        )
        if layout:
            is_adjusted = layout.table.name == "prices" and closes not in (None, TRADED)
            if is_adjusted and layout.table is table:
                layout = _of_vendor(layout, known.UNKNOWN)
            found.append(_with_constants(layout, sheet.said.set))
        elif sheet.head:
            others.append(sheet)
    if len(found) > 1 and found[0].sheet.delimiter is None:
        raise InputError(
            f"{found[0].sheet.name} and {found[1].sheet.name} both have the columns of "
            f"{table.name}, but only one sheet is read. Name the right sheet {table.name}. To use "
            f"both, save each as a file in a sub-folder named {table.name}."
            + found[0].sheet.said.block(sheet=found[0].sheet.name.rpartition(", sheet ")[2])
        )
    if found:
        return max(found, key=lambda layout: (len(layout.series[0].positions), len(layout.header)))
    if others:
        raise missing_columns(others, table, _given_by_name(table, file))
    return None


def _with_constants(layout: Layout, constants: dict[str, Cell]) -> Layout:
    series = [replace(each, constants=each.constants | constants) for each in layout.series]
    return replace(layout, series=series)


def _of_vendor(layout: Layout, vendor: known.Vendor) -> Layout:
    return _with_constants(
        replace(layout, table=vendor_table()), {"vendor": known.ALL.index(vendor)}
    )


def _given_by_name(table: Table, file: InputFile) -> list[str]:
    is_named = file.is_known or (file.own_id and table.name in _WIDE_TABLES)
    return [table.columns[0].name] if is_named else []


def _long(sheet: Sheet, table: Table, file: InputFile) -> Layout | None:
    """The layout with one record on each row. In a sub-folder, the file's name may give the id."""
    id_name = table.columns[0].name
    candidates = []
    for number, cells in sheet.head:
        header = header_of(cells)
        positions = match(header, table, sheet.said)
        has_id = id_name in positions or id_name in sheet.said.set
        if table.name == "prices" and not has_id and not file.is_known:
            positions |= _tickers_under_name(sheet, number, header)
        if positions and missing([*positions, *sheet.said.set], table) in (
            [],
            _given_by_name(table, file),
        ):
            candidates.append((number, header, _without_false_pairs(sheet, number, positions)))
            if len(candidates[-1][2]) > 1:
                break
    if not candidates:
        return None
    # A title row may happen to match one column's name. The first row to match two is the header.
    number, header, positions = max(candidates, key=lambda candidate: len(candidate[2]) > 1)
    constants: dict[str, Cell] = {} if id_name in positions else {id_name: file.own_id}
    layout = Layout(sheet, table, header, number, [Series(positions, constants)])
    layout = _with_vendor_columns(layout) if table.name == "prices" else layout
    check_names(sheet, number, header, layout.series[0].positions, layout.table)
    return layout


def _without_false_pairs(sheet: Sheet, row: int, positions: dict[str, int]) -> dict[str, int]:
    """Drop an exchange-rate column such as `from` or `units` if its values do not fit its name."""
    guessed = (positions.keys() & PAIR_COLUMNS) - {*sheet.said.columns.values()}
    if not guessed:
        return positions
    below = [header_of(cells) for _, cells in islice(sheet.rows_after(row), 20)]
    is_per_dollar = any(
        "perusd" in map(plain, cells) for number, cells in sheet.head if number == row
    )
    kept = dict(positions)
    for name, at in ((name, positions[name]) for name in guessed):
        fits = number_readings if name == "unit" else _CODE.fullmatch
        is_void = at == positions.get("currency") or (is_per_dollar and name == "quote")
        if is_void or not any(fits("".join(x[at : at + 1])) for x in below):
            del kept[name]
    return kept


def _tickers_under_name(sheet: Sheet, row: int, header: list[str]) -> dict[str, int]:
    """Use a column `Name` as the id, if all of its first values look like tickers."""
    at = next((at for at, name in enumerate(header) if plain(name) == "name"), None)
    at = None if at in sheet.said.ignores(header) else at
    below = [header_of(cells) for number, cells in sheet.head if number > row and at is not None]
    if at is not None and all(_TICKER.fullmatch("".join(each[at : at + 1])) for each in below):
        return {"security_id": at}
    return {}


def _with_vendor_columns(layout: Layout) -> Layout:
    """Add a vendor's columns of dividends, splits and other closes to a layout of prices.

    A table that has an id column, fits no known vendor, and has only a column of dividends or only
    one of splits is left as plain prices. Such a column may be a year's total or a running product,
    so it is reported as not read.
    """
    [series] = layout.series
    at = series.positions.get("volume")
    volumes = [header_of(cells[at : at + 1]) for _, cells in layout.sheet.head if at is not None]
    has_fractions = any(re.fullmatch(r"\d{4,}\.\d*[1-9]", "".join(each)) for each in volumes)
    is_stooqs = len(layout.header) == 6 and (has_fractions or _STOOQ_NAME.search(layout.sheet.name))
    vendor = known.find_vendor(layout.header, [known.STOOQ_FORM] if is_stooqs else [])
    positions, said = match(layout.header, vendor_table(), layout.sheet.said), layout.sheet.said
    is_told = bool(known.EXTRAS & said.positions(layout.header).keys())
    extras = {name: positions[name] for name in known.EXTRAS if name in positions}
    is_own = vendor is known.UNKNOWN and not is_told
    if is_own and not series.constants and "dividend" not in extras:
        extras.pop("split", None)
    if is_own and extras.keys() <= (set() if series.constants else {"dividend"}):
        return layout
    series = replace(series, positions=series.positions | extras)
    return _of_vendor(replace(layout, series=[series]), vendor)


def _actions_by_column(sheet: Sheet, table: Table, file: InputFile) -> Layout | None:
    """The layout of Yahoo's files of dates with dividends or splits, which may be under prices/."""
    if table.name not in ("prices", "corporate_actions"):
        return None
    actions = declaration.table("corporate_actions")
    own_id = sheet.said.set.get("security_id", file.own_id)
    for number, cells in sheet.head:
        header = header_of(cells)
        keys, found = (match(header, each, sheet.said) for each in (actions, vendor_table()))
        own: dict[str, Cell] = {} if "security_id" in keys else {"security_id": own_id}
        if (
            "ex_date" not in keys
            or "action_type" in {*keys, *sheet.said.set}
            or None in own.values()
        ):
            continue
        keys = {name: at for name, at in keys.items() if actions[name].key}
        series = [
            Series(keys | {term: found[kind]}, own | {"action_type": kind}, (term,))
            for kind, term in (("dividend", "amount"), ("split", "ratio"))
            if kind in found
        ]
        if series and not found.keys() & {"close", "adj_close", "volume"}:
            return Layout(sheet, actions, header, number, series, is_wide=True)
    return None


def _wide(sheet: Sheet, table: Table) -> Layout | None:
    """A column of dates, then one column per id."""
    if table.name not in _WIDE_TABLES or table.date is None or table.gap is None:
        return None
    columns = vendor_table().columns if table.name == "prices" else table.columns
    words = _BAR_WORDS.union(["adjclose"], *(column.plain_headers for column in columns))
    for index, (number, cells) in enumerate(sheet.head):
        header = header_of(cells)
        below = header_of(sheet.head[index + 1][1]) if index + 1 < len(sheet.head) else None
        positions = _without_false_pairs(sheet, number, match(header, table, sheet.said))
        at = positions.get(table.date.name)
        if at is None and below and header[0] == "":
            at = 0  # pandas leaves the corner empty.
        if at is None or (below and not date_readings("".join(below[at : at + 1]))):
            continue
        shared = {table.date.name: at} | {x: positions[x] for x in positions.keys() & {"base"}}
        others = {*shared.values(), *sheet.said.accounts_for(header)}
        ids = {place: name for place, name in enumerate(header) if name and place not in others}
        if sheet.said.positions(header).keys() - shared.keys():
            return None
        # LOW and OPEN are tickers; Low and open are not.
        if not ids or any(
            plain_header(name) in words and not (name.isupper() and len(name) <= 4)
            for name in ids.values()
        ):
            return None
        gap = table.gap.name
        series = [
            Series(shared | {gap: position}, {table.columns[0].name: name}, (gap,))
            for position, name in ids.items()
        ]
        return Layout(sheet, table, header, number, series, is_wide=True)
    return None


def _stacked(sheet: Sheet, table: Table) -> Layout | None:
    """yfinance's header: a level of fields and a level of tickers, in either order."""
    found = _two_levels(sheet) if table.name in _WIDE_TABLES else None
    if found is None or table.date is None or table.gap is None:
        return None
    levels, at, last = found
    fields, tickers = sorted(levels, key=lambda level: "Close" not in level)
    if "Close" not in fields:
        return None
    fields[at], tickers[at] = "Date", ""
    series, read = [], vendor_table() if table.name == "prices" else table
    for ticker in dict.fromkeys(filter(None, tickers)):
        own = [name if each == ticker else "" for name, each in zip(fields, tickers, strict=True)]
        positions = match(own, read, sheet.said) | {table.date.name: at}
        measures = (table.gap.name, "dividend", "split")
        series.append(Series(positions, {table.columns[0].name: ticker}, measures))
    header = [" ".join(pair).strip() for pair in zip(tickers, fields, strict=True)]
    layout = Layout(sheet, table, header, last, series, is_wide=True, fields=fields)
    if series and read is not table:
        return _of_vendor(layout, known.find_vendor(fields, [known.TWO_HEADER_ROWS]))
    return layout if series else None


def _two_levels(sheet: Sheet) -> tuple[list[list[str]], int, int] | None:
    """The two levels of a header, the position of the dates, and the header's last row."""
    top = [(number, header_of(cells)) for number, cells in sheet.head[:3]]
    if top and any(map(_PAIR.fullmatch, top[0][1])):
        pairs = [pair.groups() if (pair := _PAIR.fullmatch(n)) else (n, "") for n in top[0][1]]
        at = next((at for at, pair in enumerate(pairs) if not pair[1]), None)
        levels = [list(level) for level in zip(*pairs, strict=True)]
        return None if at is None else (levels, at, top[0][0])
    corner = [plain(cells[0]) for _, cells in top]
    if sorted(corner[:2]) != ["price", "ticker"] and corner != ["", "", "date"]:
        return None
    if len(top[0][1]) != len(top[1][1]):
        return None
    # A workbook merges the cells of a run, which leaves the name in the first alone.
    levels = [list(accumulate(cells, _own_or_left)) for _, cells in top[:2]]
    return levels, 0, top[2 if corner[2:] in (["date"], ["datetime"]) else 1][0]


def _own_or_left(left: str, own: str) -> str:
    return own or left
