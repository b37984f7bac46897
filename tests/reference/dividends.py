"""A stock's pattern of payments: which lie outside it, whether it is steady, a year's worth."""

from collections import defaultdict
from itertools import groupby, pairwise
from statistics import median

import numpy as np

from .days import add_months
from .facts import apart
from .inputs import Row
from .market import steady

YEAR = 365.25
EARLY, LATE = 0.75, 1.5  # usual intervals


def payments(market, security, day):
    """Every regular dividend through `day`, in that day's shares, with its age in days."""
    calendar, paid = market.calendar, market.dividend[security]
    return [
        Row(
            day=int(d),
            age=(calendar[day] - calendar[d]).days,
            amount=float(paid[d]) / market.split_factor(security, calendar[d], calendar[day]),
        )
        for d in np.flatnonzero(paid[: day + 1])
    ]


def is_over_twice(payment, norm):
    return norm is not None and steady(payment.amount / norm) > 2


def confirms(first, second):
    """Whether two payments in a row show a new level."""
    both_large = is_over_twice(first, first.norm) and is_over_twice(second, first.norm)
    return both_large and apart(first.amount, second.amount) <= 2


def mark_one_offs(paid):
    """Judges each payment by those before it, as on its ex-date."""
    for position, (before, payment) in enumerate(pairwise(paid), 1):
        earlier = paid[max(0, position - 4) : position]
        intervals = [p.interval for p in earlier if p.interval]
        payment["norm"] = median(p.amount for p in earlier)
        payment["interval"] = before.age - payment.age
        payment["is_early"] = payment.interval < EARLY * min(median(intervals or [0]), YEAR)
        is_large = is_over_twice(payment, payment.norm)
        payment["is_one_off"] = is_large and not confirms(before, payment)


def clear_confirmed(paid):
    """With hindsight, a payment that the next one confirms was no one-off."""
    for first, second in pairwise(paid):
        if confirms(first, second):
            first["is_one_off"] = False


def special_parts(market, part_of):
    """By day and security, the amount of a regular dividend that a family takes as special.

    `part_of` gives the special fraction of a one-off.
    """
    parts = defaultdict(dict)
    for security in market.securities:
        paid = payments(market, security, market.last_day)
        mark_one_offs(paid)
        for payment in paid:
            day = payment.day
            if payment.is_one_off and (security, day) not in market.probably_false:
                part = market.dividend[security][day] * part_of(payment)
                # Like any special dividend, it must leave the stock a price.
                if part and steady(part / market.previous[security][day]) < 1:
                    parts[day][security] = part
    return dict(parts)


def without_extras(paid, usual):
    """Leaves out each one-off without which the payments are on time."""

    def is_extra(position):
        since = paid[position - 1].age
        if position + 1 < len(paid):
            return since - paid[position + 1].age <= LATE * usual
        return paid[position].is_early and since <= LATE * usual

    return [payment for i, payment in enumerate(paid) if not (payment.is_one_off and is_extra(i))]


def instalments(counted, usual, previous):
    """Joins payments under half an interval apart. `previous` is the amount paid before them."""
    for payment in counted:
        if payment.is_one_off:
            yield Row(first_age=payment.age, age=payment.age, worth=payment.norm, is_cut=False)
    runs = []
    for before, payment in pairwise([None, *(p for p in counted if not p.is_one_off)]):
        if before is None or before.age - payment.age >= usual / 2:
            runs.append([])
        runs[-1].append(payment)
    alone = previous
    for run in runs:
        if len(run) == 1 or alone is None:
            alone = run[0].amount
        # A long run is cut up, or a move to small and frequent payments would never show.
        for _, part in groupby(run, lambda p, start=run[0].age: (start - p.age) // (LATE * usual)):
            ages, amounts = zip(*((p.age, p.amount) for p in part), strict=True)
            full = [amount for amount in amounts if steady(amount / alone) >= 0.995]
            worth = min(full) if full else min(sum(amounts), alone)
            is_cut = steady(worth / (previous or worth)) < 0.995
            yield Row(first_age=ages[0], age=ages[-1], worth=worth, is_cut=is_cut)
            previous = worth


def dividend_record(paid, when):
    """Whether three years of payments are consistent, and what a year of them comes to."""
    one_year, two_years, window, lead_in, four_years = (
        (when - add_months(when, -months)).days for months in (12, 24, 36, 42, 48)
    )
    mark_one_offs(paid)
    clear_confirmed(paid)
    ordinary = [payment for payment in paid if not payment.is_one_off]
    gaps = [a.age - b.age for a, b in pairwise(ordinary) if a.age < window]
    usual = min(median(gaps or [YEAR]), YEAR)
    counted = [payment for payment in without_extras(paid, usual) if payment.age < lead_in]
    previous = next((p.amount for p in reversed(ordinary) if p.age >= lead_in), None)
    record = [i for i in instalments(counted, usual, previous) if i.age < window]
    record.sort(key=lambda instalment: -instalment.age)

    is_cut = any(i.is_cut and i.first_age < window for i in record)
    ages = [i.age for i in record]
    waits = zip([window, *ages], [*(i.first_age for i in record), 0], strict=True)
    is_late = [since - until > LATE * usual for since, until in waits]
    # An annual payer's date drifts, so a payment in the year before the window counts as a year.
    years_paid = len({(age >= one_year) + (age >= two_years) for age in ages})
    years_paid += any(window <= payment.age < four_years for payment in paid)

    per_year = 12 if 27 <= usual <= 35 else max(1, round(YEAR / usual))
    latest = [i for i in record[-per_year:] if i.age <= YEAR + usual]
    if is_late[-1]:
        latest = [i for i in latest if i.age < one_year]
    return not is_cut and not any(is_late) and years_paid >= 3, sum(i.worth for i in latest)
