"""The engine against the second calculator, on random markets dense with actions."""

import pytest

from reference.compare import by_series, differences
from reference.policies import POLICIES
from support import build, query
from support.random_markets import write_markets

SEED, MARKETS = 1, 40


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("random_markets")


@pytest.fixture(scope="module")
def expected(folder):
    return write_markets(folder / "inputs", SEED, MARKETS)


@pytest.fixture(scope="module")
def actual(folder, expected):
    warehouse = folder / "random.duckdb"
    build(folder / "inputs", warehouse)
    sql = "select index_id, trade_date, level from marts.fct_index_levels"
    return by_series(query(warehouse, sql))


def under(policy, series):
    return {name: levels for name, levels in series.items() if f"_{policy.upper()}_" in name}


def assert_flat(series):
    flat = {name: s for name, s in series.items() if name.startswith("FLAT") and "_TR" in name}
    assert len(flat) == 4 * 2 * len(POLICIES)
    assert differences(flat, {name: dict.fromkeys(s, 100) for name, s in flat.items()}) == []


def test_the_markets_reach_every_treatment_and_every_way_out(expected):
    treatments = {
        f"{action} by {policy[action]}"
        for policy in POLICIES.values()
        for action in ("split", "bonus", "special_dividend", "spin_off", "rights")
    }
    exits = {"merger", "transfer", "delisting", "bankruptcy", "halt", "remove", "replace"}
    at_reviews = {"frozen", "dropped", "exclude"}
    corners = {"spin_off by cash", "last holdings leave", "level of zero"}
    cases = treatments | exits | at_reviews | corners
    assert {case for case in cases if expected.seen[case] < 10} == set()


@pytest.mark.parametrize("policy", POLICIES)
def test_every_level_on_every_date_matches_the_second_calculator(actual, expected, policy):
    wanted = under(policy, expected.levels)
    assert len(wanted) > 3 * MARKETS
    assert differences(under(policy, actual), wanted) == []


def test_theoretical_prices_leave_total_return_flat(actual):
    assert_flat(actual)


def test_theoretical_prices_leave_the_second_calculator_flat(expected):
    assert_flat(expected.levels)
