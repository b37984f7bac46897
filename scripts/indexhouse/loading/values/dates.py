"""Reads a date in any of its usual forms."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    name[:length]: number
    for number, name in enumerate(_MONTH_NAMES.split(), start=1)
    for length in (3, 4, len(name))
} | {"mär": 3, "märz": 3, "mrz": 3, "mai": 5, "juni": 6, "juli": 7, "okt": 10, "dez": 12}
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
# The time and its zone are dropped, which keeps the local date.
_TIME = re.compile(
    r"(t|,?\s+)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?(\s*[ap]m)?(\s*[a-z]{1,4})?(\s*[+-]\d\d(:?\d\d)?)?$"
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:\.0|t\d{4,6}z?)?")
_YEAR_FIRST = re.compile(r"(\d{4})[-/. 年](\d\d?|[a-z]+)[-/. 月](\d\d?)日?")
_DAY_AND_NAME = re.compile(r"(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-zä]+)\.?,?[-/ ]?(\d{4}|\d\d)")
_NAME_AND_DAY = re.compile(r"([a-z]+)\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
_SERIAL = re.compile(r"([1-7]\d{4})([.,]\d+)?")
# Seconds since 1970, or their thousandths, millionths or billionths. It ends in 2033.
_EPOCH = re.compile(r"([3-9]\d{8}|1\d{9})(?:\d{3}){0,3}(?:\.\d+)?")

_IN_UTC = re.compile(r"(\d{4}-\d\d-\d\d[t ]\d\d:\d\d)[:.\d]* ?(z|utc|\+00(:?00)?)")

SERIAL_ZERO = date(1899, 12, 30)
NEW_YORK = "America/New_York"


@lru_cache(maxsize=50_000)
def date_readings(text: str, serial_zero: date = SERIAL_ZERO) -> dict[str, date]:
    """The date under each order (dmy, mdy, ymd) that gives one. Empty if the text is not a date.

    The forms include 2020-01-31, 20200131, 31/01/2020, 1/31/20, 31.01.2020, 31-Jan-2020, "January
    31, 2020", Excel's 43861, 2020年1月31日, and a Unix time in seconds to nanoseconds.

    A time and its offset are dropped, which keeps the local date. Two-digit years run from 1969 to
    2068.
    """
    if len(text) > 80:
        return {}
    text = _TIME.sub("", _WEEKDAY.sub("", text.strip().lower()))
    if match := _YEAR_LAST.fullmatch(text):
        first, separator, second, year = match.groups()
        found = {"dmy": _date(year, second, first), "mdy": _date(year, first, second)}
        if separator == "-" and len(year) == len(first) == 2:
            # 20-01-31 may well start with its year, so it must not pass as proof of day-first.
            found["ymd"] = _date(first, second, year)
        return {order: day for order, day in found.items() if day}
    day = None
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        day = _date(match[1], match[2], match[3])
    elif match := _DAY_AND_NAME.fullmatch(text):
        day = _date(match[3], match[2], match[1])
    elif match := _NAME_AND_DAY.fullmatch(text):
        day = _date(match[3], match[1], match[2])
    elif match := _SERIAL.fullmatch(text):
        day = serial_zero + timedelta(days=int(match[1]))
    elif match := _EPOCH.fullmatch(text):
        day = local_date(datetime.fromtimestamp(int(match[1]), UTC), None, NEW_YORK)
    return dict.fromkeys(("dmy", "mdy", "ymd"), day) if day else {}


def moment_of(text: str) -> datetime | None:
    """The instant that a count from 1970 or a stamp in UTC gives."""
    if match := _EPOCH.fullmatch(text):
        return datetime.fromtimestamp(int(match[1]), UTC)
    if match := _IN_UTC.fullmatch(text.lower()):
        with suppress(ValueError):
            return datetime.fromisoformat(match[1].upper()).replace(tzinfo=UTC)
    return None


def local_date(moment: datetime, said: str | None, market: str | None) -> date | None:
    """The trading date of an instant in UTC, or None if the user must give the time zone.

    The first rule that applies decides:

    1. If files.yml gives a zone (`said`), it is the date in that zone.
    2. 00:00 and 23:59 UTC keep their date, since programs write plain dates that way.
    3. If the market is one exchange, it is the date in that exchange's zone (`market`): 23:00 UTC
       on 3 March is 4 March in Sydney. But a time between 00:01 and 07:00 on the next local day is
       ambiguous, because no session runs then.
    4. Otherwise (the calendars `weekdays` and `prices`, or the user's own days), it is the date in
       New York. A time from 17:00 in New York, or from 11:00 UTC on a Sunday, is ambiguous, because
       it may belong to the next day's session further east.
    """
    if said:
        return moment.astimezone(ZoneInfo(said)).date()
    if (moment.hour, moment.minute) in ((0, 0), (23, 59)):
        return moment.date()
    local = moment.astimezone(ZoneInfo(market or NEW_YORK))
    if market:
        is_unclear = local.date() > moment.date() and time() < local.time() < time(7)
    else:
        is_unclear = local.hour >= 17 or (moment.isoweekday() == 7 and moment.hour >= 11)
    return None if is_unclear else local.date()


def in_order(text: str, order: str) -> date | None:
    """The date of three numbers, or of eight digits, whose order is known."""
    widths = "".join(r"(\d{4})" if part == "y" else r"(\d\d)" for part in order)
    match = re.fullmatch(r"(\d{4}|\d\d?)\D(\d\d?)\D(\d{4}|\d\d?)\D?", text) or re.fullmatch(
        widths, text
    )
    parts = dict(zip(order, match.groups(), strict=True)) if match else None
    return _date(parts["y"], parts["m"], parts["d"]) if parts else None


def _date(year: str, month: str, day: str) -> date | None:
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    try:
        return date(century + int(year), _MONTHS.get(month) or int(month), int(day))
    except ValueError:
        return None
