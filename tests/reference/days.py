"""Calendars. A `day` is a position in the list of trading days; a `date` is a date."""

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


def weekdays(first, last):
    dates = (first + timedelta(n) for n in range((last - first).days + 1))
    return [when for when in dates if when.weekday() <= FRIDAY]


class Calendar:
    """Trading days from `first` until well after `last`, so that later dates can be scheduled."""

    def __init__(self, first, last, name="XNYS", dates_with_closes=()):
        end = date(last.year + 1, 12, 31)
        self.name, self.early_closes, self.unscheduled_closures = name, set(), set()
        if name == "weekdays":
            self.dates = weekdays(first, end)
        elif name == "prices":
            self.dates = sorted(dates_with_closes)
            self.dates += weekdays(self.dates[-1] + timedelta(1), end)
        else:
            exchange = exchange_calendars.get_calendar(name, start=first, end=end)
            self.dates = [session.date() for session in exchange.sessions]
            self.early_closes = {session.date() for session in exchange.early_closes}
            self.unscheduled_closures = {closure.date() for closure in exchange.adhoc_holidays}

    def __getitem__(self, day):
        return self.dates[day]

    def on_or_before(self, when):
        return bisect_right(self.dates, when) - 1

    def on_or_after(self, when):
        return bisect_left(self.dates, when)

    def months_before(self, day, months):
        return self.on_or_before(add_months(self.dates[day], -months))
