"""Every selection and level on the synthetic market against the second calculator."""

import csv
from collections import defaultdict
from datetime import date

import pytest

from reference.compare import by_series, differences
from reference.families import calculate
from reference.goldens import SEED, month_ends
from support import query

PORTFOLIOS = [
    *(f"STRQ{code}" for code in ("CD", "CS", "EN", "FN", "HC", "IN", "MT", "TC", "UT")),
    *("quality_momentum", "dqm", "hedged_dividend_long", "hedged_dividend_short"),
]


@pytest.fixture(scope="module")
def expected(demo_warehouse):
    return calculate(demo_warehouse)


def target_weights(warehouse, portfolio):
    sql = """
        select effective_date, security_id, weight
        from marts.fct_target_weights where portfolio_id = ?
    """
    reviews = defaultdict(dict)
    for effective_date, security, weight in query(warehouse, sql, [portfolio]):
        reviews[effective_date][security] = weight
    return reviews


@pytest.mark.parametrize("portfolio", PORTFOLIOS)
def test_every_review_has_the_same_names_and_weights(demo_warehouse, expected, portfolio):
    actual, wanted = target_weights(demo_warehouse, portfolio), expected.weights[portfolio]
    assert len(wanted) >= 12
    assert sorted(actual) == sorted(wanted)
    for when, weights in wanted.items():
        assert sorted(actual[when]) == sorted(weights), when
        assert actual[when] == pytest.approx(weights, rel=1e-9, abs=0), when


@pytest.mark.parametrize("leg", ["market_neutral_long", "market_neutral_short"])
def test_market_neutral_is_reviewed_on_the_same_dates(demo_warehouse, expected, leg):
    assert sorted(target_weights(demo_warehouse, leg)) == sorted(expected.weights[leg])


def test_all_43_series_have_the_same_level_on_every_day(demo_warehouse, expected):
    sql = "select index_id, trade_date, level from marts.fct_index_levels"
    assert len(expected.levels) == 43
    assert differences(by_series(query(demo_warehouse, sql)), expected.levels) == []


def test_the_golden_seed_is_the_second_calculators(expected):
    with SEED.open(newline="") as file:
        goldens = by_series(
            (row["index_id"], date.fromisoformat(row["trade_date"]), float(row["level"]))
            for row in csv.DictReader(file)
        )
    assert differences(goldens, month_ends(expected.levels)) == []


@pytest.mark.parametrize(
    "actual",
    [
        {1: 100.0, 2: 100.000001},
        {1: 100.0},
        {1: 100.0, 2: 100.0, 3: 100.0},
        {1: 100.0, 2: float("nan")},
    ],
)
def test_a_wrong_missing_or_extra_level_is_a_difference(actual):
    assert len(differences({"INDEX": actual}, {"INDEX": {1: 100.0, 2: 100.0}})) == 1
