"""Both calculators against input folders whose right levels are known."""

from statistics import median

import pytest

from reference import baskets
from reference.compare import by_series, differences
from reference.inputs import Inputs
from reference.market import Market
from support import build, query

pytestmark = pytest.mark.real_data


def by_the_command(folder, scratch):
    build(folder, scratch / "case.duckdb")
    sql = "select index_id, trade_date, level from marts.fct_index_levels"
    return by_series(query(scratch / "case.duckdb", sql))


def by_the_second_calculator(folder, scratch):
    with Inputs(folder) as inputs:
        return baskets.calculate(inputs, Market(inputs)).levels


def official_levels(folder):
    with Inputs(folder) as inputs:
        return by_series(
            (r.index_id, r.trade_date, r.level) for r in inputs.rows("official_levels")
        )


@pytest.mark.parametrize("calculate", [by_the_command, by_the_second_calculator])
def test_every_policy_matches_the_corporate_actions_case(calculate, real_data, tmp_path):
    folder = real_data / "cases" / "corporate_actions"
    official = official_levels(folder)
    assert len(official) == 12
    assert differences(calculate(folder, tmp_path), official) == []


@pytest.mark.parametrize("calculate", [by_the_command, by_the_second_calculator])
def test_the_dow_is_within_a_basis_point_of_its_published_closes(calculate, real_data, tmp_path):
    folder = real_data / "cases" / "dow"
    levels = calculate(folder, tmp_path)["DOW_PR"]
    official = sorted(official_levels(folder)["DOW_PR"].items())
    gaps_bp = [abs(levels[when] / level - 1) * 1e4 for when, level in official]
    assert sum(gap <= 1 for gap in gaps_bp) >= 0.98 * len(gaps_bp)
    assert gaps_bp[-1] <= 1
    assert median(gaps_bp) == pytest.approx(0.72, abs=0.01)
