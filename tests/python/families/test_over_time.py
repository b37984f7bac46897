"""A list, dated changes, overlays and a blend on two weeks of prices, worked out by hand."""

import csv
import shutil
from datetime import date
from math import log, sqrt

import pytest
from pytest import approx

from support import build, query, run, write_inputs

DAYS = [date(2021, 3, day) for day in (1, 2, 3, 4, 5, 8, 9, 10, 11, 12)]
CLOSES = {
    "A": [40] * 10,
    "B": [30] * 4,
    "D": [20] * 10,
    "R": [10] * 10,
    "X": [50] * 6 + [55] * 4,
}
OFFICIAL = {
    "RISING": [100, 101, 103.02, *[106.1106] * 7],
    "FLAT": [7] * 6 + [""] + [7] * 3,
    "ENDED": [5, 5],
    "HOLED": [5, 5, *[""] * 6, 5, 10],
    "STEP": [200] * 6 + [220] * 4,
}
FOLLOWING = """start: 2021-03-01
universe: {list: L}
score: {measures: price}
select: {count: 3}
schedule: {on_list_change: %s}
"""
REASON = "<b>{{ 1 + 1 }}</b> isn't markup."
TARGET = "underlying: RISING\nvolatility_target: {target: 10%%, days: 3, lag: 1, %s}"
DEFINITIONS = {
    **{how.upper(): FOLLOWING % how for how in ("wait", "remove", "replace", "review")},
    "CAPPED": f"""start: 2021-03-01
universe: {{securities: [A, D, R]}}
weight: price
caps: {{stock: 50%}}
policy: {{like: dqm, halt: freeze}}
schedule: {{every: wednesday}}
changes:
  - {{from: 2021-03-04, reason: "{REASON}", caps: {{stock: 40%}}}}
""",
    "HEIR": "extends: CAPPED\ncaps: {stock: 55%}",
    "SAMPLE": TARGET % "",
    "ZERO": TARGET % "mean: zero",
    "DECAY": TARGET % "decay: 0.5",
    "LOG": TARGET % "mean: zero, returns: log",
    "SHORT": "underlying: RISING\nexposure: -2\nrate_spread: 3.6%\nborrow_rate: 7.2%",
    "MIX": "blend: {STEP: 3, FLAT: 2}",
    "STOPPED": "underlying: ENDED\ntrading_cost: 1%",
    "GAPPED": "blend: {HOLED: 1}",
    "LATER": """blend: {WAIT_PR: 1}
changes: {from: 2022-01-03, blend: {WAIT_TR: 1}}""",
}


def rows(header, series):
    lines = (f"{name},{DAYS[n]},{x}" for name in series for n, x in enumerate(series[name]))
    return "\n".join([header, *lines])


def write(folder, definitions):
    write_inputs(
        folder,
        prices=rows("security_id,trade_date,close", CLOSES),
        official_levels=rows("index_id,trade_date,level", OFFICIAL),
        corporate_actions="""security_id,ex_date,action_type,ratio,other_security_id
            B,2021-03-05,merger,0.9,A""",
        universe_members="""universe_id,security_id,valid_from,valid_to
            L,A,,
            L,B,,2021-03-05
            L,D,,2021-03-05
            L,R,,
            L,X,2021-03-05,""",
    )
    (folder / "indices").mkdir()
    for name, text in definitions.items():
        (folder / f"indices/{name}.yml").write_text(f"id: {name}\n{text}")
    return folder


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("over_time") / "inputs", DEFINITIONS)
    build(folder, folder.with_suffix(".duckdb"))
    return folder.with_suffix(".duckdb")


def level(warehouse, index_id, day):
    sql = "select level from marts.fct_index_levels where index_id = ? and trade_date = ?"
    return query(warehouse, sql, [index_id, date(2021, 3, day)])[0][0]


def explain(warehouse, *words):
    result = run("explain", *words, "--warehouse", warehouse)
    return " ".join((result.stdout + result.stderr).split())


def test_what_is_held_after_the_list_has_changed(warehouse):
    held = """select portfolio_id, string_agg(security_id, '' order by security_id)
        from marts.fct_holdings where trade_date = '2021-03-05' group by all"""
    wanted = {"WAIT": "AD", "REMOVE": "A", "REPLACE": "ARX", "REVIEW": "ARX"}
    assert dict(query(warehouse, held)).items() >= wanted.items()
    causes = "select effective_date, cause from marts.fct_reviews where strategy_id = 'REVIEW'"
    assert sorted(query(warehouse, causes)) == [(DAYS[0], "start"), (DAYS[3], "list_change")]


def test_all_that_a_takeover_pays_buys_the_joiner(warehouse):
    # B is a third of the index, and fetches 0.9 x 40 for 30. X then gains 10%.
    assert level(warehouse, "REPLACE_PR", 5) == approx(2000 / 3 + 400, rel=1e-12)
    assert level(warehouse, "REPLACE_PR", 9) == approx(2000 / 3 + 440, rel=1e-12)


def test_the_list_is_given_as_the_cause(warehouse):
    audit = """select security_id, rule, reason from marts.fct_selection_audit
        where strategy_id = 'REPLACE' and rule_section = 'List' order by all"""
    assert query(warehouse, audit) == [
        ("B", "list_replace", "It left the list L."),
        ("D", "list_replace", "It left the list L."),
        ("R", "list_replacement", "It took the place of D, which left the list L."),
        ("X", "list_replacement", "It took the place of B, which left the list L."),
    ]
    assert query(warehouse, "from marts.fct_committee_decisions") == []
    said = explain(warehouse, "REMOVE_PR", "D", "--date=2021-03-08")
    assert "D left the list on 2021-03-05, so it was removed." in said
    assert "by a change in the list L" in explain(warehouse, "REVIEW_PR", "--date=2021-03-04")


def test_a_change_holds_from_its_date_and_spares_an_heirs_own_key(warehouse):
    largest = """select strategy_id, list(round(weight, 9) order by effective_date)
        from marts.fct_target_weights
        where security_id = 'A' and strategy_id in ('CAPPED', 'HEIR') group by all"""
    assert dict(query(warehouse, largest)) == {"CAPPED": [0.5, 0.5, 0.4], "HEIR": [0.55] * 3}
    assert REASON not in explain(warehouse, "CAPPED_PR", "--date=2021-03-03")
    assert f"on 2021-03-04: {REASON}" in explain(warehouse, "CAPPED_PR", "--date=2021-03-10")


def test_the_methodology_has_the_history_and_the_policy(warehouse, tmp_path):
    assert run("report", "--out", tmp_path, "--warehouse", warehouse).returncode == 0
    [page] = (p.read_text() for p in tmp_path.rglob("CAPPED_PR.html") if "method" in p.parent.name)
    assert "Before · Stock cap:</span> No stock may weigh more than <b>50%</b>." in page
    assert "After · Stock cap:</span> No stock may weigh more than <b>40%</b>." in page
    assert "&lt;b&gt;{{ 1 + 1 }}&lt;/b&gt;" in page
    assert "A halted stock keeps its shares" in page
    assert "A special dividend is held as cash" in page


def test_each_estimator_of_volatility(warehouse):
    sql = "select index_id, volatility from marts.fct_overlay_terms where trade_date = '2021-03-05'"
    variances = {
        "SAMPLE": 0.01**2,
        "ZERO": (0.01**2 + 0.02**2 + 0.03**2) / 3,
        "DECAY": (0.01**2 + 2 * 0.02**2 + 4 * 0.03**2) / 7,
        "LOG": (log(1.01) ** 2 + log(1.02) ** 2 + log(1.03) ** 2) / 3,
    }
    found = dict(query(warehouse, sql))
    for name, variance in variances.items():
        assert found[name] == approx(sqrt(252 * variance), rel=1e-12), name


def test_a_short_position_earns_the_spread_and_pays_to_borrow(warehouse):
    assert level(warehouse, "SHORT", 2) == approx(1000 * (1 - 0.02 + 0.0003 - 0.0004), rel=1e-12)
    said = explain(warehouse, "SHORT", "--date=2021-03-02")
    assert "a spread of 3.6% a year" in said and "Borrowing 2 cost 7.2% a year" in said
    assert "official levels of RISING" in explain(warehouse, "SHORT", "A", "--date=2021-03-02")


def test_a_blend_carries_a_missing_level_and_is_rebuilt_from_its_delivery(warehouse, tmp_path):
    assert level(warehouse, "MIX", 9) == approx(1060, rel=1e-12)
    run("export", "--date=2021-03-09", "--out", tmp_path, "--warehouse", warehouse)
    with (tmp_path / "overlay_terms.csv").open() as file:
        parts = [row for row in csv.DictReader(file) if row["index_id"] == "MIX"]
    values = [float(row["units"]) * float(row["underlying_level"]) for row in parts]
    assert values == approx([400, 660], rel=1e-12)


def test_official_levels_that_stop_or_jump_are_listed(warehouse):
    sql = """select issue, value from marts.fct_data_issues
        where issue in ('stale_underlying', 'underlying_jump', 'setting_has_no_effect')"""
    assert sorted(query(warehouse, sql)) == [
        ("setting_has_no_effect", "STOPPED: trading_cost, as ENDED has no reviews of stocks"),
        ("stale_underlying", "ENDED, under STOPPED, has no level after 2021-03-02"),
        ("stale_underlying", "HOLED, under GAPPED, has no level after 2021-03-02"),
        ("underlying_jump", "HOLED, under GAPPED, moved by 100%"),
    ]


def test_a_change_to_come_does_not_relabel_a_blend(warehouse):
    sql = "select return_type from marts.dim_indices where index_id = 'LATER'"
    assert query(warehouse, sql) == [("price",)]


def test_only_the_exit_that_will_apply_is_upcoming(warehouse):
    sql = """select portfolio_id, action_type from marts.fct_upcoming_actions
        where security_id = 'B' and trade_date = '2021-03-03'
        and portfolio_id in ('REMOVE', 'REPLACE') order by all"""
    assert query(warehouse, sql) == [("REMOVE", "merger"), ("REPLACE", "list_replace")]


@pytest.mark.slow
def test_a_build_of_another_family_still_lists_a_blend(warehouse, tmp_path):
    folder = shutil.copytree(warehouse.with_suffix(""), tmp_path / "inputs")
    write_inputs(folder, baskets="basket_id,effective_date,security_id,weight\nONE,2021-03-01,A,1")
    build(folder, tmp_path / "w.duckdb", "--family=baskets")
    sql = "select status_reason from marts.dim_indices where index_id = 'MIX'"
    assert query(tmp_path / "w.duckdb", sql) == [
        ("This build was limited to families other than rules.",)
    ]


@pytest.mark.slow
def test_kept_reviews_follow_a_list_that_changes_at_short_notice(tmp_path):
    """The review of the 9th is recorded on the 2nd, and the list changes on the 5th."""
    rules = """start: 2021-03-01
universe: {list: L, as_of: effective}
schedule: {effective: second tuesday, weights: first tuesday, on_list_change: %s}"""
    folder = write(tmp_path / "inputs", {how: rules % how for how in ("replace", "review")})
    (folder / "corporate_actions.csv").unlink()
    write_inputs(folder, prices=rows("security_id,trade_date,close", CLOSES | {"B": [30] * 10}))
    announced = (folder / "universe_members.csv").read_text()
    write_inputs(folder, universe_members="universe_id,security_id\nL,A\nL,B\nL,D\nL,R")
    guards = (folder, tmp_path / "w.duckdb", "--keep-reviews", "--max-restatement-bp=0")
    build(*guards, "--through=2021-03-03")
    write_inputs(folder, universe_members=announced)
    build(*guards)
    held = """select string_agg(security_id, '' order by security_id) from marts.fct_holdings
        where trade_date = '2021-03-12' group by portfolio_id"""
    assert query(tmp_path / "w.duckdb", held) == [("ARX",)] * 2
    stopping = "from marts.fct_data_issues where issue = 'review_changed' and action_taken = 'used'"
    assert query(tmp_path / "w.duckdb", stopping) == []


@pytest.mark.slow
def test_a_change_after_the_last_review_restates_nothing(warehouse, tmp_path):
    folder = shutil.copytree(warehouse.with_suffix(""), tmp_path / "inputs")
    later = shutil.copy(warehouse, tmp_path / "w.duckdb")
    issues = run("issues", "--format=csv", "--warehouse", later).stdout
    (folder / "acknowledgements.csv").write_text(issues)
    for name, change in {
        "CAPPED": "  - {from: 2021-03-11, caps: none, schedule: {months: all}}",
        "REPLACE": """changes:
  - from: 2021-03-02
    select: {count: 1, stay: 2}
    slice: {field: security_id, in: [A]}
    schedule: {on_list_change: remove}""",
        "SHORT": "changes: {from: 2021-03-15, volatility_target: {target: 5%}}",
        "MIX": "changes: {from: 2021-03-02, blend: {SHORT: 1, WAIT_TR: 1}}",
    }.items():
        with (folder / f"indices/{name}.yml").open("a") as file:
            file.write(f"\n{change}")
    build(folder, later, "--strict", "--max-restatement-bp=0")
    assert query(later, "from marts.fct_restatements") == []


UNKNOWN = {
    "blend: {STEP: 1, FLATT: 1}": "an id in official_levels. The nearest is FLAT",
    "blend: {STEP: 1, F1: 1}": "refer to each other in a circle",
}
TOO_EARLY = {
    "start: 2021-03-02\nblend: {STEP: 1, SAMPLE: 1}": "SAMPLE has levels from 2021-03-04",
    "underlying: STEP\nchanges: {from: 2021-03-04, volatility_target: {target: 5%}}": (
        "F1 cannot continue after 2021-03-03"
    ),
    "blend: {STEP: 1}\nchanges: {from: 2021-03-02, blend: {SAMPLE: 1}, schedule: {every: day}}": (
        "SAMPLE has no level at the review of F2 on 2021-03-02"
    ),
    "start: 2021-03-10\nblend: {STEP: 1, ENDED: 1}": "ENDED has levels from 2021-03-01 to",
    "blend: {STEP: 1}\nchanges: {from: 2021-03-04, blend: {ENDED: 1}, schedule: {every: day}}": (
        "ENDED has no level at the review of F4 on 2021-03-04"
    ),
    "blend: {STEP: 1}\nschedule: {effective: first tuesday, weights: first friday}": (
        "review of 2021-03-02 after the effective date"
    ),
}
UNUSABLE = {
    "policy: {halt: remove}": "remove needs halt_removal_days",
    "policy: {halt_removal_days: 3}": "this key needs `halt: remove`",
}


@pytest.mark.slow
@pytest.mark.parametrize("faults", [UNKNOWN, TOO_EARLY, UNUSABLE])
def test_what_a_definition_lacks_is_named(tmp_path, faults):
    definitions = {f"F{number}": text for number, text in enumerate(faults)}
    folder = write(tmp_path / "inputs", definitions | {"SAMPLE": DEFINITIONS["SAMPLE"]})
    result = run("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb")
    assert result.returncode == 2
    assert [words for words in faults.values() if words not in result.stderr] == []
