"""Formulas as the loader parses them, and what it says of their slips."""

import csv
import io
import random
import re

import pytest

from indexhouse.errors import InputError
from indexhouse.loading.definitions import definition_rows
from indexhouse.loading.definitions.files import given_definitions
from support import run
from support.loaded import Loaded, refusal

# Each stands in line 3, from column 6.
SLIPS = {
    "price +": (13, "the formula ends where a number, a name or a bracket should follow"),
    "price ** 2": (12, "Write a power with ^"),
    "1 < price < 5": (16, "comparisons cannot be chained"),
    "prise * 2": (6, "'prise' is not a known measure. The nearest is price"),
    "2 * zed(price)": (10, "'zed' is not a known function"),
    "z(price, bye=sector)": (15, "The nearest is 'by'"),
    "z(price, by=sectr)": (18, "The nearest is sector"),
    "clamp(price, 1)": (6, "given 2 arguments. Write it as clamp(x, low, high)"),
    "winsorise(price, 60%)": (23, "from 0 to 50%"),
    "winsorise(price, price)": (23, "is not a number"),
    "sales(years_ago=10)": (22, "Give 9 or less"),
    "price(days=5)": (6, "price does not take days"),
    "total_return(months=1, skip_months=1)": (6, "skip_months is 1, which skips the whole"),
    "sector + 1": (6, "Compare a field with quoted text"),
    'price + "a"': (14, "quoted text can only be compared with a field"),
    "beta_to + 1": (6, "as beta_to(ID)"),
    "f + 1": (6, "A formula cannot refer to itself"),
    "__import__('os').system('x')": (22, "was found where an operator was expected"),
    "1; drop table prices": (7, "was found where an operator was expected"),
}
PIECES = [
    *"()(),,+-*/^<>=!%.\"'\\{}[]#:;$`~ ",
    *(
        "<=",
        "==",
        "!=",
        " and ",
        " or ",
        "not ",
        "by=",
        "where=",
        "days=",
        "returns=log",
        "{{",
        "--",
    ),
    *("z(", "if(", "mean(", "winsorise(", "beta_to(", "total_return(", "price", "sector", "f", "g"),
    *(
        "1",
        "0",
        "2.5%",
        "1e99",
        "1e999",
        "9" * 50,
        '"Energy"',
        "é",
        "٣",
        "²",
        "\t",
        "\x00",
        "\u2028",
    ),
]
SOUND = [
    'if(sector == "Energy", z(price, by=sector, where=price > 5), -2 ^ 2)',
    "mean(winsorise(sales(years_ago=1) / g, 2.5%), beta_to(SPX, days=9, returns=log))",
]


def operations(folder, formulas):
    """Each named formula with every operation in brackets, rebuilt from its rows."""
    text = "id: A\nmeasures:\n" + "".join(f"  {name}: {each}\n" for name, each in formulas.items())
    rows = Loaded(folder, {"indices/a.yml": text}).rows("index_definitions", "setting, item, value")
    cells = {(setting.removeprefix("operations."), item): value for setting, item, value in rows}

    def written(item):
        if operands := cells.get(("operands", item)):
            return f"{cells['operation', item]}({' '.join(map(written, operands.split()))})"
        return next(
            (cells[k, item] for k in ("constant", "measure", "field") if (k, item) in cells), "_"
        )

    return {name: written(item) for setting, item, name in rows if setting == "operations.formula"}


def test_operators_bind_as_in_python(tmp_path):
    formulas = {
        "a": "-2 ^ 3 ^ -4",
        "b": "1 - 2 - 3 * 4 / 5%",
        "c": "not 1 < 2 or 3 and 4",
        "d": "z(a, by=sector)",
        "price": "max(price, 5)",
    }
    assert operations(tmp_path, formulas) == {
        "a": "negate(power(2 power(3 negate(4))))",
        "b": "subtract(subtract(1 2) divide(multiply(3 4) 0.05))",
        "c": "or(not(less(1 2)) and(3 4))",
        "d": "z(negate(power(2 power(3 negate(4)))) _ sector)",
        "price": "max(price 5)",
    }


@pytest.mark.parametrize("formula", SLIPS)
def test_a_slip_is_refused_with_its_line_and_column(tmp_path, formula):
    message = refusal(tmp_path, {"indices/a.yml": f"id: A\nmeasures:\n  f: {formula}\n"})
    column, fault = SLIPS[formula]
    assert message.startswith(f"indices/a.yml, line 3, column {column}, measures")
    assert fault in message


def test_all_slips_of_all_files_are_reported_at_once(tmp_path):
    first = """id: A
measures: {f: min(1, 2), g: h + 1, h: g * 2}
select: {cuont: 5, band: 1%}
caps: {stock: limit}
"""
    files = {"indices/a.yml": first, "indices/b.yml": "id: B\nextends: Z\n"}
    message = refusal(tmp_path, files)
    for fault in [
        "Put the formula in quotes",
        "g needs h needs g",
        "The nearest is 'count'",
        "'limit' is neither a percentage",
        "b.yml, line 2, column 10, extends: 'Z' is not a known definition",
    ]:
        assert fault in message


def test_extends_replaces_whole_keys_and_merges_formulas(tmp_path):
    files = {
        "indices/a.yml": "id: A\nname: First\nmeasures: {f: '1', g: f}\n"
        "caps: {stock: 5%, by: company}\nselect: {count: 9}",
        "indices/b.yml": "id: B\nextends: A\nmeasures: {f: '2'}\ncaps: {stock: 9%}",
    }
    rows = Loaded(tmp_path, files).rows("index_definitions", "definition_id, setting, value")
    kept = [row[1:] for row in rows if row[0] == "B" and not re.match("oper|text|id", row[1])]
    assert kept == [
        ("caps.stock", "0.09"),
        ("measures", "2"),
        ("measures", "f"),
        ("select.count", "9"),
    ]
    files["indices/a.yml"] += "\nextends: B"
    assert "each other in a circle" in refusal(tmp_path, files)


def read(folder, formula):
    quoted = formula.encode("unicode_escape").decode().replace('"', '\\"')
    (folder / "a.yml").write_text(f'id: A\nmeasures:\n  g: price\n  f: "{quoted}"\n')
    return definition_rows(given_definitions([folder / "a.yml"]), {}, None, folder, {})


def test_any_text_gives_rows_or_a_located_error(tmp_path):
    draw, outcomes = random.Random(3), []
    for _ in range(1500):
        parts = re.findall(r"\w+|.", draw.choice(SOUND)) if draw.random() < 0.6 else []
        for _ in range(draw.randint(1, 2 if parts else 8)):
            place = draw.randint(0, len(parts))
            parts[place : place + draw.randint(0, 1)] = [draw.choice(PIECES)]
        try:
            outcomes.append(
                ("operations.formula", "f") in {r[1:4:2] for r in read(tmp_path, "".join(parts))}
            )
        except InputError as error:
            assert re.search(r"a\.yml, line 4, column \d+, measures", str(error)), "".join(parts)
    assert 50 < len(outcomes) < 1000
    assert all(outcomes)


@pytest.mark.parametrize(
    ("formula", "fault"),
    [
        ("+".join(["price"] * 22), "over 20 operations deep"),
        (f"mean({', '.join(map(str, range(300)))})", "may have 300 such operations"),
        ("+".join("1" * 4000), "may have 300 such operations"),
        ("(" * 4000 + "1" + ")" * 4000, "nested too deeply"),
        ("-" * 9000 + "1", "nested too deeply"),
        ("1+" * 200_000 + "1", "over 10,000 characters"),
    ],
    ids=["depth", "width", "length", "brackets", "signs", "size"],
)
def test_a_formula_past_the_limits_is_refused(tmp_path, formula, fault):
    with pytest.raises(InputError, match=fault):
        read(tmp_path, formula)


def test_a_long_chain_of_formulas_is_refused(tmp_path):
    chain = "".join(f"  f{n}: f{n + 1}\n" for n in range(5000))
    assert "may have 300" in refusal(tmp_path, {"indices/a.yml": f"id: A\nmeasures:\n{chain}"})


def test_the_printed_rows_are_safe_in_a_spreadsheet(tmp_path):
    (tmp_path / "a.yml").write_text("id: A\nname: =1+1\nmeasures: {f: -price}\n")
    rows = list(csv.reader(io.StringIO(run("definitions", tmp_path / "a.yml").stdout)))
    assert rows[0] == ["definition_id", "setting", "item", "value"]
    assert ["A", "name", "", "'=1+1"] in rows and ["A", "measures", "f", "'-price"] in rows
