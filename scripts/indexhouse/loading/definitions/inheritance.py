"""Gives a definition the keys of the one that it extends."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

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
            raise first.fault(f"{fault} Its file must be read together with this one.")
        if extends.value in ids:
            circle = " extends ".join([*ids[ids.index(extends.value) :], extends.value])
            raise first.fault(f"the definitions go round in a circle: {circle}.")
        ids.append(extends.value)
        lineage.append(by_id[extends.value])
    return lineage


def merged(lineage: Sequence[Definition]) -> list[Setting]:
    """A key that is given replaces the whole of an inherited one. Formulas merge by name."""
    settings: list[Setting] = []
    for definition in reversed(lineage):
        replaced = definition.keys - {"measures"} | _NOT_INHERITED
        formulas = {each[:2] for each in definition.settings if each.setting == "measures"}
        settings = [
            each
            for each in settings
            if each.setting.partition(".")[0] not in replaced and each[:2] not in formulas
        ]
        settings += [each for each in definition.settings if each.setting != "extends"]
    return settings


def followed(lineage: Sequence[Definition]) -> list[Setting]:
    """An index that holds a part follows the selection of the one that it extends, if the same."""
    own = merged(lineage)
    for place, parent in enumerate(lineage):
        settings = merged(lineage[place:])
        given = {each.setting: each.value for each in settings}
        if "slice.field" not in given and given.get("select.hold") != "rest":
            name = parent.given("id")
            is_same = place > 0 and _deciding(settings) == _deciding(own)
            return [name._replace(setting="follows")] if name and is_same else []
    return []


def _deciding(settings: Sequence[Setting]) -> set[tuple[str, str | None, str]]:
    """Those that decide which stocks are ranked and selected."""
    return {
        each[:3]
        for each in settings
        if (each.setting.partition(".")[0] in _SELECTING and each.setting != "select.hold")
        or each.setting == "caps.stock_multiple"
        or (each.setting in ("caps.stock", "caps.group.max") and is_name(each.value))
    }
