"""Dividend histories through the models that judge them, up to the verdict and the yield."""

from datetime import date, timedelta

import duckdb
import pytest

from support.bare_sql import ROOT, load, render

REFERENCE = date(2020, 3, 31)
STEPS = ["counted_payments", "instalments", "records", "payers"]


def every(days, amounts, last=30):
    """Days before the reference date to amount. The amounts are the latest first."""
    return {last + days * place: amount for place, amount in enumerate(amounts)}


STEADY = every(91, [1] * 20)
# Name: (payments, first rule failed, a year's dividends). The record starts 1,096 days back.
CASES = {
    "steady": (STEADY, None, 4),
    "five ex-dates in twelve months": (every(91, [1] * 20, last=0), None, 4),
    "three ex-dates in twelve months": (every(91, [1] * 20, last=100), None, 4),
    "monthly, mostly four weeks apart": (every(28, [1] * 50, last=5), None, 12),
    "annual, a little later each year": (every(369, [1] * 5, last=0), None, 1),
    "the cut is the record's first payment": (every(91, [1] * 12 + [3] * 8), "dividend_cut", 4),
    "the cut is before the record": (every(91, [1] * 13 + [3] * 8), None, 4),
    "resumed lower after years": (every(91, [1] * 12) | {3000: 1.5}, "dividend_cut", 4),
    "the latest payment is cut": (STEADY | {30: 0.5}, "dividend_cut", 3.5),
    "two years and a day": (every(91, [1] * 9, last=4), "dividend_overdue", 4),
    "two annual payments": (every(365, [1] * 2, last=200), "missed_dividend_year", 1),
    "one payment skipped": ({k: v for k, v in STEADY.items() if k != 667}, "dividend_overdue", 4),
    "stopped seven months ago": (every(91, [1] * 20, last=210), "dividend_overdue", 2),
    "stopped 13 months ago": (every(91, [1] * 20, last=395), "dividend_overdue", 0),
    "an extra one-off, the latest": (STEADY | {10: 9}, None, 4),
    "an extra one-off after 53 days": (every(91, [2] + [1] * 19, last=63) | {10: 9}, None, 5),
    "a one-off brought forward, and nothing since": (
        every(91, [1] * 20, last=160) | {100: 9},
        None,
        4,
    ),
    "an extra one-off, just before a payment": (STEADY | {127: 9}, None, 4),
    "a one-off in a payment's place": (STEADY | {121: 9}, None, 4),
    "a one-off after a rise": (STEADY | {212: 1.5, 121: 9, 30: 1.5}, None, 1.5 + 1 + 1.5 + 1),
    "a tripling, not yet confirmed": (STEADY | {30: 3}, None, 4),
    "a tripling, confirmed": (STEADY | {30: 3, 121: 3}, None, 8),
    "a tripling, confirmed after the date": (STEADY | {30: 3, -61: 3}, None, 4),
    "a tripling, then a cut": (STEADY | {212: 3, 121: 3}, "dividend_cut", 8),
    "a one-off does not hide a cut": (STEADY | {121: 9, 30: 0.5}, "dividend_cut", 3.5),
    "a small extra payment": (STEADY | {128: 0.4}, None, 4),
    "a payment in two parts": (STEADY | {141: 0.4, 121: 0.6}, None, 4),
    "half as much, paid monthly": (
        every(91, [1] * 16, last=215) | every(30, [1 / 6] * 7, last=5),
        "dividend_cut",
        3.5,
    ),
    "an extra payment under twice the usual": (STEADY | {100: 1.9}, None, 4),
    "the same, as the latest": (STEADY | {10: 1.9}, None, 4),
    "two parts, then a cut": (STEADY | {141: 0.5, 121: 0.5, 30: 0.6}, "dividend_cut", 3.6),
    "two parts that fall short": (STEADY | {141: 0.3, 121: 0.6}, "dividend_cut", 3.9),
}


@pytest.fixture(scope="module")
def verdicts():
    connection = duckdb.connect()
    load(
        connection,
        "int_payments",
        {"security_id": "text", "ex_date": "date", "unit_amount": "double"},
        [
            (name, REFERENCE - timedelta(days), amount)
            for name, (payments, _, _) in CASES.items()
            for days, amount in payments.items()
        ],
    )
    connection.execute(
        f"""
        alter table int_payments add column day_number int;
        create table int_market_settings as select 2 as one_off_multiple;
        create table int_hedged_dividend_reviews as
        select 's' as strategy_id, date '{REFERENCE}' as effective_date,
            effective_date as reference_date, date '2017-03-31' as record_start_date,
            3 as dividend_years, 0.005 as dividend_cut_tolerance, 0.5 as max_dividend_delay,
            0 as return_drop_share;
        create table int_hedged_dividend_list as
        select distinct 's' as strategy_id, date '{REFERENCE}' as effective_date, security_id,
            50 as price, 2 as amount_factor, 1 as company_market_cap, true as is_listed
        from int_payments;
        create table int_trailing_returns as
        select effective_date as reference_date, security_id, 0e0 as total_return_12m
        from int_hedged_dividend_list
        """
    )
    for model in ["int_one_off_payments", *(f"int_hedged_dividend_{step}" for step in STEPS)]:
        template = next((ROOT / "models").rglob(f"{model}.sql")).read_text()
        sql = render(template, "measures/statistics.sql", "engines/dates.sql")
        connection.execute(f"create table {model} as {sql}")
    rows = connection.sql(f"select security_id, failed_rule, dividend_yield from {model}")
    return {name: (rule, 100 * share) for name, rule, share in rows.fetchall()}


@pytest.mark.parametrize("case", CASES)
def test_verdict_and_yield(verdicts, case):
    _, rule, dividends = CASES[case]
    assert verdicts[case] == (rule, pytest.approx(dividends))
