"""Baskets that lose every member or all their value, which random markets rarely do."""

import pytest

from support import build, run, write_inputs
from support.hand_markets import built_levels, prices_table, second_calculators_levels

CLOSES = {
    "PAUSED": [10, None, None, 12, 12],
    "GONE": [10],
    "PAYS": [10, 10],
    "RISES": [10, 10, 10, 10, 15],
    "DOUBLES": [10, 10, 20],
}
ACTIONS = """
    security_id,ex_date,action_type,amount
    PAUSED,2021-03-02,halt,
    PAUSED,2021-03-04,resume,
    GONE,2021-03-02,delisting,0
    PAYS,2021-03-03,special_dividend,4
    PAYS,2021-03-03,delisting,0
    DOUBLES,2021-03-04,halt,
"""
BASKETS = """
    basket_id,effective_date,security_id,weight,shares
    FROZEN,2021-03-01,PAUSED,,100
    FROZEN,2021-03-03,GONE,,100
    OWED,2021-03-01,PAYS,1,
    OWED,2021-03-04,RISES,1,
    ENDED,2021-03-01,GONE,1,
    ENDED,2021-03-02,DOUBLES,1,
    ENDED,2021-03-04,RISES,1,
"""
LEVELS = {
    # A basket of shares has no notional, so the frozen holding is all there is.
    "FROZEN": [1000, 1000, 1000, 1200, 1200],
    # The special dividend has nothing to buy, and waits for the next review.
    "OWED": [1000, 1000, 400, 400, 600],
    # Thursday's review could not be made, but the series has ended by then.
    "ENDED": [1000, 0],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_inputs(
        tmp_path_factory.mktemp("emptied_inputs"),
        prices=prices_table(CLOSES),
        corporate_actions=ACTIONS,
        baskets=BASKETS,
        basket_settings="\n".join(["basket_id,policy", *(f"{b},market_neutral" for b in LEVELS)]),
    )


@pytest.fixture(scope="module", params=["command", "second calculator"])
def levels(request, folder, tmp_path_factory):
    if request.param == "second calculator":
        return second_calculators_levels(folder)
    warehouse = tmp_path_factory.mktemp("emptied") / "indexhouse.duckdb"
    build(folder, warehouse)
    return built_levels(warehouse)


@pytest.mark.parametrize("basket", LEVELS)
def test_the_levels_are_those_worked_out_by_hand(levels, basket):
    assert levels[f"{basket}_PR"] == pytest.approx(LEVELS[basket], rel=1e-9)


def test_a_loss_beyond_the_whole_basket_stops_the_build(tmp_path):
    # Price weighting keeps the share, now priced at 100, so a basket worth 20 would lose 100.
    folder = write_inputs(
        tmp_path / "inputs",
        prices=prices_table({"STAYS": [10, 10, 10], "SHRINKS": [10, 10]}),
        corporate_actions="""
            security_id,ex_date,action_type,amount,ratio
            SHRINKS,2021-03-03,split,,0.1
            SHRINKS,2021-03-03,delisting,0,
        """,
        baskets="""
            basket_id,effective_date,security_id,shares
            PAIR,2021-03-01,STAYS,1
            PAIR,2021-03-01,SHRINKS,1
        """,
        basket_settings="basket_id,policy\nPAIR,price_weighted",
    )
    result = run("build", "--data", folder, "--warehouse", tmp_path / "indexhouse.duckdb")
    assert result.returncode == 2
    assert "SHRINKS" in result.stderr and "2021-03-03" in result.stderr
