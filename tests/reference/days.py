"""The NYSE calendar. A `day` is a position in the list of trading days; a `date` is a date."""

from bisect import bisect_left, bisect_right
from calendar import monthrange
from datetime import date, timedelta
from functools import cache

import exchange_calendars

MONDAY, FRIDAY = 0, 4


@cache
def add_months(start, months):
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))


def month_end(year, month):
    return date(year, month, monthrange(year, month)[1])


def nth_weekday(year, month, weekday, n):
    first = date(year, month, 1)
    return first + timedelta((weekday - first.weekday()) % 7 + 7 * (n - 1))


class Calendar:
    """Trading days from `first` until well after `last`, so that later dates can be scheduled."""

    def __init__(self, first, last):
        nyse = exchange_calendars.get_calendar("XNYS", start=first, end=date(last.year + 1, 12, 31))
        self.dates = [session.date() for session in nyse.sessions]
        self.early_closes = {session.date() for session in nyse.early_closes}
        self.unscheduled_closures = {closure.date() for closure in nyse.adhoc_holidays}

    def __getitem__(self, day):
        return self.dates[day]

    def on_or_before(self, when):
        return bisect_right(self.dates, when) - 1

    def on_or_after(self, when):
        return bisect_left(self.dates, when)

    def months_before(self, day, months):
        return self.on_or_before(add_months(self.dates[day], -months))
