"""Recognises rows that are plainly not data: a total, a note, a row of units, a live quote."""

import re
from collections.abc import Callable, Sequence

from indexhouse.loading.formats.sheet import Cell
from indexhouse.loading.layouts.layout import Layout
from indexhouse.loading.values.cells import as_text, is_missing
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.numbers import number_readings

_SUMMARY = re.compile(
    r"(grand |sub-?)?totals?\b.*|(sum|average|avg|mean|highest|lowest|change|difference)(:.*)?",
    re.I,
)
_PROSE = re.compile(
    r"^[*#†©]|^\(\d+ rows?\)|^(?i:disclaimer|notes?|source)$|[^\W\d]{2}[:,.]? +\S*[^\W\d]{2}|^\w+:|://"
)
_UNIT = re.compile(r"[(\[]?(usd|us\$|\$|%|shares|yyyy.?mm.?dd)[)\]]?", re.I)
_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d)? ?([ap]m)?( [a-z]{2,3})?|live|today|now", re.I)
_TIME_OF_DAY = re.compile(r"[ T](09|1\d):\d\d(?!.*[AP]M)")


def no_data_test(layout: Layout) -> Callable[[Sequence[Cell], Sequence[Cell]], bool]:
    """A function that says whether a row is not data, given the row before it.

    It applies only to tables whose rows need a date. It is strict, because a row with a mistyped
    date must stop the load rather than be dropped. A live quote is a row with a time in place of
    its date. It can also be a row with a time of day, after rows of the same security that have
    none, if that time is before 16:00 or the date repeats the previous row's.
    """
    column, positions = layout.table.date, layout.series[0].positions
    at = positions.get(column.name) if column and column.required else None
    if at is None:
        return lambda cells, before: False
    timed = [
        cells
        for _, cells in layout.sheet.head
        if _TIME_OF_DAY.search(" ".join(map(str, cells[at : at + 1])))
    ]
    has_whole_days = layout.table.name == "prices" and len(timed) <= 1
    id_at = positions.get("security_id")

    def is_no_data(cells: Sequence[Cell], before: Sequence[Cell]) -> bool:
        written = str(cells[at]) if at < len(cells) else ""
        if not date_readings(written):
            return _is_remark([text for text in map(as_text, cells) if text], written)
        time = len(written) > 10 and has_whole_days and _TIME_OF_DAY.search(written)
        if (
            not time
            or len(before) < len(cells)
            or (id_at is not None and before[id_at] != cells[id_at])
        ):
            return False
        earlier = str(before[at])
        is_again = date_readings(earlier) == date_readings(written)
        return not _TIME_OF_DAY.search(earlier) and (time[1] < "16" or is_again)

    return is_no_data


def _is_remark(texts: list[str], in_place_of_date: str) -> bool:
    if not texts or any(date_readings(text) and not number_readings(text) for text in texts):
        return False
    # SUM is a ticker.
    is_summary = _SUMMARY.fullmatch(texts[0]) and not (texts[0].isupper() and len(texts[0]) < 5)
    if is_summary or all(map(is_missing, texts)) or _CLOCK.fullmatch(in_place_of_date.strip()):
        return True
    is_note = _PROSE.search(texts[0]) or any(map(_UNIT.fullmatch, texts))
    return bool(is_note) and not any(map(number_readings, texts))
