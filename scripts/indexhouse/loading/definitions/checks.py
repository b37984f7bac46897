"""Checks a definition's keys against each other and against the inputs.

int_definition_rows does the same for a dbt user's rows. Here a slip is found before a build starts,
together with those of the file's form.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from indexhouse.loading.definitions.keys import Key, key_of
from indexhouse.loading.definitions.names import (
    INPUTS,
    Measure,
    Supplied,
    built_in_fields,
    built_in_measures,
)
from indexhouse.loading.definitions.places import Fault
from indexhouse.loading.definitions.settings import Setting
from indexhouse.loading.definitions.values import is_name, is_number
from indexhouse.loading.values.names import folded, nearest, shown

_GIVE_THE_STOCKS = ("universe.list", "universe.securities", "universe.largest", "weight.measure")
_UNSERVED = {
    "selection": "only an overlay has it. Add underlying.",
    "overlay": "an overlay cannot have it. Move it to the definition of the underlying.",
    "blend": "a blend cannot have it. Move it to a part, or to an overlay on the blend.",
}
Beside = dict[str, Setting]


def faults_of(settings: Sequence[Setting], supplied: Supplied) -> Iterator[tuple[str, Fault]]:
    """Each with its file."""
    mappings = _mappings(settings)
    checker = _Checker(settings, mappings["", None], supplied)
    for (parent, _), beside in mappings.items():
        for name, given in beside.items():
            key = key_of(f"{parent}.{name}".lstrip("."))
            if given.value and (fault := checker.fault(key, given, beside)):
                label = key.setting
                if parent == "operations":
                    label, fault = "measures", re.sub("^it ", f"{name} ", fault)
                yield given.file, Fault(given.place, label, fault)


def _mappings(settings: Sequence[Setting]) -> dict[tuple[str, str | None], Beside]:
    """The keys of each mapping, by its path and item. Its first value stands for a key of keys."""
    mappings: dict[tuple[str, str | None], Beside] = defaultdict(dict)
    for each in settings:
        parent, item = "", None
        for name in each.setting.split("."):
            mappings[parent, item].setdefault(name, each)
            parent = f"{parent}.{name}".lstrip(".")
            if key_of(parent).form == "list":
                item = each.item
    return mappings


class _Checker:
    def __init__(self, settings: Sequence[Setting], top: Beside, supplied: Supplied) -> None:
        self.top, self.supplied = top, supplied
        self.formulas = {str(each.item) for each in settings if each.setting == "measures"}
        self.given = {each.setting: each.value for each in settings}
        self.kind = "overlay" if "underlying" in top else "blend" if "blend" in top else "selection"
        self.blended = [each.value for each in settings if each.setting == "blend"]

    def fault(self, key: Key, given: Setting, beside: Beside) -> str | None:
        is_served = key.serves in ("any", "rows") or self.kind in key.serves or key.name == "blend"
        if key.setting == key.name and not is_served:
            return _UNSERVED[self.kind]
        if key.needs and beside.keys().isdisjoint(key.needs.split("|")):
            return f"it needs {key.needs.replace('|', ' or ')} beside it."
        if excluded := [name for name in key.excludes.split() if name in beside]:
            return f"it cannot stand beside {excluded[0]}. Keep one."
        limit = beside[key.at_most].value if key.at_most in beside else ""
        if limit and Decimal(given.value) > Decimal(limit):
            return f"it is more than {key.at_most}. Lower it."
        if "weight.fixed" in self.given and key.setting in _GIVE_THE_STOCKS:
            return "fixed weights give the universe and the weights. Remove it."
        if key.name == "on_list_change" and given.value != "wait":
            return None if "universe.list" in self.given else "it needs a universe with a list."
        if key.setting == "blend" and all(self.blended) and sum(map(Decimal, self.blended)) <= 0:
            return "its weights must sum to more than 0."
        if key.type == "cost" and "rate" in self.supplied and not is_number(given.value):
            return self._unknown("rate", given)
        if key.type == "cap" and is_name(given.value) and given.value not in self.formulas:
            return f"{shown(given.value)} is neither a share, such as 10%, nor a name in measures."
        if key.type == "measure" and (measure := self._measure(given)):
            return self._misplaced(measure, given, beside)
        if key.suits and (measure := self._measure(beside["measure"])):
            return _unsuited(key, measure, beside)
        return self._unknown(key.type, given) if key.type in self.supplied else None

    def _measure(self, given: Setting) -> Measure | None:
        name, metrics = given.value, self.supplied.get("measure", ())
        if name in self.formulas and given.setting != "operations.measure":
            return Measure("formula")
        built_in = built_in_measures().get(name)
        if name in metrics and (not built_in or built_in.yields_to_metric):
            return Measure("metric")
        return built_in

    def _misplaced(self, measure: Measure, given: Setting, beside: Beside) -> str | None:
        if measure.kind == "weight" and given.setting != "weight.measure":
            return f"{given.value} serves only as a weight."
        if given.value == "score_tilt" and "score" not in self.top:
            return "score_tilt needs a score."
        if given.value == "beta_to" and (measure.kind == "window") != ("versus" in beside):
            return "write it in a formula, as beta_to(ID). No metric may then have its name."
        return None

    def _unknown(self, kind: str, given: Setting) -> str | None:
        name, known = given.value, [*self.supplied[kind]]
        if kind == "field":
            # The loader respells a scheme, but not a column.
            if name in built_in_fields() or folded(name) in map(folded, known):
                return None
            known += built_in_fields()
        elif not name or name in known:
            return None
        remedy = f"It needs rows in {INPUTS[kind][0]}."
        if kind in ("measure", "field"):
            remedy = f"One of your own needs rows in {INPUTS[kind][0]}."
        if kind == "measure":
            known += [*built_in_measures(), *self.formulas - {name}]
            if name in self.formulas:
                remedy = "A formula cannot name itself."
            elif name in built_in_fields():
                remedy = f'Compare a field with quoted text, as in {name} == "...".'
            elif set(name) & set("+*/(") or " - " in name:
                remedy = "Give a formula a name under measures, and use that name here."
        near = nearest(name, known)
        hint = f" The nearest is {near}." if near else ""
        return f"{shown(name)} is not a known {kind}.{hint} {remedy}"


def _unsuited(key: Key, measure: Measure, beside: Beside) -> str | None:
    if measure.kind not in key.suits.split():
        return f"{beside['measure'].value} takes no {key.name}. Remove it."
    if not key.name.startswith("skip_"):
        return None
    unit = key.name.removeprefix("skip_")
    length = measure.default_days if unit == "days" else measure.default_months
    if beside.keys() & {"days", "months"}:
        length = beside[unit].value if unit in beside else ""
    if length and int(beside[key.name].value) >= int(length):
        return f"it leaves the window no {unit}. Make it less than {unit}."
    return None
