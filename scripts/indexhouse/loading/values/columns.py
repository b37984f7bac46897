"""Reads whole columns, so that each has one date order and one decimal mark.

The convention comes from the first of these that gives one:

1. files.yml.
2. The first value that can be read in only one way, in this column or else in another column of the
   same type. For example, 31/01/2020 shows that 03/04/2020 is 3 April.
3. --date-order or --decimal. These come after the content so that one folder can mix conventions.
4. A safe presumption: see `ColumnReader._presumed`.

If none does, the load stops and asks.
"""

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
        self._grounds = f"{said.home} says that the file is" if self._convention else ""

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
                "was converted to a date by the spreadsheet, but the column's dates after the "
                "12th of a month are still text. The spreadsheet has probably swapped day and "
                f"month, so this may really be {cell:%Y-%d-%m}. Use the file that the workbook "
                "was made from."
            )
        if data_type == "date":
            return self._local(cell, value).isoformat()
        if data_type == "int":
            if value != int(value) or abs(value) >= 2**31:
                fault = "is not a whole number" if value != int(value) else "is too large"
                raise Unreadable(f"{fault}. Correct it, or leave the cell empty.")
            return int(value)
        if self.is_in_percent and not has_percent_sign(cell):
            return value / 100
        if self._has_percent and value > 1 and not has_percent_sign(cell):
            raise Unreadable(
                "has no % sign, but other values in the column have one, so it would be read as "
                f"{value * 100:,.6g}%. If it means {value:g}%, add the sign."
            )
        return value

    def _local(self, cell: Cell, written: date) -> date:
        """The trading date of a cell that may be a UTC timestamp. `written` is its date as written.

        On the NYSE's calendar, a time that ends in Z keeps its written date. On any other, or with
        a `time_zone` in files.yml, `local_date` decides. Where that finds the date ambiguous, a
        time before 11:00 UTC keeps its written date, and for a later time the load stops and asks
        for the zone.
        """
        said, market = self.sheet.said, self.options.market_zone
        if not (said.has_zone(self.options) and (moment := moment_of(as_text(cell)))):
            return written
        if day := local_date(moment, said.time_zone, market):
            return day
        if moment.hour < 11 and written == moment.date():
            return written
        raise Unreadable(
            f"is {moment:%Y-%m-%d %H:%M} in UTC, and its trading date depends on the exchange's "
            "time zone. Set `calendar` in market.yml to the code of the exchange, or write plain "
            "dates in the file." + said.block(time_zone=zone_of(self.options.currency))
        )

    def _choose(self, cell: Cell, found: dict[str, Any]) -> Any:
        if not found:
            raise Unreadable(self._expected())
        if len(found) > 1 and len(set(found.values())) == 1:
            return next(iter(found.values()))
        if self._convention is None:
            self._convention = self._from_content() or self._presumed(as_text(cell))
        if self._convention is None:
            raise self._ambiguous(found)
        if self._convention not in found:
            grounds = self._grounds or "the rest of the column is"
            raise Unreadable(
                f"is not {_WORDS[self._convention]}, but {grounds}. Write the whole column in the "
                "same way."
            )
        return found[self._convention]

    def _ambiguous(self, found: dict[str, Any]) -> Unreadable:
        key = "date_order" if self.column.data_type == "date" else "decimal"
        flag = "--" + key.replace("_", "-")
        meanings = {name: as_text(value) for name, value in found.items()}
        choices = [f"{flag} {name} for {text}" for name, text in meanings.items() if name != "ymd"]
        year_first = " If the year is first, set `date_order: ymd` in files.yml." * ("ymd" in found)
        first, *others = found
        entry = self.sheet.said.block(**{key: first}).removesuffix("\n")
        return Unreadable(
            f"could be {' or '.join(dict.fromkeys(meanings.values()))}, and no other value in the "
            f"file shows which. Pass {', or '.join(choices)}.{year_first}"
            + (entry and f"{entry}  # Only a guess. It may be {' or '.join(others)}.\n")
        )

    def _from_content(self) -> str | None:
        """The convention of the first cell that only one convention can read."""
        for row, cell in self.witnesses():
            found = readings(cell, self.column, self.sheet.serial_zero)
            if len(found) == 1:
                self._grounds = f"{shown(cell)} in row {row} is"
                return next(iter(found))
        return None

    def _presumed(self, text: str) -> str | None:
        """The convention for a file whose content does not show one, or None to ask the user.

        Dates with dots are day-first unless --date-order says otherwise. The number 1,234 always
        needs --decimal. The number 1.234 needs it only between semicolons, since that delimiter is
        usual where the point separates thousands.
        """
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
    """Whether a spreadsheet has converted the dates with day and month swapped.

    One that expects the month first turns 02/01/2020 into 1 February, but leaves 31/01/2020 as
    text. So the sign is a column in which every true date is on or before the 12th, and the rest
    are text.
    """
    real = [cell for cell in cells if isinstance(cell, date)]
    if len(real) == len(cells) or not any(day.day != day.month for day in real):
        return False
    written = [date_readings(cell) for cell in cells if isinstance(cell, str) and cell]
    return (
        bool(written)
        and all(day.day <= 12 for day in real)
        and all(len(found) == 1 for found in written)
    )
