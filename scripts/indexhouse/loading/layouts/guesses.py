"""Words the error for a missing column, with a guess at the entry that files.yml needs."""

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import PurePath
from typing import Any

from indexhouse.console import first_few
from indexhouse.errors import InputError
from indexhouse.loading.declaration import Column, Table
from indexhouse.loading.formats.sheet import Sheet
from indexhouse.loading.layouts.headers import (
    header_of,
    header_place,
    match,
    missing,
    names_adjusted_close,
)
from indexhouse.loading.values.cells import is_missing
from indexhouse.loading.values.currencies import is_currency
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.names import nearest, plain, shown
from indexhouse.loading.values.numbers import number_readings

# A file tends to hold one of these, and so to have no column for it.
_LISTS = ("universe_id", "basket_id", "portfolio_id", "strategy_id", "scheme", "metric")
_CLOSE = re.compile("clos|last|收盘|收盤|終値|종가|schluss|cierre|cl[oô]ture|fechamento", re.I)
_SCALED = re.compile(
    r"thousand|illion|(\b|_)(000s?|mn|mm|mln|mio|bn|bln)\b|"
    r"[(\[]\W?[kmb][)\]]|[ _][kmb]$|[万千億亿]",
    re.I,
)


def missing_columns(sheets: list[Sheet], table: Table, given: list[str]) -> InputError:
    def likeness(sheet: Sheet, number: int, header: list[str]) -> tuple[int, ...]:
        words = sum(kind_of([name]) == "string" for name in header)
        return len(match(header, table, sheet.said)), words, -number

    sheet, row, header = max(
        ((sheet, number, header_of(cells)) for sheet in sheets for number, cells in sheet.head),
        key=lambda each: likeness(*each),
    )
    positions = match(header, table, sheet.said)
    absent = missing([*positions, *given, *sheet.said.set], table)
    subject = "the required columns {} are" if absent[1:] else "the required column {} is"
    start = f"{header_place(sheet, row)}: {subject.format(', '.join(absent))} missing. "
    start += f"The header has {first_few([*map(shown, header)], 20)}. "
    if not positions and any(kind_of([name]) in ("date", "double") for name in header):
        return InputError(f"{start}These look like data, so add a row of column names above them.")
    taken = {*positions.values(), *sheet.said.accounts_for(header)}
    below = [header_of(cells) for _, cells in islice(sheet.rows_after(row), 200)]
    unused = {
        name: kind_of([cells[at] for cells in below if at < len(cells)])
        for at, name in enumerate(header)
        if name and at not in taken
    }
    titles = [each for number, cells in sheet.head if number < row for each in header_of(cells)]
    entry: dict[str, Any] = {}
    others = [name for name, kind in unused.items() if kind != "date"]
    if table.date and table.gap and others and all(_is_ticker(x, unused[x]) for x in others):
        # It is a wide table, and lacks at most a name for its dates.
        absent = [name for name in absent if name == table.date.name] or absent
    # The date and the number go first, since any column could be an id.
    for column in sorted((table[name] for name in absent), key=lambda x: x.data_type == "string"):
        if found := _header_for(column, unused):
            entry.setdefault("columns", {})[found] = column.name
            del unused[found]
        else:
            entry.setdefault("set", {})[column.name] = _value_for(column, sheet, titles)
    advice = (
        f"Add {'each' if absent[1:] else 'the'} column, or rename the one that holds its values."
    )
    for title, name in list(entry.get("columns", {}).items()):
        if names_adjusted_close({title: name}):
            advice = (
                f"{shown(title)} is an adjusted close, which is used only if files.yml says so. "
                "Add a column named close with the prices as traded."
            )
            entry["closes"] = "adjusted"
        elif name == "close" and (codes := list(filter(is_currency, re.findall(r"\w+", title)))):
            entry.setdefault("set", {})["currency"] = codes[0]
        elif name == "per_usd" and re.match("(usd|dollars?)per", plain(title)):
            entry["quote"] = "usd_per_unit"
        elif _SCALED.search(title):
            return InputError(
                f"{start}{shown(title)} seems to hold it in thousands, millions or the like. "
                "Multiply the values out, so that 12 million is 12000000, and rename the column "
                f"{name}."
            )
    if table.name == "baskets" and {"weight", "shares"} <= positions.keys():
        advice += (
            " If this is a fund's list of holdings, use `indexhouse import holdings`, which also "
            "leaves out the fund's cash."
        )
        entry["ignore"] = [header[positions["weight"]]]
    return InputError(start + advice + sheet.said.block(**entry))


def kind_of(cells: Sequence[str]) -> str | None:
    """The type that most of these cells have: date, double or string."""
    kinds = [_kind(text) for text in cells if not is_missing(text)]
    return max(("string", "double", "date"), key=kinds.count) if kinds else None


def _kind(text: str) -> str:
    is_number = bool(number_readings(text, "percent"))
    if date_readings(text) and (not is_number or re.fullmatch(r"(19|20)\d{6}", text)):
        return "date"
    # A code such as 000001 is no number.
    return "double" if is_number and not re.match(r"0\d", text) else "string"


def _is_ticker(title: str, kind: str | None) -> bool:
    is_word = _CLOSE.search(title) or title in ("PX", "PRC", "RATE", "PRICE", "VALUE", "LEVEL")
    return kind == "double" and bool(re.fullmatch(r"[A-Z\d.^-]{1,9}", title)) and not is_word


def _header_for(column: Column, unused: dict[str, str | None]) -> str | None:
    like = nearest(column.name, unused)
    if like or column.name in _LISTS:
        return like
    fitting = [name for name, kind in unused.items() if kind == column.data_type]
    if column.data_type == "double":
        # The previous close is the usual trap.
        closes = [
            name
            for name in fitting
            if _CLOSE.search(name) and not re.search("(?i)prev|前|昨", name)
        ]
        fitting = sorted(closes, key=lambda name: "clos" not in name.lower()) or fitting
    # Ids and dates may be written as plain numbers.
    numbers = [name for name, kind in unused.items() if kind == "double"]
    if column.data_type == "date":
        numbers = [name for name in numbers if re.search("(?i)date|time|day|stamp|epoch", name)]
    return next(iter(fitting or numbers), None)


def _value_for(column: Column, sheet: Sheet, titles: list[str]) -> str:
    """A guess at the value for `set`, or an empty text that the user must fill in."""
    stem = PurePath(sheet.said.name).name.partition(".")[0]
    if column.data_type == "date":
        found = filter(None, map(date_readings, [*titles, *re.findall(r"\d[\d-]{7,9}", stem)]))
        return next((str(day) for readings in found for day in readings.values()), "")
    # A file named dividends.csv gives the action_type dividend.
    if named := column.spellings.get(plain(stem).removesuffix("s")):
        return named
    return stem.upper() if column.key and not column.needs else ""
