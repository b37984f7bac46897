"""Rewrites the page on a definition's keys, and their JSON Schema, from the seeds."""

from collections.abc import Iterator
from pathlib import Path

from indexhouse.loading.definitions.keys import Key, keys_under
from indexhouse.loading.definitions.schema import schema_text
from indexhouse.project import seed_rows

REFERENCE = Path(__file__).resolve().parents[1] / "docs" / "reference"
PAGE = REFERENCE / "definition-keys.md"
SCHEMA = REFERENCE / "definition.schema.json"
START = """\
# The keys of a definition

<!-- scripts/definitions_page.py writes this page. -->

[Index definitions](definitions.md) says how they work together. A dot means a key inside another,
and a list of one needs no brackets. A share is written `0.1` or `10%`. Editors complete and check
the keys with the [JSON Schema](definition.schema.json): the first line of each example names it.
"""
KINDS = {"any": "Every definition", "selection": "An index of stocks", "overlay": "An overlay"}
TYPES = {"integer": "whole number", "day": "[day](definitions.md#dates)"}


def page() -> str:
    lines = [START.rstrip()]
    for serves, heading in KINDS.items():
        lines += [
            "",
            f"## {heading}",
            "",
            "| Key | Value | Default | Meaning |",
            "|---|---|---|---|",
        ]
        lines += [
            f"| `{key.setting}` | {value(key)} | {key.default_value} | {key.description} |"
            for key in every_key("")
            if key.serves == serves
        ]
    lines += [
        "",
        "## Measures",
        "",
        "| Measure | Default `days` | Needs | Meaning |",
        "|---|---|---|---|",
    ]
    lines += [
        "| `{measure}` | {default_days} | {inputs} | {description} |".format(**row)
        for row in seed_rows("reference/measure_definitions.csv")
    ]
    return "\n".join(lines) + "\n"


def every_key(parent: str) -> Iterator[Key]:
    for key in keys_under(parent).values():
        yield key
        yield from every_key(key.setting)


def value(key: Key) -> str:
    text = TYPES.get(key.type, key.type)
    if key.choices:
        text = "1 to 12, or all" if "12" in key.choices else key.choices.replace("|", ", ")
    elif key.type in ("number", "integer") and key.minimum:
        text += ", above 0" if 0 < float(key.minimum) < 1 else f", from {key.minimum}"
        text += f" to {key.maximum}" if key.maximum else ""
    return {"list": f"list: {text}", "by_id": f"by security: {text}"}.get(key.form, text)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    SCHEMA.write_text(schema_text(), encoding="utf-8")
