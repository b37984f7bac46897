"""Fills in the sentences that the files in sentences/ declare.

A file lists rules. A rule has the sentences that it may `say`, the `steps` of fct_selection_steps
that carry it out, and the pattern of its `cut_off`. Its `title` and `model` are by default those
that the seeds give its first step. It may hold only `when` some conditions do, and may repeat for
`each` item of a list, or for each value that is `named` under a key.

A sentence is said if all its slots have a value and all its conditions hold:

    {caps.stock:%}       the key's value or its default, in a form of values.py
    {.min}  {.}  {#}     a key of the current item, its value, and its number or name
    {@subject}           a phrase of phrases.yml; with `?` after it, one that may be empty
    [a, b|c, !d]         at the end: a is given, b or c is, and d is not
    [a=x|y, b~formula]   a is x or y, and b is of that kind
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.resources import files
from typing import Any

import yaml
from markupsafe import Markup, escape

from indexhouse.loading.definitions.keys import every_key
from indexhouse.report.rulebook.values import Value, shown

SENTENCES = files("indexhouse.report.rulebook") / "sentences"
_SLOT = re.compile(r"( ?)\{([^}:]+)(?::([^}]+))?\}")
_CONDITION = re.compile(r"(!?)([^=~]+)([=~]?)(.*)")
Declared = dict[str, Any]


@dataclass(frozen=True)
class Rule:
    title: str
    sentences: tuple[Markup, ...]
    steps: tuple[str, ...] = ()
    model: str | None = None
    section: str | None = None
    #: How a review's threshold reads beside it: a key of CUT_OFFS in funnel.py.
    cut_off: str = "value"


def has_sentences(name: str) -> bool:
    return (SENTENCES / f"{name}.yml").is_file()


@cache
def declared(name: str) -> Any:
    text = (SENTENCES / f"{name}.yml").read_text("utf-8")
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def _defaults() -> dict[str, Value]:
    return {key.setting: Value(key.default_value) for key in every_key() if key.default_value}


@dataclass(frozen=True)
class Wording:
    """The values of one version of the rules, by the names that dim_parameters gives them."""

    values: Mapping[str, Value]
    #: The names that some sentence has put into words.
    said: set[str] = field(default_factory=set)
    parent: str = ""
    item: str = ""

    def rules(self, names: Iterable[str]) -> Iterator[Rule]:
        for rule in (rule for name in names for rule in declared(name)):
            for scope in self._scopes(rule):
                if sentences := scope._say(rule["say"]):
                    cut_offs = scope._say(rule.get("cut_off", "value").split("; "))
                    yield Rule(
                        rule.get("title", "").replace("{#}", scope.item),
                        tuple(sentences),
                        tuple(rule.get("steps", "").replace("{#}", scope.item).split()),
                        rule.get("model"),
                        cut_off=str(cut_offs[0]),
                    )

    def _scopes(self, rule: Declared) -> Iterator["Wording"]:
        parent = rule.get("each") or rule.get("named")
        if "each" in rule:
            # The first group cap and a slice have no number.
            first_key = re.compile(rf"{re.escape(rule['each'])}\.(?:measure|field)(?:\.(\d+))?")
            found = filter(None, map(first_key.fullmatch, self.values))
            items = sorted({match[1] or "1" for match in found}, key=int)
        else:
            start = f"{parent}."
            items = [name.removeprefix(start) for name in self.values if name.startswith(start)]
        scopes = [replace(self, parent=parent, item=item) for item in items] if parent else [self]
        return (scope for scope in scopes if scope._holds(rule.get("when", "")))

    def _say(self, patterns: Iterable[str]) -> list[Markup]:
        return [said for pattern in patterns if (said := self._sentence(pattern)) is not None]

    def _sentence(self, pattern: str) -> Markup | None:
        text, _, conditions = pattern.removesuffix("]").partition(" [")
        draft = replace(self, said=set())
        if not draft._holds(conditions):
            return None
        sentence, end = Markup(), 0
        for slot in _SLOT.finditer(text):
            if (filling := draft._filling(slot[2], slot[3] or "")) is None:
                return None
            sentence += text[end : slot.start()] + (slot[1] + filling if filling else Markup())
            end = slot.end()
        self.said.update(draft.said)
        return sentence + text[end:]

    def _filling(self, key: str, form: str) -> Markup | None:
        if key == "#":
            return shown(Value(self.item), form)
        if key.startswith("@"):
            phrase = self._phrase(declared("phrases")[key.strip("@?")])
            return phrase if phrase or key.endswith("?") else None
        name, value = self._find(key)
        self.said.add(name)
        return shown(value, form) if value else None

    def _phrase(self, phrase: Declared) -> Markup:
        parts = (Markup(" ").join(scope._say(phrase["say"])) for scope in self._scopes(phrase))
        return escape(phrase.get("join", " ")).join(filter(None, parts))

    def _holds(self, conditions: str) -> bool:
        return all(self._test(condition) for condition in conditions.split(", ") if condition)

    def _test(self, condition: str) -> bool:
        [(negation, keys, sign, wanted)] = _CONDITION.findall(condition)
        for name, value in map(self._find, keys.split("|")):
            if not sign and name in self.values:
                return not negation
            if value and sign == "~" and value.kinds.intersection(wanted.split("|")):
                return not negation
            if value and sign == "=" and value.plain in wanted.split("|"):
                # A choice is put into words by the sentence that it picks.
                self.said.update([] if negation else [name])
                return not negation
        return bool(negation)

    def _find(self, key: str) -> tuple[str, Value | None]:
        setting = name = key
        if key.startswith("."):
            setting = f"{self.parent}{key}".removesuffix(".")
            name = f"{setting}.{self.item}"
            if self.item == "1" and name not in self.values:
                name = setting
        return name, self.values.get(name) or _defaults().get(setting)
