"""Worked values for the harder rules of the second calculator, which needs no build."""

from collections import Counter
from datetime import date

import pytest

from reference.days import Calendar
from reference.inputs import Row
from reference.rules import blends
from reference.rules.caps import with_large_capped
from reference.rules.changes import Versions
from reference.rules.dates import day_of
from reference.rules.formulas import Formulas
from reference.rules.overlays import volatilities
from reference.rules.values import Refused, extended
from reference.rules.windows import months_back

STOCKS = {
    "A": Row(x=1, sector="Energy"),
    "B": Row(x=3, sector="Energy"),
    "C": Row(x=3, sector=None),
    "D": Row(x=None, sector="Energy"),
}
MEASURES = Row(
    value=lambda term, security, day: STOCKS[security][term["measure"]],
    field=lambda name, stock, day: STOCKS[stock.security_id][name],
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2 ^ 2 * x + 50%", [-3.5, -11.5, -11.5, None]),
        ("if(x > 2, 1 / (x - 1), 7)", [7, 0.5, 0.5, None]),
        ('sector != "Energy" or x == 0.1 + 0.2 + 0.7', [1, 0, None, None]),
        ("z(x, by=sector)", [-1, 1, 0, None]),
        ("winsorise(x, 25%)", [2, 3, 3, None]),
        ("rank(x) + percentile(x)", [3 + 1 / 3, 2, 2, None]),
        ('total(x, where=sector == "Energy")', [4, 4, None, 4]),
        ("coalesce(x, median(x, by=sector))", [1, 3, 3, 2]),
        ("mean(10 ^ (x * 60), sqrt(-x), 0)", [5e59, 0, 0, 0]),
    ],
)
def test_a_formula_has_its_worked_values(text, expected):
    stocks = [Row(security_id=security) for security in STOCKS]
    formulas = Formulas({"x": text}, MEASURES, stocks, day=0, peers=STOCKS)
    assert list(formulas.values("x").values()) == pytest.approx(expected)


def test_months_go_back_to_a_last_day_only_from_a_last_trading_day():
    calendar = Calendar(date(2019, 1, 1), date(2019, 12, 31))
    days = [calendar.on_or_before(date(2019, 6, day)) for day in (27, 28)]
    found = [calendar[months_back(calendar, day, 1)] for day in days]
    assert found == [date(2019, 5, 24), date(2019, 5, 31)]


def large_capped(percents, stock_cap=1, **rule):
    weights = {place: percent / 100 for place, percent in enumerate(percents)}
    result = with_large_capped(weights, dict.fromkeys(weights, stock_cap), [], Row(rule), Counter())
    return [100 * result[place] for place in weights]


def test_scaling_caps_the_others_at_the_smallest_shrunk_weight():
    found = large_capped([36, 24, 15, 10, 10, 5], above=0.2, total=0.4, method="scale")
    assert found == pytest.approx([24, 16, 16, 16, 16, 12])


def test_the_large_ones_grow_within_the_stock_cap_and_their_total():
    percents = [30, 24, 22, 12, 12]
    found = large_capped(percents, stock_cap=0.32, above=0.13, total=0.62)
    assert found == pytest.approx([32, 29, 13, 13, 13])
    with pytest.raises(Refused, match="beyond their total"):
        large_capped(percents, above=0.13, total=0.6)


@pytest.mark.parametrize(
    ("phrase", "month", "expected"),
    [
        # The market was closed on 2019-04-19, a third Friday, and on 2019-05-27.
        ("1 day before third friday", 4, date(2019, 4, 17)),
        ("thursday before third friday", 4, date(2019, 4, 18)),
        ("friday before fourth friday", 4, date(2019, 4, 18)),
        ("monday before month end", 5, date(2019, 5, 24)),
        ("friday before month end", 6, date(2019, 6, 28)),
        ("2 days after previous month end", 7, date(2019, 7, 2)),
    ],
)
def test_days_count_from_the_moved_day_and_a_weekday_from_the_unmoved(phrase, month, expected):
    calendar = Calendar(date(2019, 1, 1), date(2019, 12, 31))
    assert calendar[day_of(calendar, phrase, date(2019, month, 1))] == expected


def test_an_inherited_change_spares_the_heirs_own_keys_and_formulas():
    when = date(2019, 1, 1)
    change = {"from": when, "weight": "a", "neutral": None, "measures": {"a": "1", "b": "1"}}
    parent = {"id": "P", "neutral": "sector", "changes": [change]}
    heir = {"id": "H", "extends": "P", "weight": "b", "measures": {"b": "2"}}
    rules = Versions(extended(heir, {"P": parent})).on(when)
    assert rules == heir | {"measures": {"a": "1", "b": "2"}}


def test_decay_weighs_the_latest_square_most():
    [found] = volatilities(Row(days=2, decay=0.5), [100, 110, 88])
    assert found**2 / 252 == pytest.approx((0.5 * 0.1**2 + 0.2**2) / 1.5)


def test_a_blend_takes_its_units_from_the_weights_date_and_ends_with_a_part():
    calendar = Calendar(date(2019, 3, 13), date(2019, 3, 19))
    parts = {"A": [1, 2, 4, 8], "B": [1, 1, 1, 1, 1]}
    series = {name: dict(zip(calendar.dates, parts[name], strict=False)) for name in parts}
    definition = {"blend": {"A": 1, "B": 1}, "schedule": {"weights": "1 day before"}}
    found = blends.levels(Row(calendar=calendar, last_day=4), definition, series)
    assert list(found.values()) == pytest.approx([1000, 1500, 2500, 2500 * 5 / 3])
