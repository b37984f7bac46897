"""A definition's scheduled reviews."""

from datetime import date, timedelta
from functools import cache

from ..days import Calendar, add_months, month_end, nth_weekday
from ..inputs import Row
from .values import section

ORDINALS = ("first", "second", "third", "fourth")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday")


@cache
def with_earlier_year(first, last):
    """A date before the first close must fall on its own day, and not on that close."""
    return Calendar(date(first.year - 1, 1, 1), last)


def day_of(calendar, phrase, month, effective_day=None):
    words = phrase.split()
    if words[-1] == "before":
        return effective_day - int(words[0])
    if words[0] == "previous":
        month, words = add_months(month, -1), words[1:]
    last = month_end(month.year, month.month)
    if words == ["month", "start"]:
        return calendar.on_or_after(month)
    if words == ["month", "end"]:
        return calendar.on_or_before(last)
    weekday = WEEKDAYS.index(words[1])
    if words[0] == "last":
        return calendar.on_or_before(last - timedelta((last.weekday() - weekday) % 7))
    count = ORDINALS.index(words[0]) + 1
    return calendar.on_or_before(nth_weekday(month.year, month.month, weekday, count))


def on_one_day(day):
    return Row(reference=day, weights=day, effective=day, selects=True)


def scheduled(market, definition):
    schedule = section(definition, "schedule")
    selecting = range(1, 13) if schedule.months == "all" else schedule.months or (3, 6, 9, 12)
    first, last = market.calendar[0], market.calendar[market.last_day]
    calendar = with_earlier_year(first, last)
    offset = calendar.on_or_before(first)
    reviews, month = [], first.replace(day=1)
    while month <= add_months(last, 2):
        if month.month in (*selecting, *(schedule.reweight_months or ())):
            effective = day_of(calendar, schedule.effective or "third friday", month)
            weights = day_of(calendar, schedule.weights or "0 days before", month, effective)
            reference = weights
            if schedule.reference:
                reference = day_of(calendar, schedule.reference, month, effective)
            assert reference <= weights <= effective, schedule
            if reference >= offset and weights - offset <= market.last_day:
                review = Row(
                    reference=reference - offset,
                    weights=weights - offset,
                    effective=effective - offset,
                    selects=month.month in selecting,
                )
                reviews.append(review)
        month = add_months(month, 1)
    return reviews
