"""One market in which each definition meets one kind of doubt, or a look-alike that is none."""

from datetime import date

import pytest
from pytest import approx

from support import build, query, run
from support.flat_markets import DAYS, flat_prices, write_market
from support.issue_messages import assert_messages_are_whole

MANY = [f"M{number:02}" for number in range(20)]
STOCKS = [*"ABCD", "ASH_A", "ASH_B", "OAK", "BARE", "FALL", "SPLIT", *MANY]
MOVES = [
    ("D", "2024-03-13", None),
    ("FALL", "2024-04-02", 70),
    ("SPLIT", "2024-02-01", 50),
    *((stock, "2024-03-18", 110) for stock in ("A", "ASH_A", "ASH_B")),
]
START = "start: 2024-03-15"
FOUR = (
    "start: 2024-01-02, schedule: {weights: 5 days before}, "
    "weight: {fixed: {A: 30, B: 30, C: 20, D: 20}}"
)


def of(*stocks):
    return f"{START}, universe: {{securities: [{', '.join(stocks)}]}}"


DEFINITIONS = {
    "CAP": f"{START}, universe: {{list: TREES}}, weight: float_cap",
    "LIQUID": f"{START}, universe: {{list: TREES}}",
    "SCORED": f"{of('ASH_A', 'ASH_B')}, score: {{measures: [green]}}",
    "STOCK_CAP": f"{FOUR}, caps: {{stock: 34%}}",
    "GROUP_CAP": f"{FOUR}, caps: {{group: {{field: sector, max: 61%}}}}",
    "ROOMY_CAP": f"{FOUR}, caps: {{stock: 38%}}",
    "BY_HAND": f"{of(*'ABC')}, caps: {{stock: 40%}}",
    "EMPTIED": of("C"),
    "WITH_DEAD": of("A"),
    "TOO_TIGHT": f"{of('A')}, caps: {{stock: 60%}}",
    "TIED": f"{of(*'ABC')}, score: {{measures: [esg]}}, select: {{count: 1}}",
    "TIED_TOP": f"{of(*'ABC')}, screens: [{{measure: esg, top: 50%}}]",
    "TIED_GROUP": f"{of(*'ABC')}, score: {{measures: [esg]}}, "
    "select: {per_group: {field: sector, max: 1}}",
    "TIED_SIZE": f"{START}, universe: {{largest: 1}}",
    "ALL_HELD": f"{of(*'ABC')}, score: {{measures: [esg]}}, select: {{count: 3}}",
    "ONE_PERCENT": f"{of(*'AB')}, caps: {{stock: 1}}, select: {{count: 2, stay: 1}}",
    "SKEWED": f"{of(*MANY)}, score: {{measures: [roe, even]}}",
    "BY_RANK": f"{of(*MANY)}, score: {{combine: rank, measures: [roe, even]}}",
    "OLD": f"{of(*'ABC')}, score: {{measures: [dated]}}, select: {{count: 2}}",
    "OLD_UNHELD": f"{of(*'ABC')}, score: {{measures: [dated]}}, select: {{count: 1}}",
    "EPS": f"{of('A', 'B', 'SPLIT')}, weight: forward_eps",
    "ONE": f"{of('FALL')}, currencies: [CAD, CHF], benchmark: FUND",
    "HALF": "underlying: ONE_PR, exposure: 0.5",
    "ON_HALF": "underlying: HALF, exposure: -3",
    "X5": "underlying: ONE_PR, exposure: 5",
    "ON_X5": "underlying: X5, exposure: 0.5",
}
METRICS = [
    *(f"{stock},2024-01-02,esg,0" for stock in "ABC"),
    *(f"{stock},2024-01-02,roe,{683 if n == 7 else n / 100}" for n, stock in enumerate(MANY)),
    *(f"{stock},2024-01-02,even,{n}" for n, stock in enumerate(MANY)),
    "ASH_B,2024-01-02,green,1",
    "A,2024-01-02,dated,3\nB,2022-03-14,dated,2\nC,2022-03-15,dated,1",
    "A,2024-01-02,forward_eps,6\nB,2023-03-15,forward_eps,6\nSPLIT,2024-01-02,forward_eps,8",
]
# The franc is given upside down from April 10 on.
RATES = [f"CHF,{day},{0.99 if day < date(2024, 4, 10) else 1.01}" for day in DAYS]


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("doubts")
    write_market(
        folder / "inputs",
        DEFINITIONS,
        prices=flat_prices(STOCKS, MOVES),
        securities="""security_id,company_id,sector
            ASH_A,ASH,\nASH_B,ASH,\nA,A,Energy\nB,B,Energy\nC,C,Utilities\nD,D,Utilities""",
        shares="security_id,as_of_date,shares_outstanding\nASH_B,2023-06-30,50\nOAK,2023-06-30,50",
        universe_members="universe_id,security_id\n"
        + "\n".join(f"TREES,{stock}" for stock in ("ASH_A", "ASH_B", "OAK", "BARE")),
        corporate_actions="""security_id,ex_date,action_type,ratio
            D,2024-03-13,delisting,\nSPLIT,2024-02-01,split,2""",
        security_metrics="\n".join(["security_id,as_of_date,metric,value", *METRICS]),
        fx_rates="\n".join(["currency,rate_date,per_usd", "CAD,2024-03-20,1.3", *RATES]),
        official_levels="""index_id,trade_date,level
            FUND,2024-03-15,100\nFUND,2024-03-18,50\nFUND,2024-03-19,51""",
        baskets="basket_id,effective_date,security_id,shares\nOWN,2024-03-15,B,1",
        fixed_reviews="""portfolio_id,effective_date,security_id,weight
            BY_HAND,2024-03-15,A,3\nBY_HAND,2024-03-15,OAK,1\nBY_HAND,2024-06-21,A,1
            OWN,2024-03-15,A,1\nEMPTIED,2024-03-15,D,1
            WITH_DEAD,2024-03-15,A,0.5\nWITH_DEAD,2024-03-15,D,0.5
            TOO_TIGHT,2024-03-15,A,0.5\nTOO_TIGHT,2024-03-15,B,0.5""",
    )
    build(folder / "inputs", folder / "out.duckdb")
    return folder / "out.duckdb"


def issues_of(warehouse, index):
    sql = """select issue, security_id, issue_date::text, value from marts.fct_index_issues
        where index_id = ? order by all"""
    return query(warehouse, sql, [index])


def weights(warehouse, portfolio):
    sql = "select security_id, weight from marts.fct_target_weights where portfolio_id = ?"
    return approx(dict(query(warehouse, sql, [portfolio])))


def last_level(warehouse, index):
    sql = "select max_by(level, trade_date) from marts.fct_index_levels where index_id = ?"
    return approx(query(warehouse, sql, [index])[0][0])


def test_a_company_is_held_by_the_most_liquid_class_that_can_be(warehouse):
    assert weights(warehouse, "CAP") == {"ASH_B": 0.5, "OAK": 0.5}
    assert last_level(warehouse, "CAP_PR") == 1050
    assert weights(warehouse, "SCORED") == {"ASH_B": 1}
    assert weights(warehouse, "LIQUID") == dict.fromkeys(["ASH_A", "OAK", "BARE"], 1 / 3)


def test_a_known_metric_expires_and_follows_a_split(warehouse):
    assert weights(warehouse, "EPS") == {"A": 0.6, "SPLIT": 0.4}


def test_a_fixed_review_takes_the_place_of_a_selection_or_a_basket(warehouse):
    assert last_level(warehouse, "BY_HAND_PR") == 1075
    assert last_level(warehouse, "OWN_PR") == 1100
    # Its own selection of one stock could not keep the cap.
    assert last_level(warehouse, "TOO_TIGHT_PR") == 1050


REVIEW = "2024-03-15"
EXPECTED = {
    "CAP": [("size_unknown", "BARE", REVIEW, "CAP, at 1 of its reviews")],
    "STOCK_CAP": [("cap_exceeded", None, REVIEW, "STOCK_CAP, A at 37.5% against a cap of 34%")],
    "GROUP_CAP": [("cap_exceeded", None, REVIEW, "GROUP_CAP, Energy at 75% against a cap of 61%")],
    "BY_HAND": [
        ("cap_exceeded", None, REVIEW, "BY_HAND, A at 75% against a cap of 40%"),
        ("fixed_review_not_due", None, "2024-06-21", "BY_HAND"),
        ("weights_rescaled", None, REVIEW, "BY_HAND sums to 4.0"),
    ],
    "EMPTIED": [
        ("fixed_member_has_left", "D", REVIEW, "EMPTIED"),
        ("review_holds_nothing", None, REVIEW, "EMPTIED, which drops D"),
    ],
    "WITH_DEAD": [("fixed_member_has_left", "D", REVIEW, "WITH_DEAD")],
    "TIED": [("selected_by_id", None, REVIEW, "TIED, passing over B")],
    "TIED_TOP": [("selected_by_id", None, REVIEW, "TIED_TOP, passing over C")],
    "TIED_GROUP": [("selected_by_id", None, REVIEW, "TIED_GROUP, passing over B")],
    "SKEWED": [("score_dominated", "M07", REVIEW, "SKEWED, roe, at 1 of its reviews")],
    "OLD": [("stale_metric", None, REVIEW, "OLD, dated of B")],
    **{name: [] for name in ("LIQUID", "ROOMY_CAP", "ALL_HELD", "BY_RANK", "OLD_UNHELD")},
}


@pytest.mark.parametrize("name", EXPECTED)
def test_an_index_has_its_own_issues_and_no_others(warehouse, name):
    assert issues_of(warehouse, f"{name}_PR") == EXPECTED[name]


def test_a_tie_for_the_last_place_among_the_largest_is_listed(warehouse):
    assert ("selected_by_id", None, REVIEW, "TIED_SIZE, passing over OAK") in issues_of(
        warehouse, "TIED_SIZE_PR"
    )


def test_a_cap_of_one_and_a_buffer_inside_the_count_are_doubted(warehouse):
    settings = [row[3] for row in issues_of(warehouse, "ONE_PERCENT_PR")]
    assert settings == [
        "ONE_PERCENT: caps.stock is 1, which is 100%",
        "ONE_PERCENT: select.stay is 1, which is below the count of 2 and so keeps no stock",
    ]


def test_a_rate_or_a_benchmark_is_checked_in_each_use(warehouse):
    plain = issues_of(warehouse, "ONE_PR")
    assert [row for row in plain if "benchmark" in row[0]] == [
        ("benchmark_jump", None, "2024-03-18", "FUND, for ONE, moved by -50%"),
        ("stale_benchmark", None, "2024-03-27", "FUND, for ONE, has no level after 2024-03-19"),
    ]
    own = {code: set(issues_of(warehouse, f"ONE_PR_{code}")) - {*plain} for code in ("CAD", "CHF")}
    assert own == {
        "CAD": {("stale_rate", "CAD", "2024-03-28", "from 2024-03-20")},
        "CHF": {("rate_jump", "CHF", "2024-04-10", "0.020202")},
    }


def test_impacts_reach_overlays_and_converted_series(warehouse):
    sql = "select index_id, impact_bp from marts.fct_issue_impacts where security_id = ?"
    impacts = dict(query(warehouse, sql, ["FALL"]))
    expected = {"ONE_PR": 3000, "ONE_TR_CAD": 3000, "HALF": 1500, "ON_HALF": 4500, "ON_X5": 7500}
    assert {name: impacts[name] for name in expected} == approx(expected)
    assert dict(query(warehouse, sql, ["CHF"])) == approx(
        dict.fromkeys(["ONE_PR_CHF", "ONE_TR_CHF"], 1e4 * (1.01 / 0.99 - 1))
    )
    listed = run("issues", "--index=HALF", "--warehouse", warehouse).stdout
    assert "1,500.0" in listed and "series_ended" not in listed and "benchmark" not in listed


def test_each_issue_has_a_message_with_its_figures(warehouse):
    assert_messages_are_whole(warehouse)
    said = "\n".join(
        row[0] for row in query(warehouse, "select message from marts.fct_data_issues")
    )
    for phrase in [
        "STOCK_CAP takes effect with A at 37.5%, against a cap of 34%",
        "the weights of BY_HAND sum to 4, and not to 1 or 100",
        "FUND, the benchmark of ONE, went from 100 to 50, a fall of 50%.",
        "from 0.99 per US dollar on 2024-04-09 to 1.01, a rise of 2%. That is about the inverse",
        "this stock's roe is 683, which accounts for 100% of the variance",
    ]:
        assert phrase in said


def test_an_issue_that_still_holds_is_not_passed_over(warehouse):
    listed = run("issues", "--since=2024-04-20", "--warehouse", warehouse).stdout
    assert "stale_rate" in listed and "stale_benchmark" in listed and "rate_jump" not in listed


def test_the_end_of_a_series_is_an_issue(warehouse):
    sql = """select value, issue_date::text, action_taken from marts.fct_data_issues
        where issue = 'series_ended' order by all"""
    assert query(warehouse, sql) == [
        ("ON_X5, with X5", "2024-04-02", "used"),
        ("X5", "2024-04-02", "used"),
    ]


@pytest.mark.slow
def test_an_overlays_factsheet_has_the_issues_of_the_series_beneath_it(warehouse, tmp_path):
    assert run("report", "--out", tmp_path, "--warehouse", warehouse).returncode == 0
    page = " ".join((tmp_path / "factsheets/X5.html").read_text().split())
    assert "extreme move of FALL" in page and "(15,000.0 bp)" in page and "Series ended" in page
