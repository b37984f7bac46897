"""Reviews in the record, over evenings on which the vendor revises its share counts.

TOP holds the two largest stocks, and a member stays up to rank 3. It is reviewed each month.
"""

import re
import shlex
from datetime import date
from types import SimpleNamespace

import pytest
from pytest import approx

from support import query, run
from support.client import delivery
from support.flat_markets import flat_prices, write_market

pytestmark = pytest.mark.slow

FEBRUARY, MARCH, APRIL = date(2024, 2, 16), date(2024, 3, 15), date(2024, 4, 19)
DEFINITIONS = {
    "TOP": "start: 2024-02-16, weight: market_cap, select: {count: 2, enter: 1, stay: 3}, "
    "schedule: {months: all, weights: 5 days before}",
    "OTHER": "start: 2024-02-16, universe: {securities: [D]}",
}
PRICES = flat_prices(
    "ABCD", [("B", "2024-02-20", 101), ("C", "2024-03-19", 110), ("D", "2024-03-20", 120)]
)
# In March, B falls to the fourth place and C takes its own. The revision makes that D.
SHARES = {"A": (600, 600), "B": (400, 100), "C": (200, 400), "D": (100, 300)}
REVISED = SHARES | {"D": (100, 500)}
GUARDS = ["--strict", "--since=2024-03-11", "--max-restatement-bp=1"]
FIXED = "portfolio_id,effective_date,security_id,weight,reason\n"
WEIGHTS = """
    select effective_date, security_id, weight from marts.fct_target_weights
    where portfolio_id = 'TOP'
"""
VERSIONS = """
    select build_id, superseded_build_id, is_withdrawn, list(security_id order by security_id)
    from marts.fct_published_reviews where portfolio_id = 'TOP' and effective_date = ?
    group by all order by all
"""
LEVELS = "select index_id, trade_date, level from marts.fct_index_levels"


def command(folder, *arguments):
    warehouse = folder / "desk.duckdb"
    result = run(*arguments, "--warehouse", warehouse)
    result.reviews = {}
    for day, stock, weight in query(warehouse, WEIGHTS):
        result.reviews.setdefault(day, {})[stock] = weight
    result.levels = {row[:2]: row[2] for row in query(warehouse, LEVELS)}
    result.issues = query(
        warehouse, "select issue, issue_date::text, value from marts.fct_data_issues"
    )
    return result


def evening(folder, day, shares, *flags, **tables):
    rows = (
        f"{stock},{dated}-01,{count},{dated}-02"
        for stock, counts in shares.items()
        for dated, count in zip(("2024-01", "2024-03"), counts, strict=True)
    )
    counts = "\n".join(["security_id,as_of_date,shares_outstanding,available_date", *rows])
    inputs = write_market(folder / "inputs", DEFINITIONS, prices=PRICES, shares=counts, **tables)
    return command(folder, "build", "--data", inputs, "--through", day, *flags)


def announcement(out):
    return ["--date=2024-04-22", "--as-announced", "--index=TOP_PR", "--out", out]


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    keeping = [*GUARDS, "--keep-reviews"]
    desk = SimpleNamespace(folder=folder, warehouse=folder / "desk.duckdb")
    desk.announced = evening(folder, "2024-03-08", SHARES, *keeping)
    desk.stopped = evening(folder, "2024-03-11", REVISED, *GUARDS)
    desk.kept = evening(folder, "2024-03-11", REVISED, *keeping)
    desk.explained = [
        command(folder, "explain", "TOP_PR", stock, "--date=2024-03-11").stdout for stock in "CD"
    ]
    desk.of_other = command(folder, "issues", "--index=OTHER_PR").stdout
    replaced = "strategy_id,effective_date,security_id,decision\nTOP,2024-03-20,A,replace"
    desk.replaced = evening(folder, "2024-03-20", REVISED, *keeping, committee_decisions=replaced)
    (folder / "inputs/committee_decisions.csv").unlink()
    desk.later = evening(folder, "2024-04-22", REVISED, "--keep-reviews")
    by_hand = (
        FIXED + f"TOP,{APRIL},B,75%,=It's {{{{ ours }}}}\nTOP,{APRIL},D,25%,\nTOP,{APRIL},A,0,"
    )
    desk.fixed = evening(folder, "2024-04-22", REVISED, *keeping, fixed_reviews=by_hand)
    desk.fixed_day = command(folder, "explain", "TOP_PR", "--date", APRIL).stdout
    desk.twice = run("export", *announcement(folder / "twice"), "--warehouse", desk.warehouse)
    desk.withdrawn = command(folder, "withdraw", "--after=2024-04-10", "--reason=Early")
    (folder / "inputs/fixed_reviews.csv").unlink()
    desk.changed = evening(folder, "2024-04-22", REVISED)
    return desk


def test_a_revision_that_changes_an_announced_review_stops_a_strict_build(desk):
    assert (desk.announced.returncode, desk.announced.issues) == (0, [])
    assert desk.announced.reviews[MARCH] == approx({"A": 0.6, "C": 0.4})
    assert desk.stopped.returncode == 2
    # A would have 600 of 1100, and D the rest.
    change = f"TOP on {MARCH} no longer comes out as published: it adds D; drops C; moves 45.5% of"
    assert change in desk.stopped.stderr and "--keep-reviews" in desk.stopped.stderr


def test_a_kept_review_stands_and_the_difference_opens_the_summary(desk):
    assert desk.kept.returncode == 0, desk.kept.stderr
    assert desk.kept.reviews == desk.announced.reviews
    difference = f"TOP on {MARCH}, which is kept: adds D; drops C; moves 45.455% of the weight"
    assert desk.kept.issues == [("review_changed", "2024-03-11", difference)]
    assert desk.kept.stdout.startswith(
        f"2024-03-11: the review of TOP on {MARCH} no longer comes out as published: it adds D; "
        "drops C; moves 45.5% of the weight. The published review is kept"
    )
    assert desk.of_other.startswith("0 unacknowledged issues")


def test_explain_says_that_the_review_is_kept(desk):
    member, left_out = desk.explained
    assert all("This review was fixed: It is kept as build 1" in each for each in desk.explained)
    assert "Selected. The review was fixed, and includes it." in member
    assert "Not selected. It passed every rule, but the review's constituents were" in left_out


def test_the_next_best_of_a_kept_review_is_the_stock_that_it_left_out(desk):
    assert desk.replaced.returncode == 0, desk.replaced.stderr
    # C has gained 10% of its 40%. D takes A's 60% and gains 20%.
    growth = [desk.replaced.levels["TOP_PR", day] for day in (date(2024, 3, 20), MARCH)]
    assert growth[0] / growth[1] == approx(1 + 0.04 + 0.12)


def test_a_later_review_keeps_the_kept_members_within_its_buffer(desk):
    # D at 500 x 120 has the second rank, and C at 400 x 110 the third.
    assert desk.later.reviews[APRIL] == approx({"A": 600 / 1040, "C": 440 / 1040})


def test_the_users_own_fixed_review_comes_before_the_record(desk):
    assert desk.fixed.returncode == 0, desk.fixed.stderr
    assert desk.fixed.reviews == desk.later.reviews | {APRIL: {"B": 0.75, "D": 0.25}}
    said = f"TOP on {APRIL} .* adds B, D; drops A, C.* The weights in fixed_reviews replace"
    assert re.search(said, desk.fixed.stdout)
    assert "This review was fixed: =It's {{ ours }}" in desk.fixed_day


def test_the_record_has_each_version(desk):
    assert desk.withdrawn.returncode == 0, desk.withdrawn.stderr
    said = f".* TOP on {MARCH} .* adds D; drops C.* The new version is used"
    assert re.match(said, desk.changed.stdout)
    assert query(desk.warehouse, VERSIONS, [FEBRUARY]) == [(1, None, False, ["A", "B"])]
    assert query(desk.warehouse, VERSIONS, [MARCH]) == [
        (1, 7, False, ["A", "C"]),
        (7, None, False, ["A", "D"]),
    ]
    assert query(desk.warehouse, VERSIONS, [APRIL]) == [
        (4, 5, False, ["A", "C"]),
        (5, 6, True, ["B", "D"]),
        (7, None, False, ["A", "D"]),
    ]


def test_an_evening_is_announced_by_its_first_build_that_was_not_withdrawn(desk, tmp_path):
    assert "as build 4 announced it. Build 5 ended on that evening too" in desk.twice.stdout
    again = run("export", *announcement(tmp_path / "again"), "--warehouse", desk.warehouse)
    assert again.stdout.endswith("This is the pro-forma as build 7 announced it.\n")
    kept = delivery(desk.warehouse, tmp_path / "kept", "2024-03-11", "--as-announced")
    assert {
        r["security_id"]: r["change"] for r in kept["pro_forma"] if r["portfolio_id"] == "TOP"
    } == {"A": "keep", "B": "delete", "C": "add"}


def test_the_exported_inputs_of_a_build_that_kept_reviews_give_its_levels(desk, tmp_path):
    run("export", "--inputs", "--build=5", "--out", tmp_path, "--warehouse", desk.warehouse)
    note = (tmp_path / "README.md").read_text()
    (line,) = (line for line in note.splitlines() if line.startswith("    indexhouse"))
    assert run(*shlex.split(line)[1:], cwd=tmp_path).returncode == 0
    rebuilt = {row[:2]: row[2] for row in query(tmp_path / "build-5.duckdb", LEVELS)}
    assert rebuilt == approx(desk.fixed.levels, rel=1e-12)


def test_a_kept_reweighting_takes_in_a_later_replacement(tmp_path):
    definition = "start: 2024-02-16, weight: equal, universe: {securities: [A, B, D]}, "
    definition += "score: {measures: [esg]}, select: {count: 2}, "
    definition += "schedule: {months: [2], reweight_months: [3], weights: 5 days before}"
    scores = "security_id,as_of_date,metric,value\nA,2024-01-02,esg,3\nB,2024-01-02,esg,2\n"
    inputs = write_market(
        tmp_path / "inputs",
        {"TOP": definition},
        prices=PRICES,
        security_metrics=scores + "D,2024-01-02,esg,1",
    )
    build = ["build", "--data", inputs, *GUARDS, "--keep-reviews", "--through"]
    assert command(tmp_path, *build, "2024-03-08").reviews[MARCH] == {"A": 0.5, "B": 0.5}
    (inputs / "committee_decisions.csv").write_text(
        "strategy_id,effective_date,security_id,decision,other_security_id\n"
        "TOP,2024-03-13,B,replace,D"
    )
    result = command(tmp_path, *build, "2024-03-20")
    assert result.returncode == 0, result.stderr
    assert result.reviews[MARCH] == {"A": 0.5, "D": 0.5}
    assert re.search("adds D; drops B.* The cause is a replacement by the committee", result.stdout)


def test_fixed_reviews_that_cannot_apply_are_refused(tmp_path):
    rows = f"TOPP,{MARCH},A,1,\nOTHER,2024-03-14,A,1,\nOTHER,{MARCH},NOBODY,1,"
    definitions = {"OTHER": DEFINITIONS["OTHER"], "TOP": "start: 2024-02-16"}
    write_market(tmp_path, definitions, prices=PRICES, fixed_reviews=FIXED + rows)
    result = run("build", "--data", tmp_path, "--warehouse", tmp_path / "none.duckdb")
    assert result.returncode == 2
    for phrase in [
        "row 2: portfolio_id TOPP is not a portfolio. The nearest is TOP.",
        f"row 3: OTHER has no review that takes effect on 2024-03-14. The nearest is on {MARCH}.",
        f"row 4: security_id NOBODY of the review of OTHER on {MARCH} has no price",
    ]:
        assert phrase in result.stderr
