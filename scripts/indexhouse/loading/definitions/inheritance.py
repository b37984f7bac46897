"""Gives a definition the keys of the one that it extends, and those of its changes."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from indexhouse.loading.definitions.changes import Change
from indexhouse.loading.definitions.keys import file_keys
from indexhouse.loading.definitions.settings import Setting
from indexhouse.loading.definitions.values import is_name
from indexhouse.loading.values.names import shown, unknown

_NOT_INHERITED = {"id", "name", "description", "extends"}
_SELECTING = ("start", "universe", "measures", "screens", "score", "select", "weight", "schedule")


class Definition(NamedTuple):
    file: str
    text: str
    #: The keys at the top of its file, even those that are empty.
    keys: set[str]
    settings: list[Setting]
    changes: list[Change]

    def given(self, setting: str) -> Setting | None:
        return next((each for each in self.settings if each.setting == setting), None)


def lineage_of(definition: Definition, by_id: Mapping[str, Definition]) -> list[Definition]:
    """The definition, the one that it extends, and so on."""
    lineage = [definition]
    ids: list[str] = []
    while (extends := lineage[-1].given("extends")) and extends.value:
        if extends.value not in by_id and lineage[1:]:
            break
        first = definition.given("extends") or extends
        if extends.value not in by_id:
            fault = f"{shown(extends.value)} {unknown('definition', extends.value, by_id)}"
            raise first.fault(f"{fault} Put its file in the same folder, or name both files.")
        if extends.value in ids:
            circle = " extends ".join([*ids[ids.index(extends.value) :], extends.value])
            raise first.fault(
                f"the definitions extend each other in a circle: {circle}. Remove one extends."
            )
        ids.append(extends.value)
        lineage.append(by_id[extends.value])
    return lineage


def merged(lineage: Sequence[Definition], day: str) -> list[Setting]:
    """The keys in force on a day. The day '' is before every change."""
    settings: list[Setting] = []
    changes: list[Change] = []
    for definition in reversed(lineage):
        own = [each for each in definition.settings if each.setting != "extends"]
        keys = definition.keys | _NOT_INHERITED
        settings = _without(settings, keys, own) + own
        changes = [
            Change(each.day, each.keys - _displaced(keys), _without(each.settings, keys, own))
            for each in changes
        ]
        if "changes" in keys:
            changes = definition.changes
    for change in changes:
        is_empty = change.keys <= {"reason", "measures"} and not change.settings[:-1]
        if change.day <= day and not is_empty:
            settings = _without(settings, change.keys, change.settings) + change.settings
    return settings


def _displaced(keys: set[str]) -> set[str]:
    """These keys, and those that cannot stand beside them. Formulas merge by name instead."""
    pairs = [{name, key.excludes} for name, key in file_keys().items() if key.excludes]
    return keys.union(*(pair for pair in pairs if pair & keys)) - {"measures"}


def _without(settings: Sequence[Setting], keys: set[str], new: Sequence[Setting]) -> list[Setting]:
    """A key that is given replaces the whole of an earlier one."""
    replaced = _displaced(keys)
    formulas = {each[:2] for each in new if each.setting == "measures"}
    return [each for each in settings if each.top_key not in replaced and each[:2] not in formulas]


def followed(lineage: Sequence[Definition], day: str) -> list[Setting]:
    """An index that holds a part follows the selection of the one that it extends, if the same."""
    own = merged(lineage, day)
    for place, parent in enumerate(lineage):
        settings = merged(lineage[place:], day)
        given = {each.setting: each.value for each in settings}
        if "slice.field" not in given and given.get("select.hold") != "rest":
            name = parent.given("id") if place else None
            is_same = _deciding(settings) == _deciding(own)
            return [name._replace(setting="follows")] if name and is_same else []
    return []


def _deciding(settings: Sequence[Setting]) -> set[tuple[str, str | None, str]]:
    """Those that decide which stocks are ranked and selected."""
    return {
        each[:3]
        for each in settings
        if (each.top_key in _SELECTING and each.setting != "select.hold")
        or each.setting == "caps.stock_multiple"
        or (each.setting in ("caps.stock", "caps.group.max") and is_name(each.value))
    }
