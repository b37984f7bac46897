"""Reads whole columns, so that one order of dates and one decimal mark hold for each."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from indexhouse.loading.declaration import Column
from indexhouse.loading.formats.sheet import Cell, Percent, Sheet
from indexhouse.loading.options import ReadOptions
from indexhouse.loading.values.cells import Unreadable, as_text, is_missing, read_word, readings
from indexhouse.loading.values.currencies import zone_of
from indexhouse.loading.values.dates import date_readings, in_order, local_date, moment_of
from indexhouse.loading.values.names import shown

_WORDS = {
    "dmy": "day-first",
    "mdy": "month-first",
    "ymd": "year-first",
    "point": "written with a decimal point",
    "comma": "written with a decimal comma",
}


@dataclass
class ColumnReader:
    column: Column
    sheet: Sheet
    options: ReadOptions
    # The row number and cell of each of this column's values, then of the file's similar columns.
    witnesses: Callable[[], Iterator[tuple[int, Cell]]]
    # Whether the header says so, as in `Weight (%)`.
    is_in_percent: bool = False
    _convention: str | None = None
    _grounds: str = ""
    _has_percent: bool = False
    _is_half_converted: bool = False
    _known: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        said = self.sheet.said
        self._convention = said.date_order if self.column.data_type == "date" else said.decimal
        self._grounds = f", as {said.home} says" if self._convention else ""

    def read_all(self, cells: Sequence[Cell]) -> list[Any]:
        if self.sheet.delimiter is None:
            self._has_percent |= self.column.unit == "fraction" and any(
                map(has_percent_sign, cells)
            )
            self._is_half_converted = self.column.data_type == "date" and _is_half_converted(cells)
            return [self.read(cell) for cell in cells]
        if self.column.data_type == "double":
            with suppress(ValueError):
                return self._plain_numbers(cells)
        if len(self._known) > 100_000:
            self._known.clear()
        for text in dict.fromkeys(cells):
            if text not in self._known:
                self._known[text] = self.read(text)
        return [self._known[text] for text in cells]

    def _plain_numbers(self, cells: Sequence[str]) -> list[float | None]:
        """The quick way for text with nothing but digits and a decimal mark."""
        joined = "".join(cells)
        self._has_percent |= self.column.unit == "fraction" and "%" in joined
        if self._has_percent or self.is_in_percent or any(each in joined for each in "nN_"):
            raise ValueError
        if "." in joined or "," in joined:
            for cell in cells:
                if self._convention:
                    break
                self.read(cell)
        if self._convention != "comma":
            return [float(cell) if cell else None for cell in cells]
        if "." in joined:
            raise ValueError
        return [float(cell.replace(",", ".")) if cell else None for cell in cells]

    def read(self, cell: Cell) -> Any:
        data_type = self.column.data_type
        if data_type in ("string", "boolean"):
            return read_word(cell, self.column)
        if is_missing(cell):
            return None
        found = readings(cell, self.column, self.sheet.serial_zero)
        order = self.sheet.said.date_order
        if data_type == "date" and order and order not in found:
            found = {order: day} if (day := in_order(as_text(cell), order)) else found
        value = self._choose(cell, found)
        if self._is_half_converted and isinstance(cell, date):
            raise Unreadable(
                "is a real date, but dates after the 12th are text, so the spreadsheet has "
                "probably swapped day and month. Use the file that the workbook was made from."
            )
        if data_type == "date":
            return self._local(cell, value).isoformat()
        if data_type == "int":
            if value != int(value) or abs(value) >= 2**31:
                raise Unreadable("is not a small whole number. Correct it, or leave it empty.")
            return int(value)
        if self.is_in_percent and not has_percent_sign(cell):
            return value / 100
        if self._has_percent and value > 1 and not has_percent_sign(cell):
            raise Unreadable("has no % sign, but others in the column do. Write them all one way.")
        return value

    def _local(self, cell: Cell, written: date) -> date:
        said, market = self.sheet.said, self.options.market_zone
        if not (said.has_zone(self.options) and (moment := moment_of(as_text(cell)))):
            return written
        if day := local_date(moment, said.time_zone, market):
            return day
        if moment.hour < 11 and written == moment.date():
            return written
        raise Unreadable(
            f"is {moment:%Y-%m-%d %H:%M} in UTC, whose date depends on the time zone. Give its "
            "exchange's calendar in market.yml."
            + said.block(time_zone=zone_of(self.options.currency))
        )

    def _choose(self, cell: Cell, found: dict[str, Any]) -> Any:
        if not found:
            raise Unreadable(self._expected())
        if len(found) > 1 and len(set(found.values())) == 1:
            return next(iter(found.values()))
        if self._convention is None:
            self._convention = self._from_content() or self._presumed(as_text(cell))
        if self._convention is None:
            is_date = self.column.data_type == "date"
            key, choices = ("date_order", "dmy mdy") if is_date else ("decimal", "point comma")
            flag = "--" + key.replace("_", "-")
            raise Unreadable(
                f"could be {' or '.join(map(str, dict.fromkeys(found.values())))}, and nothing in "
                f"the file decides. Pass {' or '.join(f'{flag} {x}' for x in choices.split())}."
                + self.sheet.said.block(**{key: choices.split()[0]})
            )
        if self._convention not in found:
            raise Unreadable(
                f"is not {_WORDS[self._convention]}{self._grounds}. Write the whole column one way."
            )
        return found[self._convention]

    def _from_content(self) -> str | None:
        """The convention of the first cell that only one convention can read."""
        for row, cell in self.witnesses():
            found = readings(cell, self.column, self.sheet.serial_zero)
            if len(found) == 1:
                self._grounds = f", as {shown(cell)} in row {row} is"
                return next(iter(found))
        return None

    def _presumed(self, text: str) -> str | None:
        if self.column.data_type == "date":
            # No country writes the month first with dots.
            return self.options.date_order or ("dmy" if "." in text[:3] else None)
        if "," in text or self.sheet.delimiter == ";":
            return self.options.decimal
        # Where commas part the fields, 1.234 is not a thousand.
        return "point" if self.sheet.delimiter == "," else self.options.decimal or "point"

    def _expected(self) -> str:
        if self.column.data_type == "date":
            return "is not a date. Write it like 2020-01-31."
        if self.column.unit == "ratio":
            return "is not a ratio. Write it like 2, 2:1 or 2-for-1, in a cell formatted as text."
        return "is not a number. Write it like 1234.5, or leave the cell empty."


def has_percent_sign(cell: Cell) -> bool:
    return isinstance(cell, Percent) or (isinstance(cell, str) and "%" in cell)


def _is_half_converted(cells: Sequence[Cell]) -> bool:
    """A spreadsheet set to the other order converts 02/01/2020 wrongly and leaves 31/01/2020."""
    real = [cell for cell in cells if isinstance(cell, date)]
    if len(real) == len(cells) or not any(day.day != day.month for day in real):
        return False
    written = [date_readings(cell) for cell in cells if isinstance(cell, str) and cell]
    return (
        bool(written)
        and all(day.day <= 12 for day in real)
        and all(len(found) == 1 for found in written)
    )
