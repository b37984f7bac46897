"""The page on a definition's keys, and the macros that give their types, from their seed."""

from collections.abc import Iterable

from indexhouse.loading.definitions.keys import Key, every_key, key_of, keys_under
from manual import markdown
from manual.markdown import bounds, names, page, table

INTRODUCTION = """
These are all the keys that an index definition may have.
[Index definitions](../define/definitions.md) explains how they work together, and
[Measures and factors](factors.md) lists the names that a `measure` can take.

A dot means that one key is inside another, so `select.count` is the key `count` under `select`. A
list with only one item needs no brackets. A share of a whole can be written as `0.1` or as `10%`.

An editor can complete and check the keys with the [JSON Schema](definition.schema.json). The first
line of each example shows how to name it.
"""
TYPES = markdown.TYPES | {
    "day": "[day](../define/over-time.md)",
    "cap": "a share, or the name of a formula",
    "cost": "a `rate_id`, or a share per year",
    "changes": "keys",
}
FORMS = {
    "list": "list: ",
    "by_id": "by security: ",
    "by_series": "by series: ",
    "by_name": "by name: ",
}
SQL_TYPES = {"integer": "int", "number": "double", "date": "date"}
# Each item of these is a row of int_definition_steps.
STEPS = ("screens", "score.measures", "weight", "slice", "caps.group", "operations")


def key_groups() -> dict[str, list[Key]]:
    own = [key for key in every_key() if not key.suits]
    return {
        "Every definition": [key for key in own if key.serves == "any"],
        "An index of stocks": [key for key in own if "selection" in key.serves],
        "Next to any `measure`": [*keys_under("*").values()],
        "An overlay": [key for key in own if key.serves == "overlay"],
        "A blend, which also takes `schedule`": [key for key in own if key.serves == "blend"],
    }


def key_name(key: Key) -> str:
    return key.setting.lstrip("*.")


def keys_page() -> str:
    blocks = []
    for heading, keys in key_groups().items():
        rows = ((f"`{key_name(x)}`", _value(x), x.default_value, x.description) for x in keys)
        blocks += [f"## {heading}", table(["Key", "Value", "Default", "Meaning"], rows)]
    return page("Definition keys", "seeds/reference/definition_keys.csv", INTRODUCTION, *blocks)


def _value(key: Key) -> str:
    text = TYPES.get(key.type, key.type)
    if key.choices:
        text = "1 to 12, or `all`" if "12" in key.choices else names(key.choices.split("|"))
    elif key.type in ("number", "integer") and key.minimum:
        text += f", {bounds(key.minimum, key.maximum)}"
    return FORMS.get(key.form, "") + text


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
        "{# `make docs` writes this file from the seed definition_keys.\n"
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
