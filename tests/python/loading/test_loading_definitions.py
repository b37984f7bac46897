"""Definitions' files as the loader reads them, and the schema that describes them."""

import json

import jsonschema
import pytest
import yaml

from indexhouse.building.starter import TEXTS
from indexhouse.loading.definitions.schema import schema_text
from support import ROOT
from support.loaded import Loaded, refusal
from support.random_definitions import random_inputs

BOMB = "id: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"k{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30)
)
SLIPS = {
    "selct: {count: 5}": "line 2, column 1: 'selct' is not a known key. The nearest is 'select'",
    "select:\n  cuont: 5": "line 3, column 3, select: 'cuont' is not a known key. The nearest",
    "select: {count: 2.5}": "line 2, column 17, select.count: '2.5' is not a whole number",
    "select: 50": "select: keys with values are expected",
    "caps: {stock: 10}": "caps.stock: '10' is out of range. Give 1 or less. Write ten percent as",
    "caps: {stock: 0}": "Give more than 0",
    "weight: {fixed: {A: 50%, B: 0.3}}": "Write them all one way",
    "decrement_points: 5%": "without the % sign",
    "base_value: .nan": "is not a number",
    "base_value: 1e999": "is not a number",
    "start: 03/04/2020": "is not a date",
    "schedule: {months: [13]}": "is not a month",
    "schedule: {effective: third firday}": "The nearest is 'third friday'",
    "schedule: {effective: 5 days before}": "is not a day that this key accepts",
    "score: {combine: ranks}": "The nearest is 'rank'",
    "currencies: [euro]": "is not a currency code",
    "universe: {securities: []}": "universe.securities: this key is empty",
    "universe: {securities: [[A]]}": "a single value belongs here",
    "screens: [{}]": "screens: item 1 is empty",
    "name:": "name: this key has no value",
    'name: "a\\0b"': "has a control character",
    "name: a\nname: b": "line 3, column 1: 'name' is given twice",
    "name: !!python/object/apply:os.getcwd []": "YAML tags",
    "---\nid: B": "a second document begins",
    "caps: {stock: 0.1": "this is not valid YAML",
    "changes: [{caps: {stock: 5%}}]": "line 2, column 11, changes: a change needs its date",
    "changes: [{from: 2021-03-01, start: 2021-01-04}]": "a change cannot set start",
    "changes: [{from: 2021-03-01, blend: {A_TR: 1}}]": "into a blend",
    "changes: [{from: 2021-03-01}, {from: 2021-03-01}]": "two changes are from 2021-03-01",
    "changes: [{from: March}]": "is not a date",
    "changes: [{from: 2021-03-01, caps: {stock: 8}}]": "caps.stock: '8' is out of range",
    "changes: [{from: 2021-03-01, weight: score_tilt}]": "score_tilt needs a score",
    "schedule: {on_list_change: remove}": "this key needs universe.list",
    "schedule: {every: day, months: 3}": "cannot be combined with months",
    "policy: {like: standard, spinoff: hold_child}": "spin_off",
    "blend: {A_TR: 1, B_TR: -1}": "the weights sum to 0, but must sum to more than 0",
    "blend: {A_TR: 1}\ndecrement: 5%": "a blend cannot have this key",
    "underlying: A_TR\nborrow_rate: 3": "is out of range",
}
BAD_TO_AN_EDITOR = ["selct: {}", "caps: {stock: 10}", "decrement: 5%", "screens: [{min: 1}]"]


def rows(folder, text):
    loaded = Loaded(folder, {"indices/a.yml": text})
    found = loaded.rows("index_definitions", "setting, item, value")
    return [row for row in found if row[0] not in ("id", "text")]


@pytest.mark.parametrize("text", SLIPS)
def test_a_slip_is_refused_with_its_place(tmp_path, text):
    message = refusal(tmp_path, {"indices/a.yml": f"id: A\n{text}\n"})
    assert message.startswith("indices/a.yml, line ")
    assert SLIPS[text] in message


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (BOMB, "over 50,000 values"),
        ("id: " + "[" * 50, "nested too deeply"),
        ("id: A\n" + "#" * 1_000_000, "over 1 MB"),
        ("id: &a [*a]", "a single value belongs here"),
        ("# nothing", "is empty"),
        ("name: A", "has no id"),
    ],
    ids=["aliases", "depth", "size", "loop", "empty", "no id"],
)
def test_an_absurd_file_is_refused(tmp_path, text, fault):
    assert fault in refusal(tmp_path, {"indices/a.yml": text})


def test_two_files_cannot_share_an_id(tmp_path):
    message = refusal(tmp_path, {"indices/a.yml": "id: A", "indices/more/b.yaml": "id: A"})
    assert "indices/more/b.yaml, line 1, column 5, id: indices/a.yml has the id A too" in message


def test_ids_stay_as_typed(tmp_path):
    ids = ["001690", "1e5", "NA", "NO", "ON", "null"]
    found = rows(tmp_path, f"id: A\nuniverse: {{securities: [{', '.join(ids)}, ON]}}")
    assert [value for _, _, value in found] == ids


def test_values_take_the_forms_that_the_sql_reads(tmp_path):
    text = """
        id: A
        screens: [{field: sector, not_in: healthcare}, {measure: price, min: 5_000, max: 1e6}]
        weight: float_cap
        caps: {stock: 7.5%, group: {field: sector, max: 30%}}
        schedule: {months: 03, effective: Third  Friday}
    """
    assert rows(tmp_path, text) == [
        ("caps.group.field", None, "sector"),
        ("caps.group.max", None, "0.3"),
        ("caps.stock", None, "0.075"),
        ("schedule.effective", None, "third friday"),
        ("schedule.months", None, "3"),
        ("screens.field", "1", "sector"),
        ("screens.max", "2", "1000000"),
        ("screens.measure", "2", "price"),
        ("screens.min", "2", "5000"),
        ("screens.not_in", "1", "Health Care"),
        ("weight.measure", "1", "float_cap"),
    ]


def test_a_definition_that_is_not_read_is_listed(tmp_path):
    names = ["a.yml", "indexes/b.yml", "indices/c.yml.txt"]
    loaded = Loaded(tmp_path, dict.fromkeys(names, "id: A"))
    assert loaded.rows("load_issues", "value, issue") == [(n, "file_not_read") for n in names]


def test_a_metric_is_a_users_own_unless_it_looks_like_a_slip(tmp_path):
    def files(*metrics):
        lines = "".join(f"AAA,2020-01-02,{metric},1\n" for metric in metrics)
        return {
            "security_metrics.csv": "security_id,as_of_date,metric,value\n" + lines,
            "indices/a.yml": "id: A\nweight: target_price2",
        }

    loaded = Loaded(tmp_path, files("target_price2", "carbon"))
    assert loaded.rows("load_issues", "value, issue") == [("carbon", "metric_not_used")]
    assert "built-in metric 'forward_eps'" in refusal(
        tmp_path, files("target_price2", "foward_eps")
    )


def test_the_schema_accepts_what_builds_and_marks_slips(tmp_path):
    editor = jsonschema.Draft7Validator(json.loads(schema_text()))
    random_inputs(tmp_path / "inputs", 1)
    files = [*(ROOT / "examples").glob("*.yml"), *(tmp_path / "inputs/indices").iterdir()]
    texts = [TEXTS["indices/calm.yml"], *(file.read_text("utf-8") for file in files)]
    as_json = [json.loads(json.dumps(yaml.safe_load(text), default=str)) for text in texts]
    assert len(as_json) > 70
    assert [error.message for each in as_json for error in editor.iter_errors(each)] == []
    assert [t for t in BAD_TO_AN_EDITOR if editor.is_valid(yaml.safe_load(f"id: A\n{t}"))] == []
