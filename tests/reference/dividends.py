"""Hedged Dividend's view of a stock's payments: whether they are steady, and a year's worth."""

from itertools import pairwise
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


def dividend_record(paid, when):
    """Whether three years of payments are consistent, and what a year of them comes to."""
    years = [(when - add_months(when, -12 * n)).days for n in (1, 2, 3, 4)]
    window = years[2]
    mark_one_offs(paid)
    ordinary = [payment for payment in paid if not payment.is_one_off]
    gaps = [a.age - b.age for a, b in pairwise(ordinary) if a.age < window]
    usual = min(median(gaps or [YEAR]), YEAR)
    counted = [payment for payment in without_extras(paid, usual) if payment.age < window]

    is_cut = any(
        steady(b.amount / a.amount) < 0.995 for a, b in pairwise(ordinary) if b.age < window
    )
    ages = [payment.age for payment in counted]
    is_late = [earlier - later > LATE * usual for earlier, later in pairwise([window, *ages, 0])]
    # An annual payer's date drifts, so its last payment before the window can supply a year.
    just_before = [payment.age for payment in paid if window <= payment.age < years[3]][-1:]
    years_paid = {sum(age >= year for year in years) for age in just_before + ages}

    a_year = 12 if 27 <= usual <= 35 else max(1, round(YEAR / usual))
    latest = [payment for payment in counted[-a_year:] if payment.age <= YEAR + usual]
    if is_late[-1]:
        latest = [payment for payment in latest if payment.age < years[0]]
    return (
        not is_cut and not any(is_late) and len(years_paid) >= 3,
        sum(payment.norm if payment.is_one_off else payment.amount for payment in latest),
    )
