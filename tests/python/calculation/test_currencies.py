"""The engine against the second calculator, on markets of several exchanges and currencies."""

from collections import Counter
from functools import cached_property

import pytest

from reference.compare import by_series, differences
from reference.policies import POLICIES
from support import query, run
from support.world_markets import write_world

pytestmark = pytest.mark.slow

# Cash, and a special dividend that is owed, stand still in the market's currency.
INVESTED = ("standard", "strataquant", "hedged_dividend", "price_weighted")


class World:
    """Inputs, the second calculator's levels, and the command's once a test asks for them."""

    def __init__(self, folder, seed, currency, calendar="weekdays"):
        self.inputs, self.warehouse = folder / "inputs", folder / "world.duckdb"
        result = write_world(self.inputs, seed, currency, calendar)
        self.expected, self.seen_by = result.levels, result.seen_by

    @cached_property
    def build(self):
        """Kept apart from `actual`, so that a build that fails is not run again for each test."""
        return run(
            "build", "--data", self.inputs, "--warehouse", self.warehouse, "--allow-incomplete"
        )

    @cached_property
    def actual(self):
        assert self.build.returncode == 0, self.build.stdout + self.build.stderr
        sql = "select index_id, trade_date, level from marts.fct_index_levels"
        return by_series(query(self.warehouse, sql))


@pytest.fixture(scope="module")
def euros(tmp_path_factory):
    return World(tmp_path_factory.mktemp("euros"), 1, "EUR")


@pytest.fixture(scope="module")
def dollars(tmp_path_factory):
    return World(tmp_path_factory.mktemp("dollars"), 1, "USD")


def under(policy, by_name):
    return {name: item for name, item in by_name.items() if f"_{policy.upper()}" in name}


def starting(prefix, by_name):
    return {name.removeprefix(prefix): v for name, v in by_name.items() if name.startswith(prefix)}


@pytest.mark.parametrize("policy", POLICIES)
def test_the_markets_reach_every_case_while_rates_move(euros, policy):
    seen = sum(under(policy, starting("M", euros.seen_by)).values(), Counter())
    cases = {
        *("cross-currency merger", "cross-currency spin_off", "foreign spin_off"),
        *("foreign rights", "foreign special_dividend"),
        f"foreign dividend by {POLICIES[policy].dividend}",
        *("carried rate", "exchange holiday", "change of currency", "withheld by country"),
    }
    assert {case for case in cases if seen[case] < 10} == set()


@pytest.mark.parametrize("policy", POLICIES)
def test_every_level_on_every_date_matches_the_second_calculator(euros, policy):
    wanted = under(policy, euros.expected)
    assert {"PR", "TR", "NTR", "USD", "JPY", "CAD"} == {name.split("_")[-1] for name in wanted}
    assert differences(under(policy, euros.actual), wanted) == []


@pytest.mark.parametrize("settings", [(2, "USD", "weekdays"), (3, "GBP", "prices")], ids=str)
def test_other_markets_match_the_second_calculator(tmp_path, settings):
    world = World(tmp_path, *settings)
    assert differences(world.actual, world.expected) == []


@pytest.mark.parametrize("side", ["expected", "actual"])
def test_no_action_moves_a_level_while_prices_and_rates_stand_still(euros, side):
    flat = starting("FLAT", getattr(euros, side))
    flat = {name: levels for name, levels in flat.items() if name.endswith("_TR")}
    assert len(flat) == 2 * 2 * len(POLICIES)
    assert differences(flat, {name: dict.fromkeys(s, 100) for name, s in flat.items()}) == []


@pytest.mark.parametrize("side", ["expected", "actual"])
def test_quoting_in_a_currency_with_a_constant_rate_changes_no_level(euros, side):
    levels = getattr(euros, side)
    at_home = starting("HOME", levels)
    assert all(under(policy, at_home) for policy in POLICIES)
    assert differences(starting("PEG", levels), at_home) == []


@pytest.mark.parametrize("side", ["expected", "actual"])
def test_an_index_without_cash_is_in_euros_the_dollar_index_converted(euros, dollars, side):
    in_euros, in_dollars = getattr(euros, side), getattr(dollars, side)
    names = [
        f"{basket}_{suffix}"
        for policy in INVESTED
        for basket, seen in under(policy, dollars.seen_by).items()
        if basket.startswith("M") and f"{basket}_PR_EUR" in dollars.expected
        if not (seen["last holdings leave"] or seen["every member dropped"])
        for suffix in ("PR", "TR", "NTR")
    ]
    assert len(names) > 100
    converted = {name: in_dollars[f"{name}_EUR"] for name in names}
    assert differences({name: in_euros[name] for name in names}, converted) == []
