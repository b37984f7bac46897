"""Trials on a small market, against plain arithmetic."""

import gc
import lzma
import math
import os
import signal
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
import yaml
from pytest import approx

import indexhouse
from indexhouse.engines import runner
from support import ROOT, environment, run, write_inputs
from support.research_market import CLOSES, DAYS, DEAR, REVIEW, levels, weights

pytestmark = pytest.mark.filterwarnings("ignore::indexhouse.DataWarning")


@pytest.fixture(scope="module")
def market():
    with indexhouse.Market(prices=CLOSES) as loaded:
        yield loaded


@pytest.fixture(scope="module")
def sweep(market):
    return market.run(indexhouse.vary(DEAR, {"select.count": [2, 3]}))


def test_levels_are_dates_by_series(sweep):
    assert list(sweep.levels) == ["DEAR_1_PR", "DEAR_1_TR", "DEAR_2_PR", "DEAR_2_TR"]
    assert list(sweep.levels.index) == list(DAYS)
    assert list(sweep.levels["DEAR_2_PR"]) == approx(list(levels(3)), rel=1e-12)


@pytest.mark.parametrize(
    ("asked", "day"), [("2020-03-31", REVIEW), ("2020-04-05", "2020-04-03"), (None, DAYS[-1])]
)
def test_weights_are_those_of_the_last_close_by_then(sweep, asked, day):
    held = sweep.weights("DEAR_2", asked)
    assert dict(held) == approx(dict(weights(3).loc[day]), rel=1e-12)
    assert held.is_monotonic_decreasing


def test_the_comparison_is_plain_arithmetic(sweep):
    first, second = levels(2), levels(3)
    quarter_ends = [REVIEW, DAYS[-1]]
    smaller = weights(2).clip(upper=weights(3)[["A", "B"]]).loc[quarter_ends]
    bought = (1 / 3 - weights(3).loc[REVIEW]).clip(lower=0).sum()
    expected = {
        "select.count": 3,
        "period_return": second.iloc[-1] / 1000 - 1,
        "volatility": second.pct_change().std() * math.sqrt(252),
        "max_drawdown": (second / second.cummax()).min() - 1,
        "turnover": bought / (180 / 365.25),
        "holdings": 3,
    }
    assert dict(sweep.statistics.loc["DEAR_2_TR", list(expected)]) == approx(expected)
    expected["tracking_error"] = (second.pct_change() - first.pct_change()).std() * math.sqrt(252)
    expected["overlap"] = smaller.sum(axis=1).mean()
    assert dict(sweep.compare().loc["DEAR_2_TR", list(expected)]) == approx(expected)


def test_a_late_start_shortens_the_comparison_for_all(market):
    table = market.run(indexhouse.vary(DEAR, {"start": [DAYS[0], DAYS[70]]})).compare()
    first = table.loc["DEAR_1_TR"]
    assert first["period_return"] == approx(levels(2).iloc[-1] / levels(2).iloc[70] - 1)
    assert (first["turnover"], first["holdings"]) == (0, 2)


def test_an_earlier_trial_stays_readable_and_every_mart_can_be_read(market, sweep, capfd):
    later = market.run(DEAR | {"id": "DEAR_1", "select": {"count": 1}})
    assert list(later.weights("DEAR_1").index) == ["A"]
    audit = sweep.table("fct_selection_audit").query("strategy_id == 'DEAR_1'")
    assert set(audit[audit["is_selected"]]["security_id"]) == {"A", "B"}
    sizes = {name: len(sweep.table(name)) for name in sweep._marts.names}
    assert len(sizes) > 40 and (sizes["fct_capacity"], sizes["fct_builds"]) == (8, 0)
    assert "Not held at the close" in sweep.explain("DEAR_1", "true", date="2020-05-01")
    assert "DEAR_1_TR" in repr(sweep.explain("DEAR_1_TR", date=DAYS[9]))
    assert capfd.readouterr() == ("", "")


def test_headline_issues_are_warnings_from_the_callers_line(market):
    with pytest.warns(indexhouse.DataWarning, match="benchmark_not_found") as caught:
        trial = market.run(DEAR | {"benchmark": "NOBODY"})
    assert [each.filename for each in caught] == [__file__]
    assert list(trial.issues["issue"]) == ["benchmark_not_found"]


@pytest.mark.parametrize(
    ("definitions", "message"),
    [
        (DEAR | {"selekt": 1}, r"^definition DEAR: 'selekt' is not a known key"),
        (DEAR | {"universe": {"securities": ["Z"]}}, r'definition DEAR, .*"Z" is not a known'),
        ([DEAR, DEAR], "has the id DEAR too"),
        ({"id": "O", "underlying": "NONE_TR"}, '"NONE_TR" is neither a series'),
        ("absent.yml", "absent.yml cannot be read"),
        ([], "is empty"),
        (5, "A definition is of the type int"),
    ],
)
def test_a_bad_definition_is_an_input_error(market, definitions, message):
    with pytest.raises(indexhouse.InputError, match=message) as caught:
        market.run(definitions)
    assert "line" not in str(caught.value)


def test_a_slip_that_all_variants_share_is_said_once(market):
    with pytest.raises(indexhouse.InputError) as caught:
        market.run(indexhouse.vary(DEAR | {"weight": "prize"}, {"select.count": [1, 2, 3]}))
    assert str(caught.value).count("'prize' is not a known measure") == 1


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda trial: trial.table("fct_holding; drop"), "The nearest is 'fct_holdings'"),
        (lambda trial: trial.weights("DEAR"), "Did you mean"),
        (lambda trial: trial.weights("DEAR_1", "2019-01-02"), "from 2020-01-02 to 2020-06-30"),
        (lambda trial: trial.weights("DEAR_1", "03/04/2020"), "is not a date"),
        (lambda trial: trial.write_page("calm.yml"), "ends in .html"),
    ],
)
def test_a_bad_question_is_an_input_error(sweep, ask, message):
    with pytest.raises(indexhouse.InputError, match=message):
        ask(sweep)


@pytest.mark.parametrize("step", ["int_month_end_prices", "int_rules_ranks"])
def test_an_interrupt_leaves_the_market_usable(market, sweep, monkeypatch, step):
    """The first is a model of the market that only some trials need."""
    screened = DEAR | {"screens": [{"measure": "beta", "max": 99, "if_missing": "pass"}]}
    run_node = runner._run_node

    def interrupted(node, cursor):
        if node.name == step:
            os.kill(os.getpid(), signal.SIGINT)
        return run_node(node, cursor)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(runner, "_run_node", interrupted)
        market.run(screened)
    for trial in (sweep, market.run(screened if step == "int_rules_ranks" else DEAR)):
        assert list(trial.levels.iloc[:, 0]) == approx(list(levels(2)))


def held_by(market):
    sql = "select (select count(*) from duckdb_databases()), sum(memory_usage_bytes) "
    return market._prepared._shared.connection.execute(f"{sql} from duckdb_memory()").fetchall()


def test_a_dropped_trial_leaves_nothing_behind_without_the_collector(market):
    market.run(DEAR)
    gc.collect()
    before = held_by(market)
    gc.disable()
    try:
        trial = market.run(DEAR)
        assert len(trial.compare()) == 1 and held_by(market) > before
        del trial
        assert held_by(market) == before
    finally:
        gc.enable()


def test_two_markets_are_open_at_once_and_a_closed_one_says_so(market):
    other = indexhouse.Market(prices=CLOSES.rename(columns={"A": "Z"}))
    with ThreadPoolExecutor(3) as pool:
        trials = list(pool.map(lambda each: each.run(DEAR), [market, other, market]))
    assert [sorted(each.weights("DEAR").index) for each in trials] == [
        ["A", "B"],
        ["B", "Z"],
        ["A", "B"],
    ]
    other.close()
    with pytest.raises(indexhouse.InputError, match="has been closed"):
        trials[1].weights("DEAR")
    assert len(trials[0].levels) == len(DAYS)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A live folder: two definitions, a basket, and a decision on each."""
    place = write_inputs(
        tmp_path_factory.mktemp("live") / "market",
        baskets="basket_id,effective_date,security_id,weight\nOWN,2020-01-02,D,1",
        securities="security_id,ticker,industry\nA,AAA,Rail Roads\nB,BBB,Ships",
        committee_decisions="""strategy_id,security_id,effective_date,decision,reason
            OTHER,A,2020-01-02,exclude,A test
            OWN,B,2020-01-02,exclude,A test""",
        fixed_reviews="""portfolio_id,effective_date,security_id,weight
            OTHER,2020-03-31,B,0.5
            OTHER,2020-03-31,D,0.5""",
    )
    CLOSES.to_csv(place / "prices.csv")
    (place / "indices").mkdir()
    for keys in (DEAR, DEAR | {"id": "OTHER", "benchmark": "NOBODY"}):
        (place / "indices" / f"{keys['id']}.yml").write_text(yaml.safe_dump(keys))
    return place


@pytest.fixture(scope="module")
def live(folder):
    with indexhouse.Market(folder) as loaded:
        yield loaded


@pytest.fixture(scope="module")
def warehouse(folder):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        built = indexhouse.build(data=folder, warehouse=folder.parent / "live.duckdb")
    assert [each.category for each in caught] == [indexhouse.DataWarning]
    assert built.build_id == 1 and "Published build 1 to" in str(built)
    return built.warehouse


def test_a_trial_brings_in_only_what_its_definitions_name(live):
    alone = live.run(DEAR | {"select": {"count": 1}})
    assert list(alone.levels) == ["DEAR_PR", "DEAR_TR"] and len(alone.weights("DEAR")) == 1
    mixed = live.run({"id": "MIX", "blend": {"OTHER_TR": 1, "OWN_TR": 1}})
    assert list(mixed.levels) == ["MIX", "OTHER_PR", "OTHER_TR", "OWN_PR", "OWN_TR"]
    assert set(mixed.weights("OTHER").index) == {"B", "D"}


def test_a_variant_follows_the_decisions_and_fixed_reviews_of_its_original(live, folder):
    other = folder / "indices/OTHER.yml"
    alike = live.run(indexhouse.vary(other, {"select.count": [2]}))
    held = [set(alike.weights("OTHER_1", day).index) for day in (REVIEW, None)]
    assert held == [{"B", "TRUE"}, {"B", "D"}]
    moved = live.run(indexhouse.vary(other, {"schedule.months": [4]}))
    assert set(moved.weights("OTHER_1").index) == {"B", "TRUE"}


def test_a_trial_that_calculates_nothing_says_why(market):
    with pytest.warns(indexhouse.DataWarning, match="Skipped MANY"):
        trial = market.run({"id": "MANY", "score": {"measures": "price"}, "select": {"count": 9}})
    assert trial.statistics.empty and trial.levels.empty and "No series" in trial._repr_html_()
    for ask in (trial.compare, lambda: trial.weights("MANY")):
        with pytest.raises(indexhouse.InputError, match="Skipped MANY: "):
            ask()


def test_a_false_close_and_yahoos_adjusted_closes_are_warnings():
    closes = CLOSES.rename_axis(columns="Ticker")
    closes.loc[DAYS[1], "A"] = 3 * closes.loc[DAYS[0], "A"]
    paid = pd.DataFrame([["B", DAYS[9], "dividend", 1]], columns=["id", "date", "type", "amount"])
    with pytest.warns(indexhouse.DataWarning, match="would count twice"):
        market = indexhouse.Market(prices=closes, corporate_actions=paid)
    # Half of the index gains 200%.
    with market, pytest.warns(indexhouse.DataWarning, match=r"  A, .*, 10,000.0 bp of DEAR_PR"):
        market.run(DEAR)


def test_tickers_and_labels_are_matched_as_in_a_build(live):
    screen = {"field": "industry", "in": ["railroads"]}
    named = {"id": "N", "universe": {"securities": ["AAA", "BBB"]}, "screens": [screen]}
    assert dict(live.run(named).weights("N")) == {"A": approx(1)}


def test_a_warehouse_reads_as_a_trial_of_everything_does(live, warehouse):
    trial = live.run()
    with indexhouse.open(warehouse) as published:
        for name in ("levels", "statistics", "issues"):
            pd.testing.assert_frame_equal(
                getattr(published, name), getattr(trial, name), check_column_type=False
            )
        asked = {"index": "OTHER_PR", "security": "AAA", "date": "2020-04-01"}
        assert published.explain(**asked) == trial.explain(**asked)
        assert len(published.levels.columns) == 6


def test_an_open_warehouse_keeps_its_build_when_frames_are_published_over_it(market, tmp_path):
    indexhouse.build(market, path := tmp_path / "w.duckdb", definitions=DEAR)
    first = indexhouse.open(path)
    with pytest.warns(indexhouse.DataWarning, match="Restated"):
        indexhouse.build(market, path, definitions=DEAR | {"select": {"count": 3}})
    assert [len(each.weights("DEAR")) for each in (first, indexhouse.open(path))] == [2, 3]


@pytest.mark.parametrize("version", [1, 2])
def test_an_earlier_format_opens(tmp_path, version):
    stored = ROOT / f"tests/python/support/formats/version_{version}.xz"
    (tmp_path / "w.duckdb").write_bytes(lzma.decompress(stored.read_bytes()))
    with indexhouse.open(tmp_path / "w.duckdb") as old:
        last = old.levels["T_PR"].iloc[-1]
        assert old.statistics.loc["T_PR", "period_return"] == approx(last / 1000 - 1)
        assert old.weights("T").sum() == approx(1)
        assert "issue" in old.issues and "<svg" in old._repr_html_()


def test_an_impact_study_lists_who_would_come_and_go(live, warehouse, tmp_path):
    trial = live.run(DEAR | {"score": {"measures": {"measure": "price", "prefer": "low"}}})
    table, changes = trial.compare(warehouse), trial.changes(warehouse)
    assert list(table.index) == ["DEAR_TR (published)", "DEAR_TR"]
    assert list(table["overlap"]) == approx([1, 0])
    assert dict(zip(changes["security_id"], changes["change"], strict=True)) == {
        **dict.fromkeys(["TRUE", "D"], "add"),
        **dict.fromkeys(["A", "B"], "delete"),
    }
    assert dict(changes.set_index("security_id")["weight"][["A", "B"]]) == approx(
        dict(weights(2).iloc[-1])
    )


def test_the_command_prints_a_grid_and_writes_a_page(folder, warehouse, tmp_path):
    before = warehouse.read_bytes()
    result = run(
        *("try", folder / "indices/DEAR.yml", "--data", folder, "--against", warehouse),
        "--vary=benchmark=NOBODY",
        *("--vary", "select.count=2,3", "--vary", "name=<b>x</b>,null", "--out", "p.html"),
        cwd=tmp_path,
    )
    rows = [line.split() for line in result.stdout.splitlines() if line.startswith("DEAR_")]
    assert [[row[0], *row[2:4]] for row in rows[1:]] == [
        ["DEAR_1_TR", "2", "<b>x</b>"],
        ["DEAR_2_TR", "2", "null"],
        ["DEAR_3_TR", "3", "<b>x</b>"],
        ["DEAR_4_TR", "3", "null"],
    ], result.stderr
    assert rows[3][4] == f"{levels(3).iloc[-1] / 1000 - 1:.2%}"
    assert f"In: TRUE {weights(3)['TRUE'].iloc[-1]:.2%}." in result.stdout
    assert "Warning: official_levels: NOBODY, the benchmark of DEAR_1, is neither" in result.stderr
    page = (tmp_path / "p.html").read_text()
    assert page.count("<polyline") == 10 and rows[3][4] in page and "<b>" not in page
    assert warehouse.read_bytes() == before and [*tmp_path.iterdir()] == [tmp_path / "p.html"]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--vary", "select.count"], "is not a key with values"),
        (["--vary", "select.cont=1"], "The nearest is 'count'"),
        (["--vary", "measures.a=max(1,2)"], "in quotes"),
        (["--vary", "start=2020-01-02", "--vary", "start=2020-01-03"], "names start twice"),
        (["--against", "none.duckdb"], "There is no warehouse"),
    ],
)
def test_a_slip_in_the_command_shows_before_the_market_is_loaded(folder, flags, message):
    result = run("try", folder / "indices/DEAR.yml", "--data", "nowhere", *flags)
    assert (result.returncode, message in result.stderr) == (2, True), result.stderr


def test_importing_the_package_imports_no_library():
    code = "import sys, indexhouse; print({'duckdb', 'pandas', 'rich', 'dbt'} & {*sys.modules})"
    printed = subprocess.check_output([sys.executable, "-c", code], env=environment(), text=True)
    assert printed == "set()\n"
    assert all(getattr(indexhouse, name) for name in indexhouse.__all__)
