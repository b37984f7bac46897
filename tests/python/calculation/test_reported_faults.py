"""Faults that users of other index tools have met, each as a basket in one shared build.

The rest of that list is tested elsewhere: empty, cut-off and HTML files in test_loading_*.py, a
reused ticker under `explain` in test_explain.py, and in dbt unit tests a stale stock's exclusion
from a rulebook's review, restated reports, tied factors and a sector of one stock.
"""

import csv

import pytest

from support import build, query, write_inputs
from support.issue_messages import assert_messages_are_whole

DAYS = [f"2021-03-{day:02}" for day in (1, 2, 3, 4, 5, 8, 9, 10, 11, 12)]
_ = None
ODD_IDS = ["NA", "NAN", "TRUE", "T", "F", "001690", "1690", "30303E102", "BRK.B", "'; {{ 1 }} *"]

# The last close of each repeats to the end, unless it is a gap.
CLOSES = {
    "FLAT": [10],
    "SPLIT_PAID": [100, 100, 49],
    "SPLIT_BONUS": [100, 100, 40],
    "TWO_DIVIDENDS": [100, 100, 97],
    "SAME_TWICE": [100, 100, 99],
    "TARGET": [100, 100, _],
    "OVERPAID": [100],
    "ADJUSTED": [50],
    "HALVED": [100, 100, 50],
    "STOPS": [100, 120, _],
    "RISES": [10, 10, 10, 10, 10, 10, 10, 10, 11],
    "GAP": [100, 110, _, _, 90],
    "SIGNED": [100, 110, -105, 0, 90],
    "FIRST_USER": [100, 110, _],
    "SECOND_USER": [_, _, _, _, 5, 6],
    **{name: [100, 101 + number] for number, name in enumerate(ODD_IDS)},
}
ACTIONS = """
    security_id,ex_date,action_type,amount,ratio
    SPLIT_PAID,2021-03-03,dividend,1,
    SPLIT_PAID,2021-03-03,split,,2
    SPLIT_BONUS,2021-03-03,bonus,,0.25
    SPLIT_BONUS,2021-03-03,split,,2
    TWO_DIVIDENDS,2021-03-03,dividend,1,
    TWO_DIVIDENDS,2021-03-03,dividend,2,
    SAME_TWICE,2021-03-03,dividend,1,
    SAME_TWICE,2021-03-03,dividend,1,
    TARGET,2021-03-03,delisting,90,
    TARGET,2021-03-03,merger,120,
    OVERPAID,2021-03-03,dividend,150,
    ADJUSTED,2021-03-03,split,,2
    FIRST_USER,2021-03-03,delisting,,
"""
SECURITIES = """
    security_id,valid_from,valid_to,ticker
    FIRST_USER,,2021-03-03,SAME
    SECOND_USER,2021-03-05,,SAME
"""
ALONE = ["SPLIT_PAID", "SPLIT_BONUS", "TWO_DIVIDENDS", "SAME_TWICE", "OVERPAID", "GAP", "SIGNED"]
# Equal weights, by the number of the review's day.
BASKETS = {
    **{name: {0: [name]} for name in ALONE + ODD_IDS},
    "TARGET": {0: ["TARGET", "FLAT"]},
    "STOPS": {0: ["STOPS", "RISES"], 7: ["RISES"]},
    "RELISTED": {0: ["STOPS", "RISES"], 7: ["STOPS", "RISES"]},
    "REUSED": {0: ["FIRST_USER", "FLAT"], 4: ["SECOND_USER", "FLAT"]},
}


def to_the_end(values):
    return values + values[-1:] * (len(DAYS) - len(values))


def write_rows(path, header, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header.split(), *rows])


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = write_inputs(
        tmp_path_factory.mktemp("faults"), corporate_actions=ACTIONS, securities=SECURITIES
    )
    prices = [
        (name, day, close)
        for name, closes in CLOSES.items()
        for day, close in zip(DAYS, to_the_end(closes), strict=True)
        if close is not None
    ]
    members = [
        (basket, DAYS[day], name, 1 / len(names))
        for basket, reviews in BASKETS.items()
        for day, names in reviews.items()
        for name in names
    ]
    write_rows(folder / "prices.csv", "security_id trade_date close", prices)
    write_rows(folder / "baskets.csv", "basket_id effective_date security_id weight", members)
    build(folder, folder / "indexhouse.duckdb")
    return folder / "indexhouse.duckdb"


def levels(warehouse, index_id):
    sql = "select level from marts.fct_index_levels where index_id = ? order by trade_date"
    return [level for (level,) in query(warehouse, sql, [index_id])]


def issues(warehouse, security_id):
    return query(
        warehouse,
        "select issue, issue_date::text, action_taken from marts.fct_data_issues "
        "where security_id = ? order by all",
        [security_id],
    )


@pytest.mark.parametrize(
    ("index_id", "expected"),
    [
        # 10 shares become 20, and each of the 20 is paid 1.
        ("SPLIT_PAID_PR", [1000, 1000, 20 * 49]),
        ("SPLIT_PAID_TR", [1000, 1000, 20 * (49 + 1)]),
        ("SPLIT_BONUS_PR", [1000, 1000, 10 * 2 * 1.25 * 40]),
        ("TWO_DIVIDENDS_TR", [1000, 1000, 10 * (97 + 1 + 2)]),
        ("SAME_TWICE_TR", [1000, 1000, 10 * (99 + 1)]),
        # At the merger's 120, not the delisting's 90.
        ("TARGET_PR", [1000, 1000, 5 * 120 + 500]),
        ("OVERPAID_PR", [1000]),
        ("OVERPAID_TR", [1000]),
        ("GAP_PR", [1000, 1100, 1100, 1100, 900]),
        ("SIGNED_PR", [1000, 1100, 1100, 1100, 900]),
        # Carried at 120 up to the review. After it, the index earns all of the other's 10%.
        ("STOPS_PR", [1000, *[5 * 120 + 500] * 7, 1100 * 1.1]),
        # A basket that names it again keeps it, at the carried price.
        ("RELISTED_PR", [1000, *[1100] * 7, 550 + 550 * 1.1]),
        # The step from 110 to 5 is no return; the second company's 20% is, on half the index.
        ("REUSED_PR", [1000, *[1050] * 4, 1050 * 1.1]),
        *((f"{name}_PR", [1000, 1010 + 10 * number]) for number, name in enumerate(ODD_IDS)),
    ],
)
def test_levels(warehouse, index_id, expected):
    assert levels(warehouse, index_id) == pytest.approx(to_the_end(expected), rel=1e-12)


@pytest.mark.parametrize(
    ("security_id", "expected"),
    [
        ("SPLIT_PAID", []),
        ("SPLIT_BONUS", []),
        ("TWO_DIVIDENDS", []),
        ("SECOND_USER", []),
        ("SAME_TWICE", [("repeated_row", DAYS[2], "used_once")]),
        ("OVERPAID", [("distribution_of_whole_price", DAYS[2], "set_aside")]),
        ("ADJUSTED", [("split_in_adjusted_closes", DAYS[2], "used")]),
        ("HALVED", [("probable_missing_split", DAYS[2], "used")]),
        (
            "STOPS",
            [
                ("holding_without_close", DAYS[-1], "used"),
                ("stale_price", DAYS[2], "used"),
                ("weighed_without_close", DAYS[7], "used"),
            ],
        ),
        ("SIGNED", [("close_not_positive", day, "set_aside") for day in DAYS[2:4]]),
    ],
)
def test_issues(warehouse, security_id, expected):
    assert issues(warehouse, security_id) == expected


def test_issues_explain_themselves(warehouse):
    said = dict(query(warehouse, "select issue, explanation from marts.fct_data_issues"))
    assert all(said.values())
    assert_messages_are_whole(warehouse)
    assert "vendors mark a bid-ask quote with a minus sign" in said["close_not_positive"]
    assert said["split_in_adjusted_closes"].startswith("Probable error")
    assert said["probable_missing_split"].startswith("Probable error")


def test_a_merger_and_a_delisting_are_one_exit(warehouse):
    assert query(
        warehouse,
        "select cause from marts.fct_divisor_changes "
        "where security_id = 'TARGET' and return_type = 'price'",
    ) == [("merger",)]


def test_a_stock_whose_prices_stop_is_carried_until_the_next_review(warehouse):
    assert query(
        warehouse,
        "select trade_date::text, close from marts.fct_holdings "
        "where portfolio_id = 'STOPS' and is_price_carried order by all",
    ) == [(day, 120) for day in DAYS[2:8]]
