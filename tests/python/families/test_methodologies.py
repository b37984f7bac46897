"""Formulas, parts and the further caps on a few stocks, as files and as a dbt user's rows."""

from datetime import date, timedelta

import pytest
from pytest import approx

from support import build, query, run, write_inputs

pytestmark = pytest.mark.slow

# Six stocks have 37.5%, and twelve cannot hold more than 60%.
FIXED = [6.5, 6.4, 6.3, 6.2, 6.1, 6, *[5.5] * 5, *[5] * 7]
STOCKS = [f"S{number:02}" for number in range(18)]
PRICES = "security_id,trade_date,close\n" + "".join(
    f"{stock},2024-01-0{day},{price}\n"
    for price, stock in enumerate(STOCKS, start=1)
    for day in (4, 5)
)
DEFINITIONS = {
    "FUND": f"""weight: {{fixed: {dict(zip(STOCKS, FIXED, strict=True))}}}
caps: {{stock: 10%, large: {{above: 5%, total: 40%}}}}""",
    "DEAR": """measures:
  cheap: -price
  odd: if(name == "'={{ 1 }}'; --", 1, 1 / (price - 18))
score: {measures: {measure: cheap, prefer: low}}
select: {coverage: 25%, of: price}
weight: price""",
    "REST": """extends: DEAR
select: {coverage: 25%, of: price, hold: rest}
slice: {field: security_id, in: [S00, S02, S17]}""",
}
# A row's setting, item and value, and its fault.
BAD_ROWS = {
    "select.enter,,3": "this key needs count or share beside it",
    "screens.per_group.field,1,sector": "this key needs max beside it",
    "caps.stock,,limit": '"limit" is not a valid value',
    "measures,f,price + 1": "Supply the rows that `indexhouse definitions` prints",
    "extends,,DEAR": "Supply the rows that `indexhouse definitions` prints",
    "weight.measure,100,price": "from 1 to 99",
    "weight.measure,1,beta_to": "as beta_to(ID)",
    "weight.measure,1,price\nweight.months,1,3": "price does not take months",
    "weight.measure,1,dividends\nweight.skip_months,1,12": "skips the whole 12-month window",
    "select.count,,2\nselect.enter,,3": "this key is 3, which is more than count (2)",
    "underlying,,X\nexposure,,2\nvolatility_target.target,,0.1": "with volatility_target",
    "blend,X,1\ndecrement,,0.1": "a blend cannot have this key",
    "underlying,,X\nborrow_rate,,SOFT": '"SOFT" is not a known rate',
    "universe.securities,,s01": "The nearest is S01",
}
WEIGHTS = (
    "select strategy_id, security_id, round(weight, 12) from marts.fct_target_weights order by all"
)


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = write_inputs(
        tmp_path_factory.mktemp("methods"),
        prices=PRICES,
        securities="security_id,name\n"
        + "".join(f"{stock},Plain\n" for stock in STOCKS[1:])
        + "S00,'={{ 1 }}'; --",
    )
    (folder / "indices").mkdir()
    for name, text in DEFINITIONS.items():
        (folder / f"indices/{name}.yml").write_text(f"id: {name}\nstart: 2024-01-04\n{text}")
    build(folder, folder.with_suffix(".duckdb"))
    return folder.with_suffix(".duckdb")


def weights(warehouse, index):
    return {stock: weight for name, stock, weight in query(warehouse, WEIGHTS) if name == index}


def explained(warehouse, index, stock):
    result = run("explain", f"{index}_PR", stock, "--date=2024-01-04", "--warehouse", warehouse)
    return " ".join(result.stdout.split())


def test_the_large_stocks_grow_when_the_others_have_no_room(warehouse):
    expected = [weight * 0.4 / 37.5 for weight in FIXED[:6]] + [0.05] * 12
    assert list(weights(warehouse, "FUND").values()) == approx(expected)


def test_coverage_and_a_slice_of_its_rest(warehouse):
    # Of 171, 35 rank above the third dearest, which is under a quarter, and 51 above the fourth.
    assert weights(warehouse, "DEAR") == approx({"S15": 16 / 51, "S16": 17 / 51, "S17": 18 / 51})
    assert weights(warehouse, "REST") == approx({"S00": 0.25, "S02": 0.75})


def test_explain_shows_each_formula_and_why_a_stock_is_not_in_a_part(warehouse):
    assert "It was selected, but this index holds" in explained(warehouse, "REST", "S17")
    outside = explained(warehouse, "REST", "S01")
    assert "It is outside the slice, which asks for security_id to be S00 or S02 or S17." in outside
    assert "cheap = -price -2" in outside
    assert query(
        warehouse,
        """select security_id, value, note from marts.fct_selection_steps
        where strategy_id = 'DEAR' and rule = 'formula_odd' and security_id in ('S00', 'S15', 'S17')
        order by all""",
    ) == [("S00", 1, None), ("S15", -0.5, None), ("S17", None, "No value")]


def test_the_printed_rows_give_the_same_weights(warehouse, tmp_path):
    given = warehouse.with_suffix("")
    rows = run("definitions", given / "indices").stdout
    (tmp_path / "index_definitions.csv").write_text(rows)
    for file in given.glob("*.csv"):
        (tmp_path / file.name).write_text(file.read_text())
    build(tmp_path, tmp_path / "rows.duckdb")
    assert query(tmp_path / "rows.duckdb", WEIGHTS) == query(warehouse, WEIGHTS)
    described = (
        "select distinct description from marts.fct_selection_steps where rule = 'formula_cheap'"
    )
    assert query(tmp_path / "rows.duckdb", described) == [("cheap = -price",)]


@pytest.mark.parametrize("start", [0, 4, 8])
def test_the_sql_checks_rows_as_the_loader_checks_files(tmp_path, start):
    # A message shows five faults at most.
    cases = list(BAD_ROWS.items())[start : start + 4]
    rows = [f"D{n},{row}" for n, (text, _) in enumerate(cases) for row in text.split("\n")]
    write_inputs(
        tmp_path,
        prices=PRICES,
        index_definitions="\n".join(["definition_id,setting,item,value", *rows]),
    )
    result = run("build", "--data", tmp_path, "--warehouse", tmp_path / "w.duckdb")
    assert result.returncode == 2
    assert [fault for _, fault in cases if fault not in result.stderr] == [], result.stderr


@pytest.fixture(scope="module")
def reviewed(tmp_path_factory):
    """No price moves. A1 and A2 are one company."""
    days = [date(2024, 1, 2) + timedelta(n) for n in range(270)]
    shares = {"A1": 12, "A2": 10, "B": 10, "C": 8}
    folder = write_inputs(
        tmp_path_factory.mktemp("reviewed"),
        prices="security_id,trade_date,close,volume\n"
        + "".join(
            f"{s},{day},1,{n}\n" for s, n in shares.items() for day in days if day.weekday() < 5
        ),
        securities="security_id,company_id,sector\nA1,A,Energy\nA2,A,Energy\nB,B,Utilities\nC,C,Utilities",
        shares="security_id,as_of_date,shares_outstanding\n"
        + "".join(f"{stock},2023-06-30,{count}\n" for stock, count in shares.items()),
        official_levels="index_id,trade_date,level\nM,2024-01-31,1\nM,2024-02-29,2\nM,2024-03-04,3",
        committee_decisions="strategy_id,effective_date,security_id,decision\nBIG,2024-04-10,A1,replace",
    )
    (folder / "indices").mkdir()
    for name, text in {
        "BIG": "select: {count: 1, stay: 2}",
        "REST": "extends: BIG\nselect: {count: 1, stay: 2, hold: rest}",
        "EVEN": "neutral: sector",
        "PEERS": "measures: {f: 1 / rank(float_cap)}\nweight: f",
        "TINY": "measures: {f: 1e-10 / float_cap, b: 'beta_to(M, days=30)'}\nscore: {measures: f}",
    }.items():
        schedule = "schedule: {months: [3, 9], reweight_months: 6}"
        (folder / f"indices/{name}.yml").write_text(f"id: {name}\n{schedule}\n{text}")
    build(folder, folder.with_suffix(".duckdb"))
    return folder.with_suffix(".duckdb")


def by_review(warehouse, index):
    sql = """select list(security_id order by security_id), list(weight order by security_id)
        from marts.fct_target_weights where strategy_id = ? group by effective_date
        order by effective_date"""
    return [dict(zip(*row, strict=True)) for row in query(warehouse, sql, [index])]


def test_a_rest_follows_what_the_committee_made_of_its_parent(reviewed):
    # The buffer keeps B, which the committee put in the place of A1.
    assert [[*held] for held in by_review(reviewed, "BIG")] == [["A1"], ["B"], ["B"]]
    assert [*by_review(reviewed, "REST")[2]] == ["A1", "C"]


def test_a_reweighting_counts_one_class_of_a_company_as_a_selection_does(reviewed):
    assert by_review(reviewed, "EVEN") == [approx({"A1": 0.4, "B": 0.3, "C": 0.3})] * 3
    assert by_review(reviewed, "PEERS") == [approx({"A1": 6 / 11, "B": 3 / 11, "C": 2 / 11})] * 3


def test_a_tiny_score_and_a_sparse_series_are_listed(reviewed):
    sql = "select issue, value from marts.fct_data_issues where value like 'TINY%' order by all"
    assert query(reviewed, sql) == [
        ("score_rounded_away", "TINY, at 2 of its reviews"),
        ("sparse_beta_series", "TINY, M, at 2 of its reviews"),
    ]
