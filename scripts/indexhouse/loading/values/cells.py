"""Reads one cell as its column's type."""

import math
import re
from datetime import date, datetime
from typing import Any

from indexhouse.loading.declaration import Column
from indexhouse.loading.formats.sheet import Cell, Percent
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.names import plain, unknown
from indexhouse.loading.values.numbers import number_readings

# No ticker looks like these. NA and NONE might be one, so they are missing only outside ids.
_NO_ID = {"", "n/a", "#n/a", "#n/a n/a", "<na>", "null", "\\n", ".", "-", "--", "\u2013", "\u2014"}
_NO_VALUE = _NO_ID | {"na", "n.a.", "none", "nat", "nan"}
_BOOLEANS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "x"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "0.0"), False),
}
_PADDING = " \t\r\n\u00a0\u2009\u202f\u3000\u200b\ufeff"
# How a CSV file keeps Excel from dropping leading zeros.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


class Unreadable(Exception):
    """A cell cannot be read. The text completes a sentence that starts with the cell's value."""


def as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        text = cell.strip(_PADDING)
        return match[1] if (match := _TEXT_FORMULA.fullmatch(text)) else text
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, datetime):
        return cell.date().isoformat()
    return str(cell).removesuffix(".0")


def is_missing(cell: Cell) -> bool:
    """Whether the cell is empty or holds a marker such as NA, #N/A, NaN, null, None, `.` or `-`."""
    return as_text(cell).lower() in _NO_VALUE if isinstance(cell, str) else bool(cell != cell)


def read_word(cell: Cell, column: Column) -> str | bool | None:
    """Read a cell of a text or boolean column.

    An id is kept as typed, so NA, TRUE, 001690 and 30303E102 are all ids. An id that a spreadsheet
    has turned into a date or a number such as 3.03E+106 cannot be recovered, and is rejected. In a
    column of labels, NA and None are labels rather than missing values.
    """
    text = as_text(cell)
    if column.is_id:
        if isinstance(cell, date) or (isinstance(cell, float) and not text.isdigit()):
            raise Unreadable(
                "is stored as a number or a date, but an id must be text. A spreadsheet may have "
                "converted it. Format the column as text, and enter the id again."
            )
        is_absent = text == "" if column.required else text.lower() in _NO_ID
        return None if is_absent else text
    is_label = column.is_label and text.lower() in ("na", "none")
    if is_missing(cell) and not (column.required and text) and not is_label:
        return None
    if column.data_type == "boolean":
        if text.lower() not in _BOOLEANS:
            raise Unreadable("is not true or false. Write true, false, Y, N, 1 or 0.")
        return _BOOLEANS[text.lower()]
    if spelled := column.spellings.get(plain(text)):
        return spelled
    if column.values and not column.others:
        fault = unknown(column.name.replace("_", " "), text, column.values)
        own = " Sectors of your own go in the table classifications, under a scheme that you name."
        raise Unreadable(fault + own * (column.name == "sector"))
    return {"upper": text.upper(), "lower": text.lower()}.get(column.others or "", text)


def readings(cell: Cell, column: Column, serial_zero: date) -> dict[str, Any]:
    """A cell of a date or number column, under each convention that can read it."""
    if column.data_type == "date":
        return date_readings(as_text(cell), serial_zero)
    if isinstance(cell, str):
        text = as_text(cell)
        return number_readings(
            text.upper().strip("Q") if column.data_type == "int" else text, column.unit
        )
    if isinstance(cell, bool) or not isinstance(cell, int | float) or not math.isfinite(cell):
        return {}
    in_percent = isinstance(cell, Percent) and column.unit == "percent"
    return dict.fromkeys(("point", "comma"), round(cell * 100, 12) if in_percent else float(cell))
