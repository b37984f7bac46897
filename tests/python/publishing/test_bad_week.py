"""A desk's bad week on one warehouse, evening by evening.

The basket holds one share of each of 30 stocks, so a level is 1000 times the sum of the closes over
their first sum.
"""

import csv
import math
import re
import shlex
from datetime import date, timedelta
from types import SimpleNamespace

import pytest
from pytest import approx

from support import query, run, write_inputs

pytestmark = pytest.mark.slow

STOCKS = [f"S{number:02}" for number in range(29)] + ["=S29"]
DAYS = [day for n in range(26) if (day := date(2021, 3, 1) + timedelta(n)).weekday() < 5]
LOST_DAY, LAST_WEEK, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY = DAYS[12], *DAYS[14:]
TRUE_CLOSES = {
    (stock, day): round(50 + number + 2 * math.sin(number + age * age), 2)
    for number, stock in enumerate(STOCKS)
    for age, day in enumerate(DAYS)
}
# Thursday's is the same as Wednesday's, so that all of a false close's move is false.
TRUE_CLOSES["S07", THURSDAY] = TRUE_CLOSES["S07", WEDNESDAY]
TRUE_CLOSES["=S29", FRIDAY] = 120

STANDING = """
    select trade_date, level from marts.fct_published_levels
    where index_id = 'D_PR' and build_id <= $n and coalesce(superseded_build_id > $n, true)
"""
LEVELS = "select trade_date, level from marts.fct_index_levels where index_id = 'D_PR'"
RECORDED = """
    select build_id, new_levels, restated_levels, withdrawn_levels from marts.fct_builds
    order by build_id desc limit 1
"""
QUERIES = {
    "issues": "select issue, security_id, issue_date, action_taken from marts.fct_data_issues",
    "impacts": "select issue, impact_bp, index_id from marts.fct_data_issues order by issue",
    "carried": "select trade_date, carried_weight from marts.fct_index_levels "
    "where index_id = 'D_PR' and carried_weight <> 0",
    "last_dates": "select max(trade_date) from marts.fct_holdings union "
    "select max(trade_date) from marts.fct_portfolio_values union "
    "select end_date from marts.dim_indices where family = 'baskets'",
}


def up_to(last_day):
    return {key: close for key, close in TRUE_CLOSES.items() if key[1] <= last_day}


def levels_of(closes, last_day):
    latest, sums = {}, {}
    for day in DAYS[: DAYS.index(last_day) + 1]:
        latest |= {stock: closes[stock, day] for stock in STOCKS if (stock, day) in closes}
        sums[day] = sum(latest.values())
    return approx({day: 1000 * total / sums[DAYS[0]] for day, total in sums.items()}, rel=1e-12)


def moved(closes, stock, day, year):
    closes = dict(closes)
    closes[stock, day.replace(year=year)] = closes.pop((stock, day))
    return closes


CUT = {key: c for key, c in up_to(MONDAY).items() if key[1] < MONDAY or key[0] in STOCKS[:10]}
WITHOUT_A_DAY = {key: close for key, close in up_to(TUESDAY).items() if key[1] != LOST_DAY}
NEXT_YEAR = moved(up_to(WEDNESDAY), "S03", WEDNESDAY, 2022)
FALSE_CLOSE = up_to(THURSDAY) | {("S07", THURSDAY): 95.5}


class Desk:
    def __init__(self, folder):
        self.folder, self.warehouse = folder, folder / "desk.duckdb"
        members = (f"D,{DAYS[0]},{stock},1" for stock in STOCKS)
        baskets = "\n".join(["basket_id,effective_date,security_id,shares", *members])
        self.inputs = write_inputs(folder / "inputs", baskets=baskets)

    def command(self, *arguments):
        """What the command printed, and the warehouse as it left it."""
        result = run(*arguments, "--warehouse", self.warehouse)
        return SimpleNamespace(
            status=result.returncode,
            printed=result.stdout,
            lines=[" ".join(line.split()) for line in result.stdout.splitlines()],
            error=result.stderr,
            levels=dict(query(self.warehouse, LEVELS)),
            recorded=query(self.warehouse, RECORDED)[0],
            **{name: query(self.warehouse, sql) for name, sql in QUERIES.items()},
        )

    def build(self, closes, *flags):
        rows = (f"{stock},{day},{close}" for (stock, day), close in closes.items())
        write_inputs(self.inputs, prices="\n".join(["security_id,trade_date,close", *rows]))
        return self.command("build", "--data", self.inputs, *flags)


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("week"))
    week = SimpleNamespace(folder=desk.folder, warehouse=desk.warehouse)
    week.before = desk.build(up_to(LAST_WEEK), "--strict")

    week.cut_strict = desk.build(CUT, "--strict")
    week.cut = desk.build(CUT)
    week.cut_export = desk.command("export", "--date", MONDAY, "--out", desk.folder / "delivery")
    week.whole = desk.build(up_to(MONDAY), "--strict", "--max-restatement-bp", 0)

    week.lost_guarded = desk.build(WITHOUT_A_DAY, "--max-restatement-bp", 1)
    week.lost = desk.build(WITHOUT_A_DAY)

    week.future = desk.build(moved(up_to(WEDNESDAY), "S03", WEDNESDAY, date.today().year + 2))
    week.next_year = desk.build(NEXT_YEAR)

    week.false = desk.build(FALSE_CLOSE)
    week.corrected = desk.build(up_to(THURSDAY), "--strict", "--max-restatement-bp", 500)
    week.explained = desk.command("explain", "D_PR", "--date", THURSDAY)

    week.true_move = desk.build(up_to(FRIDAY))
    week.listed = desk.command("issues", "--since", FRIDAY, "--format", "csv")
    # Appended twice, header and all, as a hurried desk would.
    (desk.inputs / "acknowledgements.csv").write_text(2 * week.listed.printed)
    week.acknowledged = desk.build(up_to(FRIDAY), "--strict")
    week.listed_again = desk.command("issues")

    week.withdrawn = desk.command("withdraw", "--after", THURSDAY, "--reason", "It's {{ wrong }}")
    week.again = desk.build(up_to(FRIDAY) | {("S00", FRIDAY): 51}, "--max-restatement-bp", 0)
    return week


def test_a_good_evening_says_that_nothing_is_in_doubt(week):
    assert (week.before.status, week.before.lines[0]) == (0, "No data issues.")
    assert week.before.levels == levels_of(TRUE_CLOSES, LAST_WEEK)
    assert week.before.recorded == (1, 30, 0, 0)


def test_a_basket_user_gets_one_line_about_the_rulebooks(week):
    assert [line for line in week.before.lines if "rulebook" in line or "Skipped" in line] == [
        "The built-in rulebooks were skipped. marts.dim_indices says what each needs."
    ]


def test_a_cut_file_is_held_back(week):
    assert week.cut.status == 0
    assert week.cut.lines[0] == (
        f"Held back {MONDAY}: 20 of 30 closes missing: =S29, S10, S11, S12, S13 and more."
    )
    assert week.cut.levels == levels_of(TRUE_CLOSES, LAST_WEEK)
    assert week.cut.issues == [("incomplete_day", None, MONDAY, "held_back")]
    assert week.cut.recorded == (2, 0, 0, 0)
    assert week.cut_export.status == 2 and "day was held back" in week.cut_export.error


def test_strict_stops_on_the_cut_file(week):
    assert week.cut_strict.status == 2
    assert f"  {MONDAY}: 20 of the 30 expected closes are missing" in week.cut_strict.error
    assert week.cut_strict.recorded == week.before.recorded


def test_the_whole_file_publishes_the_day_as_new(week):
    assert (week.whole.status, week.whole.lines[0]) == (0, "No data issues.")
    assert week.whole.levels == levels_of(TRUE_CLOSES, MONDAY)
    assert week.whole.recorded == (3, 2, 0, 0)


def test_a_lost_earlier_day_trips_the_restatement_guard(week):
    assert week.lost_guarded.status == 2
    assert f"D_PR on {LOST_DAY}, from " in week.lost_guarded.error
    assert week.lost_guarded.recorded == week.whole.recorded


def test_a_lost_earlier_day_is_carried_and_said(week):
    assert week.lost.status == 0
    assert week.lost.lines[0] == (
        f"{LOST_DAY}: there is no close at all. The last prices are carried forward. "
        "Add the missing closes, or acknowledge the issue if no more will come. "
        f"(incomplete_day, {week.lost.impacts[0][1]:.1f} bp of D_PR)"
    )
    assert week.lost.lines[1].startswith(
        f"Restated 2 published levels, most of all D_PR on {LOST_DAY}"
    )
    assert week.lost.levels == levels_of(WITHOUT_A_DAY, TUESDAY)
    assert week.lost.carried == [(LOST_DAY, approx(1))]
    assert week.lost.recorded == (4, 2, 2, 0)
    hidden_move = week.lost.levels[DAYS[13]] / week.lost.levels[LOST_DAY] - 1
    assert week.lost.impacts == [("incomplete_day", approx(1e4 * abs(hidden_move)), "D_PR")]


def test_a_year_mistyped_into_the_future_stops_the_build(week):
    assert week.future.status == 2
    assert "prices.csv, row 541, column trade_date" in week.future.error
    assert "is after tomorrow" in week.future.error
    assert week.future.recorded == week.lost.recorded


def test_a_year_mistyped_within_the_past_publishes_no_phantom_level(week):
    step, closes = week.next_year, NEXT_YEAR
    assert step.status == 0
    assert step.lines[0].startswith(f"Held back 253 days, {THURSDAY} to 2022-03-24. 2022-03-24: ")
    assert "only S03 has one" in step.lines[0]
    assert step.levels == levels_of(closes, WEDNESDAY)
    # The lost day is back.
    assert step.recorded == (5, 2, 2, 0)

    carried = closes["S03", TUESDAY]
    weight = carried / (carried + sum(closes.get((stock, WEDNESDAY), 0) for stock in STOCKS))
    assert step.carried == [(WEDNESDAY, approx(weight))]
    assert step.lines[2] == (
        f"On {WEDNESDAY} there is no close for 1 holding: S03. "
        f"{weight:.1%} of D_PR is at carried prices."
    )
    at_most = 0.25 * carried / sum(closes[stock, TUESDAY] for stock in STOCKS)
    assert step.impacts[0] == ("holding_without_close", approx(1e4 * at_most), "D_PR")


def test_a_false_close_is_listed_with_its_size_and_row(week):
    assert week.false.status == 0
    assert week.false.levels == levels_of(FALSE_CLOSE, THURSDAY)
    assert week.false.recorded == (6, 2, 2, 0)
    wrong, right = week.false.levels, week.corrected.levels
    difference_bp = 1e4 * (wrong[THURSDAY] - right[THURSDAY]) / right[WEDNESDAY]
    assert week.false.impacts == [("extreme_move", approx(difference_bp), "D_PR")]
    row = list(FALSE_CLOSE).index(("S07", THURSDAY)) + 2
    before = TRUE_CLOSES["S07", WEDNESDAY]
    assert week.false.lines[1].startswith(
        f"- S07, {THURSDAY}: the close went from {before:g} to 95.5 USD, "
        f"a rise of {95.5 / before - 1:.1%}."
    )
    assert week.false.lines[1].endswith(
        f"See prices.csv, row {row}. (extreme_move, {difference_bp:.1f} bp of D_PR)"
    )


def test_its_correction_restates_the_day_and_explain_names_the_row(week):
    assert week.corrected.status == 0
    assert week.corrected.lines[0].startswith(
        f"Restated 2 published levels, most of all D_PR on {THURSDAY}, by -"
    )
    assert week.corrected.levels == levels_of(TRUE_CLOSES, THURSDAY)
    assert week.corrected.recorded == (7, 0, 2, 0)
    true_close = TRUE_CLOSES["S07", THURSDAY]
    assert week.explained.lines[-4].startswith("Build 7 restated this level from")
    assert week.explained.lines[-1].startswith(
        f"prices S07 {THURSDAY} close from 95.5 to {true_close} prices.csv"
    )


def test_a_true_move_passes_strict_once_it_is_acknowledged(week):
    assert week.true_move.recorded == (8, 2, 0, 0)
    assert re.match(rf"- =S29, {FRIDAY}: .* \(extreme_move, ", week.true_move.lines[0])
    (listed,) = csv.DictReader(week.listed.printed.splitlines())
    assert (listed["security_id"], listed["issue_date"]) == ("'=S29", str(FRIDAY))

    assert week.acknowledged.status == 0, week.acknowledged.error
    assert week.acknowledged.lines[0].startswith("1 data issue, 1 acknowledged")
    assert week.acknowledged.levels == levels_of(TRUE_CLOSES, FRIDAY)
    assert week.acknowledged.recorded == (9, 0, 0, 0)
    assert week.listed_again.lines == ["0 unacknowledged issues."]


def test_withdrawn_levels_leave_the_marts_and_stay_in_the_record(week):
    assert week.withdrawn.status == 0, week.withdrawn.error
    assert week.withdrawn.lines[0] == "Withdrew 2 published levels: It's {{ wrong }}"
    assert week.withdrawn.levels == levels_of(TRUE_CLOSES, THURSDAY)
    assert week.withdrawn.last_dates == [(THURSDAY,)]
    assert week.withdrawn.recorded == (10, 0, 0, 2)
    versions = (
        "select build_id, superseded_build_id, is_withdrawn from marts.fct_published_levels "
        "where index_id = 'D_PR' and trade_date = ? order by build_id"
    )
    assert query(week.warehouse, versions, [FRIDAY]) == [(8, 10, True), (11, None, False)]


def test_a_level_for_a_withdrawn_day_is_new(week):
    assert week.again.status == 0
    assert week.again.levels[FRIDAY] != approx(week.acknowledged.levels[FRIDAY])
    assert week.again.recorded == (11, 2, 0, 0)
    assert query(week.warehouse, "select max(build_id) from marts.fct_restatements") == [(7,)]


def test_each_build_records_the_input_rows_that_differ(week):
    changes = "select build_id, change, count(*) from marts.fct_input_changes group by all"
    assert sorted(query(week.warehouse, changes)) == [
        (2, "gained", 10),
        (3, "gained", 20),
        (4, "gained", 30),
        (4, "lost", 30),
        (5, "gained", 60),
        (6, "gained", 31),
        (6, "lost", 1),
        (7, "changed", 1),
        (8, "gained", 30),
        (9, "gained", 1),
        (11, "changed", 1),
    ]


@pytest.mark.parametrize("number", [1, 7, 9, 11])
def test_the_exported_inputs_of_each_build_give_its_levels(week, number, tmp_path):
    exported = run(
        "export", "--inputs", "--build", number, "--out", tmp_path, "--warehouse", week.warehouse
    )
    assert exported.returncode == 0, exported.stderr
    note = (tmp_path / "README.md").read_text()
    (command,) = (line for line in note.splitlines() if line.startswith("    indexhouse"))
    rebuilt = run(*shlex.split(command)[1:], cwd=tmp_path)
    assert rebuilt.returncode == 0, rebuilt.stderr
    published = dict(query(week.warehouse, STANDING, {"n": number}))
    assert dict(query(tmp_path / f"build-{number}.duckdb", LEVELS)) == approx(published, rel=1e-12)
