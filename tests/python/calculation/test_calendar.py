"""The holiday seed, and the review dates that the rulebooks' schedules give."""

import csv
from datetime import date

import exchange_calendars
import pandas as pd
import pytest

from indexhouse.project import project_dir
from support import query


def test_the_holiday_seed_is_the_nyse_calendar():
    nyse = exchange_calendars.get_calendar("XNYS", start="1995-01-01", end="2035-12-31")
    closed = set(pd.bdate_range("1995-01-01", "2035-12-31")) - set(nyse.sessions)
    unscheduled = set(pd.DatetimeIndex(nyse.adhoc_holidays).tz_localize(None))
    expected = {day: "unscheduled_closure" if day in unscheduled else "holiday" for day in closed}
    expected |= dict.fromkeys(nyse.early_closes, "early_close")

    with (project_dir() / "seeds/reference/market_holidays.csv").open() as seed:
        found = {pd.Timestamp(row["holiday_date"]): row["kind"] for row in csv.DictReader(seed)}

    assert found == expected


@pytest.mark.parametrize(
    ("strategy", "reference", "weight", "effective"),
    [
        ("strataquant", "2014-12-31", "2014-12-31", "2015-01-06"),
        ("quality_momentum", "2019-12-06", "2019-12-12", "2019-12-20"),
        # Good Friday and Juneteenth fall on the third Friday.
        ("quality_momentum", "2008-03-07", "2008-03-12", "2008-03-20"),
        ("quality_momentum", "2026-06-05", "2026-06-10", "2026-06-18"),
        # Presidents' Day falls between selection and pricing.
        ("dqm", "2020-02-12", "2020-02-19", "2020-02-24"),
        ("hedged_dividend", "2018-03-29", "2018-03-29", "2018-03-29"),
        ("hedged_dividend", "2021-12-31", "2021-12-31", "2021-12-31"),
        ("market_neutral", "2018-12-27", "2018-12-27", "2018-12-28"),
        # Thanksgiving, then an early close.
        ("market_neutral", "2019-11-26", "2019-11-26", "2019-11-27"),
        # An early close and Independence Day come before the Friday.
        ("market_neutral", "2019-07-02", "2019-07-02", "2019-07-05"),
    ],
)
def test_review_dates(demo_warehouse, strategy, reference, weight, effective):
    found = query(
        demo_warehouse,
        """select reference_date, weight_date from intermediate.int_scheduled_reviews
           where strategy_id = ? and effective_date = ?""",
        [strategy, effective],
    )
    assert found == [(date.fromisoformat(reference), date.fromisoformat(weight))]


def test_an_unscheduled_closure_on_the_reference_date_cancels_the_weekly_review(demo_warehouse):
    found = query(
        demo_warehouse,
        """select day(effective_date) from intermediate.int_scheduled_reviews
           where strategy_id = 'market_neutral'
             and effective_date between '2025-01-01' and '2025-01-20' order by 1""",
    )
    assert found == [(3,), (17,)]
