"""What `vary` makes of a definition."""

from datetime import date

import numpy as np
import pytest

from indexhouse import IndexhouseWarning, InputError, vary
from indexhouse.api.variants import vary_all
from support import ROOT

BY_PRICE = {"measure": "price", "min": "1"}
BASE = {
    "id": "NO",
    "screens": [BY_PRICE, {"measure": "traded_value", "min": 5}],
    "weight": "float_cap",
    "caps": {"stock": "5%"},
}


def test_the_last_key_changes_fastest():
    variants = vary(BASE, {"select.count": np.array([30, 50]), "caps.stock": ["5%", 0.1]})
    assert [(x["id"], x["select"]["count"], x["caps"]["stock"]) for x in variants] == [
        ("NO_1", "30", "5%"),
        ("NO_2", "30", "0.1"),
        ("NO_3", "50", "5%"),
        ("NO_4", "50", "0.1"),
    ]
    assert variants[3]["name"] == "NO (select.count 50, caps.stock 0.1)"
    assert variants[3].origin == "NO" and BASE["caps"] == {"stock": "5%"}


@pytest.mark.parametrize(
    ("path", "value", "key", "expected"),
    [
        ("screens.2.min", 9, "screens", [BY_PRICE, {"measure": "traded_value", "min": "9"}]),
        ("screens.2", None, "screens", [BY_PRICE]),
        ("weight.power", 0.5, "weight", {"measure": "float_cap", "power": "0.5"}),
        ("caps.stock", None, "caps", None),
        ("select.count", None, "select", None),
        ("schedule.months", range(6, 13, 6), "schedule", {"months": ["6", "12"]}),
        ("measures.a.b", "price / 2", "measures", {"a.b": "price / 2"}),
        ("start", date(2020, 1, 2), "start", "2020-01-02"),
    ],
)
def test_a_path_reaches_into_lists_and_short_forms(path, value, key, expected):
    [variant] = vary(BASE, {path: [value]})
    assert variant.get(key) == expected


@pytest.mark.parametrize(
    ("definition", "values", "message"),
    [
        (BASE, {"screens.min": [1]}, "screens has 2 items. Say which, from 1 to 2"),
        (BASE, {"screens.0.min": [1]}, "from 1 to 2"),
        (BASE, {"caps.stok": [1]}, "The nearest is 'stock'"),
        (BASE, {"start.day": [1]}, "start has no keys"),
        (BASE, {"caps.stock": "5%"}, r"must be a list, such as \['5%'\]"),
        (BASE, {"caps.stock": []}, "is empty"),
        (BASE, {"id": ["A"]}, "id cannot be varied"),
        (BASE, {"select.count": range(101), "caps.stock": range(100)}, "10,100 variants"),
        ({"id": "X", "extends": "NO"}, {"select.count": [5]}, "Write select out in X"),
        (BASE | {"extends": "P"}, {"caps.stock": [None]}, "would then inherit it from P"),
        (BASE, {"select.count": [3], "select": [{"count": 6}]}, "is a part of select"),
        (BASE, ["select.count"], "Give the values by key"),
        ({"weight": "equal"}, {"select.count": [5]}, "has no id"),
    ],
)
def test_what_cannot_be_varied_is_refused(definition, values, message):
    with pytest.raises(InputError, match=message):
        vary(definition, values)


def test_items_count_as_in_the_original_though_one_is_taken_away():
    [variant] = vary(BASE, {"screens.1": [None], "screens.2.min": [45]})
    assert variant["screens"] == [{"measure": "traded_value", "min": "45"}]


def test_a_dated_change_that_overrides_the_values_is_a_warning():
    changed = BASE | {"changes": [{"from": "2020-01-01", "caps": {"stock": "9%"}}]}
    with pytest.warns(IndexhouseWarning, match="NO changes caps from 2020-01-01"):
        vary(changed, {"caps.stock": ["1%"]})


def test_a_variant_with_a_key_replaced_keeps_its_other_values():
    [variant] = vary(BASE, {"select.count": [3], "caps.stock": ["9%"]})
    assert (variant | {"caps": {"stock": "1%"}}).varied == {"select.count": 3}


def test_a_slip_in_the_file_is_given_its_line(tmp_path):
    (tmp_path / "a.yml").write_text("id: A\n\n\nselect: {count: many}\n")
    with pytest.raises(InputError, match=r"a\.yml, line 4"):
        vary(tmp_path / "a.yml", {"caps.stock": ["5%"]})


def test_the_command_leaves_alone_a_file_that_another_rests_on():
    files = [ROOT / "examples/top_50.yml", ROOT / "examples/decrement.yml"]
    *variants, kept = vary_all(files, {"decrement": ["1%", "2%"]}, None)
    assert ([each["id"] for each in variants], kept) == (["TOP50_D5_1", "TOP50_D5_2"], files[0])
