"""The JSON Schema of a definition, for editors. It comes from the keys that the loader reads."""

import json
from typing import Any

from indexhouse.loading.definitions.changes import TAKEN_AWAY
from indexhouse.loading.definitions.keys import Key, change_keys, file_keys, keys_under
from indexhouse.loading.definitions.names import built_in_measures
from indexhouse.loading.definitions.values import NAME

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
        "definitions": {"measure": {"type": "string", "examples": [*built_in_measures()]}},
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def _mapping(parent: str) -> Schema:
    keys = keys_under(parent) if parent else file_keys()
    schema: Schema = {
        "type": "object",
        "additionalProperties": False,
        "properties": {name: _key(key) for name, key in keys.items()},
    }
    if rules := {name: rule for name, key in keys.items() if (rule := _neighbours(key))}:
        schema["dependencies"] = rules
    return schema


def _change() -> Schema:
    own, nothing = keys_under("changes"), {"enum": [None, TAKEN_AWAY]}
    properties = {
        name: _key(key) if name in own else {"anyOf": [{"$ref": f"#/properties/{name}"}, nothing]}
        for name, key in change_keys().items()
    }
    return {
        "type": "object",
        "additionalProperties": False,
        "required": ["from"],
        "properties": properties,
    }


def _neighbours(key: Key) -> Schema:
    is_top = "." not in key.setting
    needs = ["underlying", "extends"] if key.serves == "overlay" and is_top else []
    kinds = {"underlying": "overlay", "blend": "blend"} if is_top and key.serves != "any" else {}
    excludes = [name for name, kind in kinds.items() if kind not in key.serves]
    rule: Schema = {}
    if needs := needs + key.needs.replace("|", " ").split():
        rule["anyOf"] = [{"required": [name]} for name in needs]
    if excludes := sorted({*excludes, *key.excludes.split()}):
        rule["not"] = {"anyOf": [{"required": [name]} for name in excludes]}
    return rule


def _key(key: Key) -> Schema:
    value = _value(key)
    if key.form in ("by_id", "by_series"):
        value = {"type": "object", "minProperties": 1, "additionalProperties": value}
    elif key.form == "by_name":
        names = {"pattern": f"^{NAME}$"}
        value = {"type": "object", "propertyNames": names, "additionalProperties": value}
    elif key.form == "list":
        if "measure" in keys_under(key.setting):
            value = {"anyOf": [value, {"$ref": "#/definitions/measure"}]}
        several = {"type": "array", "minItems": int(bool(key.minimum)), "items": value}
        value = {"anyOf": [several, value]}
    default = f" The default is {key.default_value}." if key.default_value else ""
    return {"description": key.description + default, **value}


def _value(key: Key) -> Schema:
    if key.type == "keys":
        return _mapping(key.setting)
    if key.type == "changes":
        return _change()
    if key.type == "measure":
        return {"allOf": [{"$ref": "#/definitions/measure"}]}
    if key.choices:
        named = {"enum": [int(each) if each.isdigit() else each for each in key.choices.split("|")]}
        return {"anyOf": [named, _mapping(key.setting)]} if keys_under(key.setting) else named
    if key.pattern:
        return {"type": "string", "pattern": f"^({key.pattern})$"}
    if key.type == "date":
        return {"type": "string", "format": "date"}
    if key.type not in ("number", "integer", "cap"):
        return {"type": _TEXT}
    bounds = {"minimum": key.minimum, "maximum": key.maximum}
    limits = {name: float(bound) for name, bound in bounds.items() if bound}
    if key.type == "cap":
        return {"type": ["number", "string"], "pattern": f"{_NUMBER_AS_TEXT}|^{NAME}$", **limits}
    return {"type": [key.type, "string"], "pattern": _NUMBER_AS_TEXT, **limits}
