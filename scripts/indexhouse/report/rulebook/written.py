"""Finds how a definition's values were written, which only its text still knows."""

from collections import defaultdict

import yaml

from indexhouse.errors import InputError
from indexhouse.loading.definitions.changes import changes_of
from indexhouse.loading.definitions.inheritance import Definition, merged
from indexhouse.loading.definitions.keys import file_keys, key_of
from indexhouse.loading.definitions.places import Slips
from indexhouse.loading.definitions.settings import Setting, settings_of
from indexhouse.report.rulebook.values import Value

_NUMERIC = ("number", "integer", "cap", "cost")


def lineage_in(text: str) -> list[Definition]:
    """The definition and those that it extends. A dbt user's text may be anything, or absent."""
    lineage, slips = [], Slips()
    try:
        for document in yaml.compose_all(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            if settings := settings_of(document, file_keys(), "", slips):
                keys = {str(name.value) for name, _ in document.value}
                lineage.append(Definition("", "", keys, settings, changes_of(document, "", slips)))
    except (yaml.YAMLError, InputError):
        return []
    return lineage


def as_written(plain: dict[str, str], lineage: list[Definition], day: str) -> dict[str, Value]:
    """The values of dim_parameters in the order of the text, and typed as there if they agree.

    So a text that is out of date changes no rule.
    """
    written = defaultdict(list)
    for each in merged(lineage, day):
        item = None if each.setting.startswith("caps.") and each.item == "1" else each.item
        written[".".join(filter(None, (each.setting, item)))].append(each)
    values = {
        name: Value(plain[name], tuple(map(_typed, settings)))
        for name, settings in written.items()
        if plain.get(name) == ", ".join(sorted(each.value for each in settings))
    }
    if lineage[1:] and (parent := lineage[0].given("extends")):
        values["extends"] = Value(parent.value)
    return values | {name: Value(value) for name, value in plain.items() if name not in values}


def _typed(given: Setting) -> str:
    """A name has the spelling by which the inputs know it."""
    is_number = given.setting != "reason" and key_of(given.setting).type in _NUMERIC
    return given.typed if is_number else given.value
