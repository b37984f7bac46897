"""The sentences of a definition or a rulebook, from its rows and without a build."""

import html
import re
from collections import defaultdict
from datetime import date

import pytest

from indexhouse.loading.definitions import definition_rows
from indexhouse.loading.definitions.keys import every_key
from indexhouse.loading.definitions.names import built_in_measures
from indexhouse.loading.folder import InputFile
from indexhouse.project import seed_rows
from indexhouse.report.pages import site_templates
from indexhouse.report.rulebook.funnel import Review
from indexhouse.report.rulebook.values import Value, shown
from indexhouse.report.rulebook.wording import SENTENCES, declared
from indexhouse.report.rules import FIRST_DAY, LAST_DAY, Rulebook
from support import ROOT
from support.definition_numbers import missing_numbers

TODAY = date(2021, 6, 30)
WINDOWS = ("days", "skip_days", "months", "skip_months", "years_ago", "max_age_days")
# Between them they give every key.
EVERY_KEY = {
    "COUNTED": """
start: 2019-01-02
base_value: 1e2
benchmark: SPX
universe: {list: L, as_of: reference, share_classes: all}
measures: {limit: "min(5.5%, 21 * share(float_cap))"}
screens:
  - {measure: traded_value, days: 61, skip_days: 3, min: 2e9, max: 3_000_000_000, if_missing: pass}
  - {measure: total_return, months: 11, skip_months: 2, top: 75.0%, prefer: low}
  - {measure: sales, years_ago: 4, count: 300, per_group: {field: sector, max: 41}}
  - {measure: esg, max_age_days: 550, max: -0.5}
  - {field: industry, in: ["Oil, Gas & Consumable Fuels", Banks]}
  - {field: domicile, not_in: CN}
score: {combine: z, measures: [{measure: price, prefer: low, weight: 2.5}, market_cap]}
select: {count: 50, enter: 40, stay: 60, hold: selected, per_group: {field: sector, max: 15}}
slice: {field: sector, in: Energy, if_missing: fail}
weight: [{measure: price_volatility, power: -1}, {measure: float_cap, power: 0.50}]
neutral: sector
caps:
  by: company
  stock: 12%
  when_above: 14%
  stock_multiple: 20
  group: [{field: sector, max: 0.3}, {field: domicile, max: limit}]
  large: {above: 4.5%, total: 40%, when_total: 48%, cut_to: 4.4%, method: keep}
schedule:
  months: [6, 12]
  reweight_months: [3, 9]
  reference: previous month end
  weights: 7 days before
  effective: 1 day after third friday
  skip: 2020-03-23
  also: [2020-04-24, 2020-05-22]
  on_list_change: wait
policy:
  {like: dqm, dividend: cash, special_dividend: cash, split: divisor, rights: divisor,
   spin_off: cash, acquirer_stock: proceeds, proceeds: cash, bankruptcy_notice_days: 8,
   halt: remove, halt_removal_days: 17}
withholding_rate: 15%
currencies: [EUR, JPY]
""",
    "COVERED": """
universe: {largest: 1000}
select: {coverage: 85%, of: market_cap, band: 2.5%}
slice: {field: sector, not_in: Energy}
schedule: {every: friday}
policy: dqm
""",
    "NAMED": "universe: {securities: [A, B]}\nselect: {share: 0.5}",
    "FIXED": "weight: {fixed: {BRK.B: 60%, '001690': 40%}}",
    "TARGET": """
underlying: SPX
volatility_target:
  {target: 10%, days: [100, 20], returns: log, mean: zero, max_exposure: 150%, lag: 1}
rate: SOFR
rate_spread: 0.13%
decrement: 5%
decrement_points: 50
trading_cost: 0.1%
""",
    "DECAYING": "underlying: SPX\nvolatility_target: {target: 0.1, decay: [0.94, 0.97]}",
    "SHORT": "underlying: SPX\nexposure: -2\nborrow_rate: 7.2%",
    "MIX": "blend: {A_TR: 130%, B_TR: -30%}\nschedule: {months: all, weights: 2 days before}",
}


@pytest.fixture
def rulebook(tmp_path):
    def of(text, /, metrics=(), **edits):
        """`edits` change rows after they were made from the text, as a dbt user may."""
        (file := tmp_path / "x.yml").write_text(f"id: X\n{text}")
        rows = definition_rows([InputFile(file, file.name)], {}, None, tmp_path, {})
        holds_stocks = not re.search("^(underlying|blend):", text, re.M)
        index = {"family": "rules", "policy": holds_stocks, "end_date": TODAY}
        facts = {"market.currency": "USD", "series.family": "rules", "series.return_type": "total"}
        facts |= {"series.policy": "standard"} if holds_stocks else {}
        facts |= {"series.is_blend": "True"} if "blend:" in text else {}
        facts |= {"series.base_date": "2019-01-02"}
        values = {name: Value(fact) for name, fact in facts.items()}
        return Rulebook(index, parameters(rows, edits), values, metrics)

    return of


def parameters(rows, edits):
    """As dim_parameters has them."""
    values, starts = defaultdict(list), defaultdict(set)
    for row in (row for row in rows if not row.setting.startswith("operations")):
        day = date.fromisoformat(row.valid_from) if row.valid_from else FIRST_DAY
        values[".".join(filter(None, [row.setting, row.item])), day].append(row.value)
        starts[row.setting.partition(".")[0]].add(day)
    return [
        {
            "parameter": name,
            "value": edits.get(name, ", ".join(sorted(each))),
            "valid_from": day,
            "valid_to": min(x for x in {*starts[name.partition(".")[0]], LAST_DAY} if x > day),
        }
        for (name, day), each in values.items()
    ]


def marked(rules):
    return " ".join(sentence for rule in rules for sentence in rule.sentences)


def words(rules):
    return html.unescape(re.sub("<[^>]+>", "", marked(rules)))


def test_the_cases_give_every_key(rulebook):
    given = {row["parameter"] for text in EVERY_KEY.values() for row in rulebook(text).rows}
    elsewhere = ("name", "description", "extends", "changes")
    lacking = [
        key.setting
        for key in every_key()
        if key.type != "keys"
        and not key.setting.startswith((*elsewhere, "operations", "follows", "reason"))
        and not any(
            f"{name}.".startswith(f"{key.setting}.")
            or (key.name in WINDOWS and f".{key.name}." in name)
            for name in given
        )
    ]
    assert lacking == []


@pytest.mark.parametrize("name", EVERY_KEY)
def test_every_key_has_a_sentence_and_every_number_stays_as_written(rulebook, name):
    rules = rulebook(EVERY_KEY[name]).rules(TODAY)
    assert words(rule for rule in rules if rule.title == "Other keys") == ""
    assert missing_numbers(EVERY_KEY[name], marked(rules)) == []


def test_every_choice_reads_differently(rulebook):
    books = [rulebook(text) for text in EVERY_KEY.values()]
    # A named policy's treatments come with the series.
    for key in (key for key in every_key() if key.choices and key.setting != "policy"):
        if key.setting.startswith("operations"):
            continue
        book, row = next(
            (book, row)
            for book in books
            for row in book.rows
            if re.fullmatch(rf"{re.escape(key.setting)}(\.\d+)?", row["parameter"])
        )
        first, tables = row["value"], set()
        for row["value"] in key.choices.split("|"):
            tables.add(words(book.rules(TODAY)))
        row["value"] = first
        assert len(tables) == len(key.choices.split("|")), key.setting
        assert not any(f"It also sets {row['parameter']} " in table for table in tables)


def test_every_measure_is_explained(rulebook):
    book = rulebook("weight: price")
    [row] = (row for row in book.rows if row["parameter"] == "weight.measure.1")
    for row["value"] in [*built_in_measures(), "my_own"]:
        meanings = words(x for x in book.rules(TODAY) if x.title == "What the measures mean")
        assert re.search(rf"\b{row['value']}\b", meanings)


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        (
            "weight: {measure: price_volatility, power: -1}",
            "in proportion to the inverse of price_volatility over 252 trading days",
        ),
        (
            "screens: {measure: esg, top: 75%, prefer: low}",
            "keep the 75% with the lowest esg, rounded up.",
        ),
        ("screens: {measure: esg, top: 0.6}", "keep the 0.6 (60%) with the highest esg"),
        ("caps: {stock_multiple: 2}", "of all constituents' float cap, on the weight date."),
        ("screens: {measure: market_cap, min: 2e9}", "whose market_cap is at least 2e9 USD."),
        ("screens: {measure: cost_pct, max: 5%}", "whose cost_pct is at most 5%."),
        (
            "screens: {field: industry, not_in: ['Oil, Gas', Banks]}",
            "Leave out the stocks whose industry is Oil, Gas or Banks.",
        ),
        ("select: {coverage: 85%}", "have less than 85% of the float_cap of all"),
        ("caps: {large: {above: 5%, total: 40%}}", "every other stock is capped at 5%."),
        ("weight: equal", "Give every stock the same weight."),
        ("", "in March (3), June (6), September (9) and December (12)."),
        ("underlying: A\nvolatility_target: {target: 10%}", "and at most 1.5."),
    ],
)
def test_a_rule_in_words(rulebook, text, sentence):
    assert sentence in words(rulebook(text).rules(TODAY))


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("1 day before", "1 trading day before the effective date"),
        ("previous month end", "the last trading day of the previous month"),
        ("2 days after third friday", "2 trading days after the third Friday of the month"),
        ("monday before month end", "the Monday before the last day of the month"),
        (
            "friday before previous last monday",
            "the Friday before the last Monday of the previous month",
        ),
    ],
)
def test_a_day_in_words(phrase, expected):
    assert shown(Value(phrase), "day").striptags() == expected


def test_a_metric_that_takes_a_measures_place_has_no_window(rulebook):
    text = "weight: dividends"
    assert "dividends over 12 calendar months" in words(rulebook(text).rules(TODAY))
    said = words(rulebook(text, metrics={"dividends"}).rules(TODAY))
    assert "dividends is a metric" in said and "12 calendar months" not in said


@pytest.mark.parametrize("edits", [{}, {"text": "caps: [unclosed"}, {"text": "words"}])
def test_the_rows_count_where_the_text_disagrees(rulebook, edits):
    book = rulebook("caps: {stock: 8%}", **{"caps.stock": "0.075"}, **edits)
    assert "No stock may weigh more than 7.5%." in words(book.rules(TODAY))


def test_a_key_that_no_sentence_takes_is_still_shown(rulebook):
    book = rulebook("")
    book.rows.append(book.rows[0] | {"parameter": "retired", "value": "3"})
    assert "It also sets retired to 3." in words(book.rules(TODAY))


def test_a_users_text_stays_text(rulebook):
    hostile = "<i>{caps.stock} [x]</i>"
    text = f"""universe: {{list: "{hostile}"}}
measures: {{cheap: 'price < 5 and sector == "{hostile}"'}}
screens: [{{field: sector, in: "{hostile}"}}, {{measure: "{hostile}", min: 1}}]
weight: cheap"""
    rules = rulebook(text).rules(TODAY)
    assert set(re.findall("<[^>]*>", marked(rules))) == {"<b>", "</b>", "<code>", "</code>"}
    assert words(rules).lower().count(hostile) >= 4


CHANGING = """select: {count: 20}
changes:
  - {from: 2021-03-01, reason: Wider., select: {count: 3e1}}
  - {from: 2022-01-03, select: {count: 40}}"""


def test_the_rules_are_those_in_force_and_each_change_has_both_sides(rulebook):
    method = rulebook(CHANGING).methodology(None)
    assert "Select the 3e1 with" in words(line.rule for line in method.lines)
    sides = [re.findall(r"Select the (\S+)", words(x.before + x.after)) for x in method.changes]
    assert sides == [["3e1", "40"], ["20", "3e1"]]
    assert method.changes[1].reason == "Wider."


@pytest.mark.parametrize(("day", "count"), [(date(2021, 2, 28), "20"), (date(2021, 3, 1), "3e1")])
def test_a_reviews_figures_stand_beside_the_rules_that_it_followed(rulebook, day, count):
    steps = [
        {"rule": "rank", "excluded": 5, "turned_away": 5, "limits": [("<=", 20.0)]},
        {"rule": "fixed_review", "excluded": 1, "turned_away": 1, "limits": None},
    ]
    steps[1] |= {"description": "A member of the fixed review", "rule_section": "Fixed review"}
    method = rulebook(CHANGING).methodology(Review(day, {"X": 19}, steps))
    ranked, fixed = (line for line in method.lines + method.earlier_lines if line.steps)
    assert f"Select the {count} with" in words([ranked.rule])
    assert (ranked.cut_off, ranked.left, fixed.left) == ("Rank ≤ 20", 20, 19)
    assert bool(method.earlier_lines) == (count == "20")


@pytest.mark.parametrize(("day", "is_said"), [(date(2021, 2, 28), True), (date(2021, 3, 1), False)])
def test_a_change_that_no_selection_has_followed_yet_is_said_first(rulebook, day, is_said):
    book = rulebook(CHANGING)
    page = (
        site_templates([], {}, is_other_sql=False)
        .get_template("rules.html")
        .render(
            index=book.index | {"is_blend": False, "underlying_id": None, "index_id": "X"},
            method=book.methodology(Review(day, {"X": 19}, [])),
            link=lambda _, text: text,
            pages={"X": "X.html"},
            root="",
        )
    )
    assert ("The rules changed on 1 Mar 2021." in page) == is_said


@pytest.mark.parametrize(
    "family", ["strataquant", "quality_momentum", "dqm", "hedged_dividend", "market_neutral"]
)
def test_each_parameter_of_a_rulebook_is_in_its_sentences(family):
    seeded = {row["parameter"]: row for row in seed_rows(f"families/{family}/*_parameters.csv")}
    span = {"valid_from": FIRST_DAY, "valid_to": LAST_DAY}
    rows = [{"parameter": name, "value": x["value"]} | span for name, x in seeded.items()]
    book = Rulebook({"family": family}, rows, {}, ())
    usual = words(book.rules(TODAY))
    for row in rows:
        first, declared = row["value"], seeded[row["parameter"]]
        choices = declared["choices"] or ("true|false" if declared["type"] == "boolean" else "77")
        row["value"] = next(choice for choice in choices.split("|") if choice != first)
        assert words(book.rules(TODAY)) != usual, row["parameter"]
        row["value"] = first


def test_each_rule_links_to_a_model_that_exists():
    files = (file.stem for file in SENTENCES.iterdir() if file.stem != "phrases")
    named = {rule["model"] for name in files for rule in declared(name) if "model" in rule}
    assert len(named) > 10
    assert named - {path.stem for path in ROOT.glob("models/**/*.sql")} == set()
