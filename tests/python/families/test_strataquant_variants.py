"""The variants in scenario/strategy_overrides/strataquant.csv, beside the shipped strategy."""

from collections import Counter

import pytest

from support import query

REVIEW = "2019-07-03"


def weights(warehouse, strategy_id):
    """Each sector's weights by security."""
    rows = query(
        warehouse,
        """
        select sector, map(list(security_id), list(weight)) from marts.fct_target_weights
        where strategy_id = ? and effective_date = ? group by sector
        """,
        [strategy_id, REVIEW],
    )
    assert len(rows) == 9
    return dict(rows)


def ranked_counts(warehouse, strategy_id):
    return dict(
        query(
            warehouse,
            """
            select sector, count(*) from intermediate.int_strataquant_universe
            where strategy_id = ? and effective_date = ? group by sector
            """,
            [strategy_id, REVIEW],
        )
    )


def test_a_minimum_count_adds_the_next_best_stocks(scenario_warehouse):
    shipped = weights(scenario_warehouse, "strataquant")
    supply = ranked_counts(scenario_warehouse, "strataquant")
    cases = set()
    for sector, held in weights(scenario_warehouse, "sq_floor").items():
        assert len(shipped[sector]) == supply[sector] * 3 // 4
        assert set(held) >= set(shipped[sector])
        if len(shipped[sector]) >= 80:
            cases.add("unchanged")
            assert held == pytest.approx(shipped[sector], abs=1e-15)
        elif supply[sector] >= 80:
            cases.add("raised")
            assert len(held) == 80
        else:
            cases.add("short")
            assert len(held) == supply[sector]
    assert cases == {"unchanged", "raised", "short"}


def test_the_cut_and_the_quintile_weights_can_be_overridden(scenario_warehouse):
    supply = ranked_counts(scenario_warehouse, "sq_flat")
    for sector, held in weights(scenario_warehouse, "sq_flat").items():
        kept = supply[sector] // 2
        sizes = Counter(-(-5 * rank // kept) for rank in range(1, kept + 1))
        due = [1 / 5 / size for size in sizes.values() for _ in range(size)]
        assert sorted(held.values()) == pytest.approx(sorted(due), abs=1e-15)


def test_the_liquidity_screen_can_be_switched_off(scenario_warehouse):
    screened = query(
        scenario_warehouse,
        """
        select distinct strategy_id from marts.fct_selection_audit
        where rule = 'illiquid' and strategy_id in ('sq_flat', 'sq_floor')
        """,
    )
    assert screened == [("sq_floor",)]


def test_a_variant_publishes_all_36_series(scenario_warehouse):
    [(series,)] = query(
        scenario_warehouse,
        """
        select list(distinct index_id) from marts.fct_index_levels
        where starts_with(index_id, 'SQ_FLOOR_')
        """,
    )
    assert len(series) == 36
    assert {"SQ_FLOOR_STRQEN", "SQ_FLOOR_STQENCDT"} <= set(series)
