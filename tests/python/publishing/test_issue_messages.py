"""Each data issue has a message with its own figures, and the summary fits on a screen."""

import csv
import json
import re
import textwrap
from datetime import date
from types import SimpleNamespace

import duckdb
import pytest

from indexhouse.building import summary
from indexhouse.console import captured
from indexhouse.issue_lines import issue_line
from indexhouse.loading.issues import Issue
from indexhouse.marts import fetch_rows
from support import ROOT, build, query, run, write_inputs
from support.bare_sql import render
from support.hand_markets import prices_table
from support.issue_messages import assert_messages_are_whole

with (ROOT / "seeds/reference/issue_kinds.csv").open(encoding="utf-8") as seed:
    KINDS = {row["issue"]: row for row in csv.DictReader(seed)}
MODELS = {path.stem: path.read_text("utf-8") for path in (ROOT / "models").rglob("*.sql")}
MACROS = ("engines/templates.sql", "inputs/issue_messages.sql")
ODD_ID = "{ratio}%s$1"


def placeholders(kind):
    return set(re.findall(r"{(\w+)}", KINDS[kind]["message"]))


def facts_found_with(kind):
    """The facts of the models that name the kind, or of those that read them, or the loader's."""
    finders = {name for name, sql in MODELS.items() if f"'{kind}'" in sql}
    if "int_rules_doubts" in finders:
        finders.add("int_selection_issues")
    calls = [
        set(re.findall(r"(?:^|,)\s*(\w+)=", call))
        for name in finders
        for call in re.findall(r"{{ facts\((.*?)\) }}", MODELS[name], re.DOTALL)
    ]
    return calls or [{"found", "table"}]


@pytest.fixture(scope="module")
def message_of():
    sql = render(
        """select {{ issue_message('issues', 'kinds') }}
        from (select 'prices' as input_table, 'A' as security_id, date '2021-03-03' as issue_date,
            '7' as value, $facts as facts, 'prices.csv' as source_file, 2 as source_row) as issues,
            (select $message as message, $explanation as explanation) as kinds""",
        *MACROS,
    )

    def message(kind, facts):
        texts = {name: KINDS[kind][name] for name in ("message", "explanation")}
        return connection.execute(sql, {"facts": json.dumps(facts), **texts}).fetchone()[0]

    with duckdb.connect() as connection:
        yield message


def test_every_kind_has_a_message_that_its_facts_fill_in(message_of):
    for kind, row in KINDS.items():
        names = placeholders(kind)
        assert any(names <= facts for facts in facts_found_with(kind)), kind
        facts = {name: f"<{name}>" for name in names}
        said = message_of(kind, facts)
        assert said == f"A, 2021-03-03: {row['message'].format(**facts)} See prices.csv, row 2."
        assert "{" not in said and ". See prices.csv" in said.replace(">", "."), kind


def test_a_fact_that_looks_like_a_placeholder_stays_text(message_of):
    said = message_of(
        "value_matches_nothing", {"strategy": "{label}", "field": '"\\', "label": "}"}
    )
    assert """{label} names the "\\ "}", which no security has""" in said


def test_the_explanation_takes_the_place_of_a_message_that_lacks_a_fact(message_of):
    explanation = KINDS["extreme_move"]["explanation"]
    said = message_of("extreme_move", {"before": "1"})
    assert said == f"A, 2021-03-03: 7. {explanation} See prices.csv, row 2."


@pytest.mark.parametrize(
    ("macro", "number", "text"),
    [
        ("figure('x')", 100, "100"),
        ("figure('x')", 12.300000190734863, "12.3"),
        ("figure('x')", 1 / 300, "0.003333"),
        ("figure('x')", 0, "0"),
        ("figure('x')", 1e30, "1e+30"),
        ("rise_or_fall('x')", 73.75 / 100 - 1, "a fall of 26.3%"),
        ("count_of('x', 'day')", 1, "1 day"),
        ("count_of('x', 'day')", 1200, "1,200 days"),
    ],
)
def test_a_number_is_written_for_a_sentence(macro, number, text):
    sql = render(f"select {{{{ {macro} }}}} from (select ?::double as x)", *MACROS)
    assert duckdb.execute(sql, [number]).fetchall() == [(text,)]


@pytest.fixture(scope="module")
def splits(tmp_path_factory):
    folder = tmp_path_factory.mktemp("messages")
    closes = {"QUIL": 50, "THIRD": 25, "ADJUSTED": 99, "UNSPLIT": 25, ODD_ID: 130, "PAYS": 100}
    prices = prices_table({name: [100, 100, close, close, close] for name, close in closes.items()})
    inputs = write_inputs(
        folder / "inputs",
        prices=prices,
        baskets="basket_id,effective_date,security_id,weight\nB,2021-03-01,QUIL,1",
        corporate_actions="""
            security_id,ex_date,action_type,amount,ratio
            QUIL,2021-03-03,split,,0.5
            THIRD,2021-03-03,split,,2
            ADJUSTED,2021-03-03,split,,4
            PAYS,2021-03-03,dividend,20,
            quil,2021-03-02,dividend,1,
        """,
    )
    warehouse = folder / "out.duckdb"
    printed = build(inputs, warehouse).stdout
    sql = "select security_id, message from marts.fct_data_issues where issue not like 'action%'"
    return SimpleNamespace(warehouse=warehouse, printed=printed, said=dict(query(warehouse, sql)))


def test_a_split_that_is_upside_down(splits):
    message = (
        "QUIL, 2021-03-03: the split ratio is 0.5, but the close went from 100 to 50, which fits a "
        "ratio of 2. The ratio may be upside down. See corporate_actions.csv, row 2."
    )
    assert splits.said["QUIL"] == message
    # The index opens at 100 / 0.5 and closes at 50, and so loses 75%.
    line = f"{message} (split_contradicted, 7,500.0 bp of B_PR"
    assert splits.printed.startswith(f"- {line}, 1 of 2)")
    assert run("issues", "--warehouse", splits.warehouse).stdout.startswith(f"{line})")
    of_index = "select message from marts.fct_index_issues where security_id = 'QUIL'"
    assert set(query(splits.warehouse, of_index)) == {(message,)}


@pytest.mark.parametrize(
    ("security", "phrase"),
    [
        ("THIRD", "ratio is 2, but the close went from 100 to 25, which fits a ratio of 4. Check"),
        ("ADJUSTED", "is 4, so the close should have gone from 100 to about 25, but it was 99."),
        ("UNSPLIT", "from 100 to 25 USD, which fits a split ratio of 4, but no split is given."),
        ("PAYS", "dividend of 20 a share is rejected because the close went from 100 to 100, so "),
        ("PAYS", "it would give a false return of 25%."),
        (ODD_ID, f"{ODD_ID}, 2021-03-03: the close went from 100 to 130 USD, a rise of 30%."),
    ],
)
def test_a_message_does_the_arithmetic(splits, security, phrase):
    assert phrase in splits.said[security]


def test_inspect_words_an_issue_as_the_build_does(splits):
    (row,) = query(splits.warehouse, "from raw.load_issues")
    assert Issue(*row).message == splits.said["quil"]


def test_an_issue_of_an_older_warehouse_is_told_by_its_value_and_explanation():
    issue = Issue("prices", "A", date(2021, 3, 3), "extreme_move", "0.3", "used")._asdict()
    line = issue_line(issue | {"explanation": "It moved."})
    assert line == "A, 2021-03-03: 0.3. It moved. (extreme_move)"


def screen_lines(warehouse, width):
    with duckdb.connect(warehouse, read_only=True) as connection:
        engine = SimpleNamespace(
            query=lambda sql: fetch_rows(connection, sql), destination="indexhouse.duckdb"
        )
        printed = captured(lambda: summary.show(summary.read(engine, None, ())))
    return [part for line in printed.splitlines() for part in textwrap.wrap(line, width) or [""]]


def test_the_summary_of_a_clean_small_build_fits_on_half_a_screen(tiny_warehouse):
    assert len(screen_lines(tiny_warehouse, 80)) <= 12


def test_the_summary_of_a_whole_market_fits_on_a_screen(demo_warehouse):
    assert_messages_are_whole(demo_warehouse)
    lines = screen_lines(demo_warehouse, 100)
    assert len(lines) <= 24 and lines[-1].startswith("Published build 1")
    counts = "select family, count(*) from marts.dim_indices where status = 'calculated' group by 1"
    for family, count in query(demo_warehouse, counts):
        assert [family, str(count)] in [line.split()[:2] for line in lines]


def test_the_summary_names_the_kinds_that_it_has_no_room_for(splits):
    assert splits.printed.count("\n- ") == 2
    kinds = query(splits.warehouse, "select distinct issue from marts.fct_data_issues")
    assert len(kinds) == 7 and [kind for (kind,) in kinds if kind not in splits.printed] == []
