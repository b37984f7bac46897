"""Definitions, overlays and a short basket on three stocks, as a user meets them."""

import csv
import shutil

import pytest
from pytest import approx

from support import build, query, run, write_inputs

pytestmark = pytest.mark.slow

NAME = "<b>{{ 1 + 1 }}'; --"
CLOSES = {
    "2024-01-04": (100, 50, 4),
    "2024-01-05": (110, 50, 4),
    "2024-01-08": (121, 45, 4),
    "2024-01-09": (121, 45, 5),
}
PRICES = "security_id,trade_date,close\n" + "".join(
    f"{security},{day},{close}\n"
    for day, closes in CLOSES.items()
    for security, close in zip("ABC", closes, strict=True)
)
DEAR = f"""\
id: DEAR
name: "{NAME}"
start: 2024-01-04
screens:
  - {{measure: price, min: 5}}
  - {{measure: price, min: 1, max: 900}}
  - {{field: sector, not_in: [Energy, Utilities], if_missing: pass}}
weight: price
caps: {{stock: 60%}}
"""
LEVERED = "id: TWICE\nunderlying: DEAR_PR\nexposure: 2\ndecrement: 3.65%\nrate: OBFR\n"
FAULTS = {
    "score: {measures: [price_volatilty]}": "The nearest is price_volatility",
    "screens: [{field: sectr, in: Energy}]": "The nearest is sector",
    "screens: [{measure: price}]": "this key needs min or max or top or count beside it",
    "screens: [{measure: price, days: 5, min: 1}]": "price does not take days",
    "universe: {list: SP500}": "add its rows to universe_members",
    "select: {count: 2, enter: 3}": "this key is 3, which is more than count (2)",
    "weight: score_tilt": "score_tilt needs a score",
    "decrement: 5%": "only an overlay can have this key",
}


def inputs(folder, **definitions):
    write_inputs(folder, prices=PRICES, rates="rate_id,rate_date,rate_pct\nOBFR,2024-01-02,3.6")
    (folder / "indices").mkdir(exist_ok=True)
    for name, text in definitions.items():
        (folder / "indices" / f"{name}.yml").write_text(text)
    return folder


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = inputs(tmp_path_factory.mktemp("defined"), dear=DEAR, twice=LEVERED)
    write_inputs(
        folder,
        baskets="""basket_id,effective_date,security_id,weight
            LS,2024-01-04,A,130
            LS,2024-01-04,B,-30
            LS,2024-01-08,C,100""",
        basket_settings="basket_id,name\nLS,Long and short",
    )
    build(folder, folder.with_suffix(".duckdb"))
    return folder.with_suffix(".duckdb")


def levels(warehouse, index_id):
    sql = "select level from marts.fct_index_levels where index_id = ? order by trade_date"
    return [level for (level,) in query(warehouse, sql, [index_id])]


def printed(*arguments):
    result = run(*arguments)
    assert result.returncode == 0, result.stdout + result.stderr
    return " ".join(result.stdout.split())


def test_the_levels_are_those_of_the_arithmetic(warehouse):
    # A is capped from two thirds to 60%.
    assert levels(warehouse, "DEAR_PR") == approx([1000, 1060, 1086, 1086])
    # Each calendar day costs 1 bp of interest and 1 bp of decrement.
    friday = 1000 * (1 + 2 * 0.06 - 0.0002)
    monday = friday * (1 + 2 * 26 / 1060 - 0.0006)
    assert levels(warehouse, "TWICE") == approx([1000, friday, monday, monday * 0.9998])
    assert levels(warehouse, "LS_PR") == approx([1000, 1130, 1303, 1303 * 1.25])


def test_every_days_sources_add_up_to_its_return(warehouse):
    [(days, gap)] = query(
        warehouse,
        """select count(*), max(abs(daily_return - coalesce(total, 0)))
        from marts.fct_index_levels left join (
            select index_id, trade_date, sum(contribution) as total
            from marts.fct_attribution group by all
        ) using (index_id, trade_date) where daily_return is not null""",
    )
    assert (days, gap) == (15, approx(0, abs=1e-12))


def test_explain_shows_each_value_beside_its_threshold(warehouse):
    def explain(*what):
        return printed("explain", *what, "--warehouse", warehouse)

    refused = explain("TWICE", "C", "--date", "2024-01-04")
    assert "It failed screen 1, which asks for price of at least 5." in refused
    assert "Screen 1: price 4 >= 5 FAILED" in refused
    held = explain("DEAR_PR", "A", "--date", "2024-01-04")
    assert "Screen 2: price (at least 1 and at most 900)" in held
    assert "Screen 3: sector (to be known and not Energy or Utilities)" in held
    assert "Weight after capping 0.6 <= 0.6" in held
    day = explain("TWICE", "--date", "2024-01-08")
    assert "The exposure to it was 2." in day
    assert "The decrement is 3.65% a year, for 3 calendar days." in day


def test_the_delivery_files_rebuild_an_overlay_and_a_short_basket(warehouse, tmp_path):
    printed("export", "--date", "2024-01-08", "--out", tmp_path, "--warehouse", warehouse)

    def numbers(name, index_id):
        with (tmp_path / f"{name}.csv").open(encoding="utf-8-sig") as file:
            rows = [row for row in csv.DictReader(file) if row["index_id"] == index_id]
        return [lambda column, row=row: float(row[column]) for row in rows]

    [term] = numbers("overlay_terms", "TWICE")
    move = term("underlying_level") / term("previous_underlying_level") - 1
    yearly = (1 - term("exposure")) * term("rate_pct") / 36000 - term("decrement") / 365
    growth = 1 + term("exposure") * move + yearly * term("calendar_days")
    assert term("previous_level") * growth == approx(levels(warehouse, "TWICE")[2])
    legs = numbers("index_terms", "LS_PR")
    gain = sum(
        t("exposure") * (t("portfolio_level") / t("anchor_portfolio_level") - 1) for t in legs
    )
    assert legs[0]("anchor_level") * (1 + gain) == approx(1303)


def test_a_factsheet_has_its_own_name_and_definition_as_text(warehouse, tmp_path):
    printed("report", "--out", tmp_path, "--warehouse", warehouse)
    pages = {page.stem: page.read_text() for page in tmp_path.glob("factsheets/*.html")}
    assert "<h1>&lt;b&gt;{{ 1 + 1 }}&#39;; -- Price Return</h1>" in pages["DEAR_PR"]
    assert "caps: {stock: 60%}" in pages["DEAR_PR"]
    assert "Independent replica" not in pages["DEAR_PR"]
    assert "<dt>Exposure</dt><dd>200.00%</dd>" in pages["TWICE"]
    assert "<h1>Long and short Price Return</h1>" in pages["LS_PR"]


def test_an_edit_restates_the_series_and_the_record_has_both_texts(warehouse, tmp_path):
    copy = shutil.copy(warehouse, tmp_path)
    folder = shutil.copytree(warehouse.with_suffix(""), tmp_path / "inputs")
    edited = DEAR.replace("60%", "50%")
    build(inputs(folder, dear=edited), copy)
    texts = query(
        copy,
        "select value from marts.fct_build_parameters "
        "where strategy_id = 'DEAR' and parameter = 'text' order by build_id",
    )
    assert texts == [(DEAR.strip(),), (edited.strip(),)]
    why = printed("explain", "TWICE", "--date", "2024-01-05", "--warehouse", copy)
    assert "restated this level from 1,119.8000 to 1,099.8000" in why
    assert "caps.stock, value 0.5" in why
    printed("export", "--inputs", "--build", 1, "--out", tmp_path / "first", "--warehouse", copy)
    build(tmp_path / "first", copy)
    assert levels(copy, "TWICE") == approx(levels(warehouse, "TWICE"))


def test_a_reweighting_keeps_the_committees_changes_and_surprises_are_listed(warehouse, tmp_path):
    copy = shutil.copy(warehouse, tmp_path)
    folder = shutil.copytree(warehouse.with_suffix(""), tmp_path / "inputs")
    top_two = """
start: 2024-01-04
score: {measures: price}
select: {count: 2}
schedule: {months: 6, reweight_months: 1, effective: second tuesday}
"""
    inputs(
        folder,
        dear=DEAR.replace("2024-01-04", "2024-01-05"),
        first="id: FIRST\nstart: 2024-01-04\nselect: {count: 1}",
        **{name: f"id: {name}{top_two}" for name in ("BEST", "NAMED", "GONE")},
    )
    write_inputs(
        folder,
        committee_decisions="""strategy_id,effective_date,security_id,decision,other_security_id
            BEST,2024-01-08,A,replace,
            NAMED,2024-01-08,B,replace,C
            GONE,2024-01-08,A,remove,""",
    )
    build(folder, copy)
    assert query(
        copy,
        "select strategy_id, list(security_id order by security_id) from marts.fct_target_weights "
        "where effective_date = '2024-01-09' group by all order by all",
    ) == [("BEST", ["B", "C"]), ("GONE", ["B"]), ("NAMED", ["A", "C"])]
    issues = query(copy, "select distinct issue from marts.fct_data_issues order by all")
    kinds = [
        "levels_lost",
        "review_changed",
        "selected_by_id",
        "too_few_stocks",
        "value_matches_nothing",
    ]
    assert issues == [(kind,) for kind in kinds]


def test_what_needs_the_inputs_or_other_keys_is_refused_with_its_place(tmp_path):
    texts = {f"d{n}": f"id: D{n}\n{text}\n" for n, text in enumerate(FAULTS)}
    result = run("build", "--data", inputs(tmp_path, **texts), "--warehouse", tmp_path / "w.duckdb")
    assert result.returncode == 2
    for name, fault in zip(texts, FAULTS.values(), strict=True):
        [line] = [line for line in result.stderr.splitlines() if f"{name}.yml, line 2, " in line]
        assert fault in line


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("start: 2024-01-04\ncaps: {stock: 30%}", "X, review of 2024-01-04: the stock cap"),
        ("start: 2024-01-04\nweight: market_cap", "No stock has market_cap, which needs shares"),
        ("underlying: X", "refer to each other in a circle"),
    ],
    ids=["caps", "start", "underlying"],
)
def test_an_index_that_cannot_be_calculated_stops_the_build(tmp_path, text, fault):
    folder = inputs(tmp_path, x=f"id: X\n{text}")
    result = run("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb")
    assert (result.returncode, fault in result.stderr) == (2, True), result.stderr


def test_stocks_that_largest_cannot_size_are_named_by_the_build_and_the_factsheet(tmp_path):
    folder = inputs(tmp_path / "inputs", big="id: BIG\nstart: 2024-01-04\nuniverse: {largest: 2}")
    write_inputs(folder, shares="security_id,as_of_date,shares_outstanding\nB,2023-06-30,100")
    said = printed("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb")
    assert "2024-01-04: BIG left out 2 candidates, such as A, C, for lack of a share count" in said
    printed("report", "--warehouse", tmp_path / "w.duckdb", "--out", tmp_path / "site")
    assert "<dt>Size unknown</dt>" in (tmp_path / "site/factsheets/BIG_TR.html").read_text()
    for series, treatment in {"PR": "left out", "TR": "reinvested"}.items():
        page = tmp_path / f"site/methodology/BIG_{series}.html"
        assert f"A regular dividend is {treatment}" in page.read_text()


def test_a_definition_that_never_starts_is_the_only_thing_skipped(tmp_path):
    never = "id: NEVER\nselect: {count: 50}\nschedule: {months: 1, effective: second tuesday}"
    folder = inputs(tmp_path / "inputs", never=never)
    said = printed("build", "--data", folder, "--warehouse", tmp_path / "w.duckdb")
    assert said.count("Skipped") == 1
    assert "No series was calculated. Skipped NEVER (2 series): No review can fill its 50" in said
    assert "on 2024-01-09. The review had 3 stocks to choose from. Select fewer, or add" in said
