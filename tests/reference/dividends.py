"""Hedged Dividend's view of a stock's payments: whether they are steady, and a year's worth."""

from itertools import groupby, pairwise
from statistics import median

import numpy as np

from .days import add_months
from .facts import apart
from .inputs import Row
from .market import steady

YEAR = 365.25
LATE = 1.5  # usual intervals


def payments(market, security, day):
    """Every regular dividend through `day`, in that day's shares, with its age in days."""
    calendar, paid = market.calendar, market.dividend[security]
    return [
        Row(
            age=(calendar[day] - calendar[d]).days,
            amount=float(paid[d]) / market.split_factor(security, calendar[d], calendar[day]),
        )
        for d in np.flatnonzero(paid[: day + 1])
    ]


def mark_one_offs(paid):
    """A one-off is over twice its norm, and is not one of two in a row that show a new level."""

    def is_over_twice(payment, norm):
        return norm is not None and steady(payment.amount / norm) > 2

    for position, payment in enumerate(paid[1:], 1):
        payment["norm"] = median(p.amount for p in paid[max(0, position - 4) : position])
        payment["is_one_off"] = is_over_twice(payment, payment.norm)
    for first, second in pairwise(paid):
        both_large = is_over_twice(first, first.norm) and is_over_twice(second, first.norm)
        if both_large and apart(first.amount, second.amount) <= 2:
            first["is_one_off"] = second["is_one_off"] = False


def without_extras(paid, usual):
    """Leaves out each one-off whose neighbours are on time without it."""
    ages = [payment.age for payment in paid]
    next_ages = ages[1:] + [age - usual for age in ages[-1:]]
    return [
        payment
        for i, payment in enumerate(paid)
        if not (payment.is_one_off and ages[i - 1] - next_ages[i] <= LATE * usual)
    ]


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
