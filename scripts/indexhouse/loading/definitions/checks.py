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
    "selection": (
        "only an overlay can have this key. Add underlying to make the index an overlay, or "
        "remove the key."
    ),
    "overlay": (
        "an overlay cannot have this key. Move it to the definition of the underlying index."
    ),
    "blend": (
        "a blend cannot have this key. Move it to the definition of one of the parts of the blend, "
        "or to an overlay on the blend."
    ),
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
                    label, fault = "measures", re.sub("^this key ", f"{name} ", fault)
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
            return (
                f"this key needs {key.needs.replace('|', ' or ')} beside it. Add that, or remove "
                "the key."
            )
        if excluded := [name for name in key.excludes.split() if name in beside]:
            return f"this key cannot be combined with {excluded[0]}. Keep one of the two."
        limit = beside[key.at_most].value if key.at_most in beside else ""
        if limit and Decimal(given.value) > Decimal(limit):
            return (
                f"this key is {given.value}, which is more than {key.at_most} ({limit}). Lower "
                f"it, or raise {key.at_most}."
            )
        if "weight.fixed" in self.given and key.setting in _GIVE_THE_STOCKS:
            return (
                "this key cannot be combined with weight.fixed, which already sets the universe "
                "and the weights. Keep one of the two."
            )
        if key.name == "on_list_change" and given.value != "wait":
            return (
                None
                if "universe.list" in self.given
                else "this key needs universe.list. Add a list, or remove the key."
            )
        is_blend = key.setting == "blend" and all(self.blended)
        if is_blend and (total := sum(map(Decimal, self.blended))) <= 0:
            return (
                f"the weights sum to {total}, but must sum to more than 0. Raise the positive "
                "weights."
            )
        if key.type == "cost" and "rate" in self.supplied and not is_number(given.value):
            return self._unknown("rate", given)
        if key.type == "cap" and is_name(given.value) and given.value not in self.formulas:
            return (
                f"{shown(given.value)} is neither a percentage, such as 10%, nor the name of a "
                "formula under measures. Give one of these."
            )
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
            return f"{given.value} can only be used under weight. Choose another measure here."
        if given.value == "score_tilt" and "score" not in self.top:
            return "score_tilt needs a score. Add the key score, or choose another weight."
        if given.value == "beta_to" and (measure.kind == "window") != ("versus" in beside):
            return (
                "beta_to must be written in a formula, as beta_to(ID). If security_metrics has a "
                "metric called beta_to, rename that metric."
            )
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
        remedy = f"Correct the name, or add its rows to {INPUTS[kind][0]}."
        if kind in ("measure", "field"):
            remedy = f"To use a {kind} of your own, add its rows to {INPUTS[kind][0]}."
        if kind == "measure":
            known += [*built_in_measures(), *self.formulas - {name}]
            if name in self.formulas:
                remedy = "A formula cannot refer to itself. Give the formula another name."
            elif name in built_in_fields():
                remedy = f'Compare a field with quoted text, as in {name} == "...".'
            elif set(name) & set("+*/(") or " - " in name:
                remedy = "Give a formula a name under measures, and use that name here."
        near = nearest(name, known)
        hint = f" The nearest is {near}." if near else ""
        return f"{shown(name)} is not a known {kind}.{hint} {remedy}"


def _unsuited(key: Key, measure: Measure, beside: Beside) -> str | None:
    if measure.kind not in key.suits.split():
        return f"the measure {beside['measure'].value} does not take {key.name}. Remove {key.name}."
    if not key.name.startswith("skip_"):
        return None
    unit = key.name.removeprefix("skip_")
    length = measure.default_days if unit == "days" else measure.default_months
    if beside.keys() & {"days", "months"}:
        length = beside[unit].value if unit in beside else ""
    if length and int(beside[key.name].value) >= int(length):
        return (
            f"this key is {beside[key.name].value}, which skips the whole {length}-{unit[:-1]} "
            f"window. Make it less than {length}."
        )
    return None
