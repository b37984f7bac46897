"""The JSON Schema of a definition, for editors. It comes from the keys that the loader reads."""

import json
from typing import Any

from indexhouse.loading.definitions.keys import Key, keys_under
from indexhouse.project import seed_rows

Schema = dict[str, Any]

# An editor reads 001690 as a number and ON as true. The loader keeps both as typed.
_TEXT = ["string", "number", "boolean"]
_NUMBER_AS_TEXT = r"^[-+]?[0-9_.]+([eE][-+]?[0-9]+)? ?%?$"


def schema_text() -> str:
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "An Indexhouse index definition",
        "required": ["id"],
        **_mapping(""),
        "definitions": {"measure": {"type": "string", "examples": _measures()}},
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def _measures() -> list[str]:
    built_in = [row["measure"] for row in seed_rows("reference/measure_definitions.csv")]
    return built_in + [row["factor"] for row in seed_rows("reference/factor_definitions.csv")]


def _mapping(parent: str) -> Schema:
    keys = keys_under(parent)
    schema: Schema = {
        "type": "object",
        "additionalProperties": False,
        "properties": {name: _key(key) for name, key in keys.items()},
    }
    if rules := {name: rule for name, key in keys.items() if (rule := _neighbours(key))}:
        schema["dependencies"] = rules
    return schema


def _neighbours(key: Key) -> Schema:
    needs = ["underlying"] if key.serves == "overlay" and "." not in key.setting else []
    excludes = ["underlying"] if key.serves == "selection" and "." not in key.setting else []
    rule: Schema = {}
    if needs := needs + key.needs.replace("|", " ").split():
        rule["anyOf"] = [{"required": [name]} for name in needs]
    if excludes := excludes + key.excludes.split():
        rule["not"] = {"anyOf": [{"required": [name]} for name in excludes]}
    return rule


def _key(key: Key) -> Schema:
    value = _value(key)
    if key.form == "by_id":
        value = {"type": "object", "minProperties": 1, "additionalProperties": value}
    elif key.form == "list":
        if key.type == "keys":
            value = {"anyOf": [value, {"$ref": "#/definitions/measure"}]}
        several = {"type": "array", "minItems": int(key.minimum or 0), "items": value}
        value = {"anyOf": [several, value]}
    default = f" The default is {key.default_value}." if key.default_value else ""
    return {"description": key.description + default, **value}


def _value(key: Key) -> Schema:
    if key.type == "keys":
        return _mapping(key.setting)
    if key.type == "measure":
        return {"allOf": [{"$ref": "#/definitions/measure"}]}
    if key.choices:
        return {"enum": [int(each) if each.isdigit() else each for each in key.choices.split("|")]}
    if key.pattern:
        return {"type": "string", "pattern": f"^({key.pattern})$"}
    if key.type == "date":
        return {"type": "string", "format": "date"}
    if key.type not in ("number", "integer"):
        return {"type": _TEXT}
    bounds = {"minimum": key.minimum, "maximum": key.maximum}
    limits = {name: float(bound) for name, bound in bounds.items() if bound}
    return {"type": [key.type, "string"], "pattern": _NUMBER_AS_TEXT, **limits}
