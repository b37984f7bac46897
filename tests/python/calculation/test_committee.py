"""Committee decisions and net total return for baskets, against arithmetic.

Each basket starts on Monday at 1000, half in STAY and half in one other stock. Decisions take
effect before Wednesday's open, when STAY's 500 has become 550.
"""

import pytest

from support import build, query, write_inputs
from support.hand_markets import WEEK, built_levels, prices_table, second_calculators_levels

CLOSES = {
    "STAY": [100, 110, 121, 121, 133.1],
    "OUT": [50, 40, 30, 20, 10],  # its 10 shares are worth 400 on Tuesday
    "SUB": [25, 20, 24, 30, 30],
    "PARENT": [50, 50, 44, 48, 48],  # 10 shares; on Wednesday 10 of the 50 go to the child
    "CHILD": [None, None, 22, 25, 30],
    "PAYER": [50, 50, 48, 48, 38],  # 10 shares
}
ACTIONS = """
    security_id,ex_date,action_type,amount,ratio,other_security_id
    PARENT,2021-03-03,spin_off,10,0.5,CHILD
    PAYER,2021-03-03,dividend,2,,
    PAYER,2021-03-05,special_dividend,10,,
"""
# The other stock and the policy. EXCLUDED is reviewed again on Wednesday and Thursday.
BASKETS = {
    **dict.fromkeys(["AT_LAST", "AT_PRICE", "AT_ZERO", "NAMED", "PRICED"], ("OUT", "standard")),
    **dict.fromkeys(["INTO_HELD", "NOT_HELD"], ("OUT", "standard")),
    "TO_CASH": ("OUT", "dqm"),
    **dict.fromkeys(["PARENT", "CHILD", "NEITHER", "ANOTHER"], ("PARENT", "hedged_dividend")),
    "TAXED": ("PAYER", "standard"),
    "EXCLUDED": ("OUT", "standard"),
}
DECISIONS = """
    strategy_id,effective_date,security_id,decision,valid_to,other_security_id,price,reason
    AT_LAST,2021-03-03,OUT,remove,,,,Too thinly traded
    AT_PRICE,2021-03-03,OUT,remove,,,45,A tender offer
    AT_ZERO,2021-03-03,OUT,remove,,,0,It's {{ worthless }}
    TO_CASH,2021-03-03,OUT,remove,,,45,A tender offer
    NAMED,2021-03-03,OUT,replace,,SUB,,Changed its business
    PRICED,2021-03-03,OUT,replace,,SUB,30,Sold at a discount
    INTO_HELD,2021-03-03,OUT,replace,,STAY,,Folded into its owner
    NOT_HELD,2021-03-03,SUB,remove,,,0,Never a member
    CHILD,2021-03-03,PARENT,replace,,CHILD,,The child pays the dividend
    NEITHER,2021-03-03,PARENT,remove,,,,Neither qualifies
    ANOTHER,2021-03-03,PARENT,replace,,SUB,,Neither qualifies
    EXCLUDED,2021-03-03,OUT,exclude,2021-03-04,,,Under investigation
"""
STAY = [605, 605, 665.5]  # its 5 shares from Wednesday on


def with_stay(*others, scale=1):
    return [(stay + other) * scale for stay, other in zip(STAY, others, strict=True)]


# The price return on Wednesday, Thursday and Friday.
LEVELS = {
    "AT_LAST": with_stay(0, 0, 0, scale=950 / 550),
    "AT_PRICE": with_stay(0, 0, 0, scale=1000 / 550),
    "AT_ZERO": STAY,
    "TO_CASH": with_stay(450, 450, 450),
    "NAMED": with_stay(480, 600, 600),  # 400 buys 20 SUB
    "PRICED": with_stay(360, 450, 450),  # 300 buys 15 SUB
    "INTO_HELD": with_stay(440, 440, 484),
    "NOT_HELD": with_stay(300, 200, 100),
    # Hedged Dividend's choices. The divisor absorbs the spin-off: 1050 becomes 950.
    "PARENT": with_stay(440, 480, 480, scale=1050 / 950),
    "CHILD": with_stay(440, 500, 600, scale=1050 / 950),  # 400 buys 20 CHILD at 10 / 0.5
    "NEITHER": with_stay(0, 0, 0, scale=1050 / 550),
    "ANOTHER": with_stay(480, 600, 600, scale=1050 / 950),
    # Held until Wednesday's review, out until Thursday's, then half of the basket again.
    "EXCLUDED": [905, 905, 905 * (1.1 + 0.5) / 2],
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    reviews = [(basket, WEEK[0]) for basket in BASKETS] + [("EXCLUDED", day) for day in WEEK[2:4]]
    members = [f"{b},{day},{s},0.5" for b, day in reviews for s in ("STAY", BASKETS[b][0])]
    settings = [f"{basket},{policy},0.3" for basket, (_, policy) in BASKETS.items()]
    return write_inputs(
        tmp_path_factory.mktemp("committee_inputs"),
        prices=prices_table(CLOSES),
        corporate_actions=ACTIONS,
        baskets="\n".join(["basket_id,effective_date,security_id,weight", *members]),
        basket_settings="\n".join(["basket_id,policy,withholding_rate", *settings]),
        committee_decisions=DECISIONS,
    )


@pytest.fixture(scope="module")
def warehouse(folder, tmp_path_factory):
    path = tmp_path_factory.mktemp("committee") / "indexhouse.duckdb"
    build(folder, path)
    return path


@pytest.fixture(scope="module", params=["command", "second calculator"])
def levels(request, folder, warehouse):
    if request.param == "command":
        return built_levels(warehouse)
    return second_calculators_levels(folder)


@pytest.mark.parametrize("basket", LEVELS)
def test_a_decision_moves_every_return_type_as_worked_out(levels, basket):
    tuesday = 950 if BASKETS[basket][0] == "OUT" else 1050
    for suffix in ("PR", "TR", "NTR"):
        expected = [1000, tuesday, *LEVELS[basket]]
        assert levels[f"{basket}_{suffix}"] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("suffix", "received"), [("PR", 0), ("TR", 20), ("NTR", 14)])
def test_tax_is_withheld_on_regular_dividends_only(levels, suffix, received):
    wednesday = 605 + 480 + received
    friday = wednesday * (665.5 + 380) / (605 + 380)
    expected = [1000, 1050, wednesday, wednesday, friday]
    assert levels[f"TAXED_{suffix}"] == pytest.approx(expected, rel=1e-9)


def test_each_decision_records_its_price_and_replacement(warehouse):
    sql = """
        select strategy_id, price, replacement_id from marts.fct_committee_decisions
        where decision != 'exclude' and status = 'applied'
    """
    assert {row[0]: row[1:] for row in query(warehouse, sql)} == {
        "AT_LAST": (40, None),
        "AT_PRICE": (45, None),
        "AT_ZERO": (0, None),
        "TO_CASH": (45, None),
        "NAMED": (40, "SUB"),
        "PRICED": (30, "SUB"),
        "INTO_HELD": (40, "STAY"),
        "CHILD": (40, "CHILD"),
        "NEITHER": (40, None),
        "ANOTHER": (40, "SUB"),
    }


def test_a_decision_on_a_stock_that_is_not_held_says_so(warehouse):
    sql = "select strategy_id from marts.fct_committee_decisions where status = 'not_held'"
    assert query(warehouse, sql) == [("NOT_HELD",)]


@pytest.mark.parametrize("line", DECISIONS.strip().splitlines()[1:], ids=str.strip)
def test_the_audit_gives_the_reason_for_each_change(warehouse, line):
    basket, when, leaver, _, _, entrant, _, reason = line.strip().split(",")
    sql = """
        select security_id, is_selected from marts.fct_selection_audit
        where strategy_id = ? and effective_date = ? and contains(reason, ?) order by is_selected
    """
    expected = [(leaver, False), (entrant, True)] if entrant else [(leaver, False)]
    assert query(warehouse, sql, [basket, when, reason]) == (
        [] if basket == "NOT_HELD" else expected
    )
