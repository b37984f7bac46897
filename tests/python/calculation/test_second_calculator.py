"""Every selection and level on the synthetic market against the second calculator."""

import csv
from collections import defaultdict
from datetime import date

import pytest

from reference.compare import by_series, differences
from reference.families import calculate, facts_of
from reference.goldens import SEED, month_ends
from support import query

PORTFOLIOS = [
    *(f"STRQ{code}" for code in ("CD", "CS", "EN", "FN", "HC", "IN", "MT", "TC", "UT")),
    *("quality_momentum", "dqm", "hedged_dividend_long", "hedged_dividend_short"),
]
ON_SNR1000 = [date(2017, 9, 15), date(2017, 12, 15), date(2018, 3, 16), date(2018, 6, 15)]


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


def test_quality_momentum_uses_the_list_for_a_year_and_else_the_proxy(demo_warehouse, expected):
    listed = {row.security_id for row in facts_of(demo_warehouse).members["SNR1000"]}
    reviews = expected.weights["quality_momentum"]
    assert [when for when, weights in reviews.items() if weights.keys() <= listed] == ON_SNR1000


def test_a_company_is_held_whose_second_class_is_off_the_list(demo_warehouse, expected):
    facts = facts_of(demo_warehouse)
    for when in ON_SNR1000:
        assert (
            facts.profile("SYN1136", when).company_id == facts.profile("SYN0116", when).company_id
        )
        assert "SYN1136" not in facts.styles("SNR1000", when)
        assert "SYN0116" in expected.weights["quality_momentum"][when]


@pytest.mark.parametrize("when", ON_SNR1000, ids=str)
def test_the_sector_cap_binds_at_twenty_points(demo_warehouse, expected, when):
    sql = """
        select security_id, universe_sector_weight from marts.fct_capped_weights
        where strategy_id = 'quality_momentum' and effective_date = ? and sector = 'Financials'
    """
    financials = query(demo_warehouse, sql, [when])
    held = sum(expected.weights["quality_momentum"][when][security] for security, _ in financials)
    assert held == pytest.approx(financials[0][1] + 0.2, rel=1e-9)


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
