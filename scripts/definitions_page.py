"""Rewrites the page on a definition's keys, their JSON Schema and their macros from the seeds."""

from collections.abc import Iterable
from pathlib import Path

from indexhouse.loading.definitions.keys import Key, every_key, key_of, keys_under
from indexhouse.loading.definitions.schema import schema_text
from indexhouse.project import seed_rows

REFERENCE = Path(__file__).resolve().parents[1] / "docs" / "reference"
PAGE = REFERENCE / "definition-keys.md"
SCHEMA = REFERENCE / "definition.schema.json"
MACROS = REFERENCE.parents[1] / "macros" / "families" / "definition_keys.sql"
START = """\
# The keys of a definition

<!-- scripts/definitions_page.py writes this page. -->

[Index definitions](../define/definitions.md) says how they work together. A dot means a key inside another,
and a list of one needs no brackets. A share is written `0.1` or `10%`. Editors complete and check
the keys with the [JSON Schema](definition.schema.json): the first line of each example names it.
"""
TYPES = {
    "integer": "whole number",
    "day": "[day](../define/over-time.md#dates)",
    "cap": "a share, or a formula's name",
    "cost": "a `rate_id`, or a share a year",
    "changes": "keys",
}
SQL_TYPES = {"integer": "int", "number": "double", "date": "date"}
# Each item of these is a row of int_definition_steps.
STEPS = ("screens", "score.measures", "weight", "slice", "caps.group", "operations")


def page() -> str:
    lines = [START.rstrip()]
    own = [key for key in every_key() if not key.suits]
    for heading, keys in {
        "Every definition": [key for key in own if key.serves == "any"],
        "An index of stocks": [key for key in own if "selection" in key.serves],
        "Beside any `measure`": [*keys_under("*").values()],
        "An overlay": [key for key in own if key.serves == "overlay"],
        "A blend, which also takes `schedule`": [key for key in own if key.serves == "blend"],
    }.items():
        lines += [
            "",
            f"## {heading}",
            "",
            "| Key | Value | Default | Meaning |",
            "|---|---|---|---|",
        ]
        lines += [
            f"| `{key.setting.lstrip('*.')}` | {value(key)} | {key.default_value} "
            f"| {key.description} |"
            for key in keys
        ]
    lines += [
        "",
        "## Measures",
        "",
        "| Measure | Default window | Needs | Meaning |",
        "|---|---|---|---|",
    ]
    lines += [
        f"| `{row['measure']}` | {window(row)} | {row['inputs']} | {row['description']} |"
        for row in seed_rows("reference/measure_definitions.csv")
    ]
    return "\n".join(lines) + "\n"


def window(row: dict[str, str]) -> str:
    lengths = {unit: row[f"default_{unit}"] for unit in ("days", "months")}
    return "".join(f"{length} {unit}" for unit, length in lengths.items() if length)


def macros() -> str:
    """Jinja cannot read a seed, and the models that turn keys into columns need their types."""
    plain = [key for key in every_key() if key.type != "keys" and not key.form]
    of_steps = {
        key.setting.removeprefix(f"{step}."): key
        for step in STEPS
        for key in plain
        if key.setting.startswith(f"{step}.") and step != "caps.group"
    }
    in_lists = tuple(f"{step}." for step in (*STEPS, "changes") if key_of(step).form)
    single = [(key.setting, key) for key in plain if not key.setting.startswith(in_lists)]
    return (
        "{# scripts/definitions_page.py writes this file from the seed definition_keys.\n"
        "   Each column has its type and its default. #}\n"
        + macro("definition_columns", single)
        + macro("definition_step_columns", of_steps.items())
    )


def macro(name: str, keys: Iterable[tuple[str, Key]]) -> str:
    columns = "".join(
        f"        '{path.replace('.', '_')}': "
        f"{(SQL_TYPES.get(key.type, 'string'), key.default_value)},\n"
        for path, key in keys
    )
    body = "    {{ return({\n" + columns + "    }) }}\n"
    return "\n{% macro " + name + "() -%}\n" + body + "{%- endmacro %}\n"


def value(key: Key) -> str:
    text = TYPES.get(key.type, key.type)
    if key.choices:
        text = "1 to 12, or all" if "12" in key.choices else key.choices.replace("|", ", ")
    elif key.type in ("number", "integer") and key.minimum:
        text += ", above 0" if 0 < float(key.minimum) < 1 else f", from {key.minimum}"
        text += f" to {key.maximum}" if key.maximum else ""
    return {
        "list": f"list: {text}",
        "by_id": f"by security: {text}",
        "by_series": f"by series: {text}",
        "by_name": f"by name: {text}",
    }.get(key.form, text)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    MACROS.write_text(macros(), encoding="utf-8")
    SCHEMA.write_text(schema_text(), encoding="utf-8")
