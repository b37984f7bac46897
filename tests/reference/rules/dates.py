"""A definition's scheduled reviews."""

import re
from collections import Counter
from datetime import date, timedelta
from functools import cache

from ..days import Calendar, add_months, month_end, nth_weekday, weekdays
from ..inputs import Row
from .changes import Versions
from .lists import on_list_change
from .values import Refused, listed, section

ORDINALS = ("first", "second", "third", "fourth")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday")


@cache
def with_earlier_year(calendar, last):
    """A date before the first close must fall on its own day, and not on that close."""
    first = date(calendar[0].year - 1, 1, 1)
    dates = weekdays(first, calendar[0] - timedelta(1)) + calendar.dates
    return Calendar(first, last, calendar.name, dates)


def unmoved(words, month):
    """The date of a named day, whether or not the market is open."""
    if words[0] == "previous":
        month, words = add_months(month, -1), words[1:]
    last = month_end(month.year, month.month)
    if words[0] == "month":
        return month if words[1] == "start" else last
    weekday = WEEKDAYS.index(words[1])
    if words[0] == "last":
        return last - timedelta((last.weekday() - weekday) % 7)
    return nth_weekday(month.year, month.month, weekday, ORDINALS.index(words[0]) + 1)


def is_bare(phrase):
    return bool(re.fullmatch(r"\d+ days? before", phrase or ""))


def day_of(calendar, phrase, month, effective_day=None):
    words = phrase.split()
    if is_bare(phrase):
        return effective_day - int(words[0])
    if words[0].isdigit():
        steps = int(words[0]) if words[2] == "after" else -int(words[0])
        return day_of(calendar, " ".join(words[3:]), month) + steps
    if words[0] in WEEKDAYS:
        eve = unmoved(words[2:], month) - timedelta(1)
        return calendar.on_or_before(
            eve - timedelta((eve.weekday() - WEEKDAYS.index(words[0])) % 7)
        )
    move = calendar.on_or_after if words[-1] == "start" else calendar.on_or_before
    return move(unmoved(words, month))


def on_one_day(day):
    return Row(reference=day, weights=day, effective=day, selects=True)


def from_start(reviews, day):
    """The review that takes effect on the day, or one that is added, and those after it."""
    first = next((Row(r, selects=True) for r in reviews if r.effective == day), on_one_day(day))
    return [first, *(review for review in reviews if review.effective > day)]


def monthly(calendar, schedule, first, last):
    selecting = range(1, 13) if schedule.months == "all" else listed(schedule.months)
    selecting = selecting or (3, 6, 9, 12)
    reweighting = schedule.reweight_months
    reweighting = range(1, 13) if reweighting == "all" else listed(reweighting)
    month = add_months(first.replace(day=1), -2)
    while month <= add_months(last, 2):
        if month.month in (*selecting, *reweighting):
            effective = day_of(calendar, schedule.effective or "third friday", month)
            weights = day_of(calendar, schedule.weights or "0 days before", month, effective)
            reference = weights
            if schedule.reference:
                reference = day_of(calendar, schedule.reference, month, effective)
            yield Row(
                reference=reference,
                weights=weights,
                effective=effective,
                selects=month.month in selecting,
                cases=["review is outside its month"] * (calendar[effective].month != month.month),
            )
        month = add_months(month, 1)


def unnamed(schedule, effective, case):
    """A review that belongs to no month."""
    weights = effective - (int(schedule.weights.split()[0]) if is_bare(schedule.weights) else 0)
    reference = weights
    if is_bare(schedule.reference):
        reference = effective - int(schedule.reference.split()[0])
    return Row(
        reference=reference, weights=weights, effective=effective, selects=True, cases=[case]
    )


def recurring(calendar, schedule, first, last):
    for when in weekdays(first, add_months(last, 2)) if schedule.every != "day" else calendar.dates:
        if schedule.every == "day" or WEEKDAYS[when.weekday()] == schedule.every:
            day = calendar.on_or_before(when)
            case = "daily" if schedule.every == "day" else "weekly"
            yield unnamed(schedule, day, f"{case} review{' moves' * (calendar[day] != when)}")


def under(rules, calendar, first, last, list_changes):
    """By effective day, all the reviews that these rules would give; and the days skipped."""
    schedule = section(rules, "schedule")
    regular = (recurring if schedule.every else monthly)(calendar, schedule, first, last)
    found = {review.effective: review for review in regular}
    days = {calendar.on_or_before(when) for when in listed(schedule.skip)}
    skipped = [found.pop(day) for day in days & found.keys()]
    added = [(calendar.on_or_before(when), "added review") for when in listed(schedule.also)]
    for day, case in added + [(day - 1, "list brings a review") for day in list_changes]:
        if day in found:
            kind = "selection" if found[day].selects else "reweighting"
            found[day] = Row(found[day], selects=True, cases=[f"review falls on a {kind}"])
        else:
            found[day] = unnamed(schedule, day, case)
            found[day].cases.extend(["review on a skipped day"] * (day in days))
    return list(found.values()), skipped


def scheduled(market, definition, lists=None, seen=None):
    """Each version of the rules gives the reviews that take effect in its span."""
    seen = Counter() if seen is None else seen
    first, last = market.calendar[0], market.calendar[market.last_day]
    calendar = with_earlier_year(market.calendar, last)
    offset, reviews = calendar.on_or_before(first), []
    for version in Versions(definition):
        changes = ()
        if on_list_change(version.rules) == "review":
            changes = lists.change_days(section(version.rules, "universe").list)
        given, skipped = under(version.rules, calendar, first, last, [d + offset for d in changes])
        for review in given + skipped:
            if not version.since <= calendar[review.effective] < version.until:
                continue
            if not review.reference <= review.weights <= review.effective:
                raise Refused(f"The dates of {calendar[review.effective]} are out of order")
            days = {key: review[key] - offset for key in ("reference", "weights", "effective")}
            if any(review is each for each in skipped):
                seen[f"{'selection' if review.selects else 'reweighting'} is skipped"] += 1
            elif days["reference"] >= 0 and days["weights"] <= market.last_day:
                reviews.append(Row(review, **days))
    return sorted(reviews, key=lambda review: review.effective)
