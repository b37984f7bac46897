"""Flattens a definition's nodes into one setting for each value.

A list of plain values gives one row for each, and a share is written as a fraction. The rows of a
dated change have its date in `valid_from` and its reason under the setting `reason`. They replace
the whole of each top-level key that they give, and the value `none` removes such a key.
"""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from indexhouse.loading.definitions.keys import Key, keys_under
from indexhouse.loading.definitions.places import Fault, Place, Slips, place_of
from indexhouse.loading.definitions.values import plain_text, plain_value
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.names import nearest, shown, unknown
from indexhouse.loading.values.numbers import is_in_percent

_WEIGHTS = {"by_id": "ALDER", "by_series": "CALM_TR"}
_EXAMPLES = {**_WEIGHTS, "by_name": "roe"}


class Setting(NamedTuple):
    setting: str
    item: str | None
    #: Empty after a slip. The key still counts as given, so that the slip is reported once.
    value: str
    file: str
    place: Place
    #: The value before it was given its plain form, such as `10%` for 0.1.
    typed: str = ""

    @property
    def top_key(self) -> str:
        return self.setting.partition(".")[0]

    def fault(self, text: str) -> Fault:
        return Fault(self.place, self.setting, text)


def settings_of(document: Node, keys: Mapping[str, Key], file: str, slips: Slips) -> list[Setting]:
    """`keys` are those at the top of the file. A value that a list repeats counts once."""
    reader = _Reader(file, slips)
    with slips.noted(file):
        reader.mapping(document, "", None, keys)
    return list({each[:3]: each for each in reader.settings}.values())


def pairs_of(
    node: Node, setting: str, example: str, may_repeat: bool = False
) -> Iterator[tuple[str, Node, Node]]:
    if not isinstance(node, MappingNode):
        raise Fault(node, setting, f"keys with values are expected here, such as {example}.")
    seen = set()
    for name_node, value in node.value:
        name = text_of(name_node, setting)
        if name in seen and not may_repeat:
            raise _given_twice(name_node, setting)
        seen.add(name)
        yield name, name_node, value


def text_of(node: Node, setting: str) -> str:
    if not isinstance(node, ScalarNode):
        raise Fault(node, setting, "a single value belongs here, and not a list or keys.")
    try:
        return plain_text(node.value)
    except Unreadable as fault:
        raise Fault(node, setting, f"{shown(node.value)} {fault}") from None


def _given_twice(name: Node, setting: str) -> Fault:
    return Fault(name, setting, f"{shown(name.value)} is given twice. Keep one.")


def _open_brackets(node: Node) -> int:
    is_bare = isinstance(node, ScalarNode) and not node.style
    return int(node.value.count("(") - node.value.count(")")) if is_bare else 0


class _Reader:
    def __init__(self, file: str, slips: Slips) -> None:
        self.file, self.slips = file, slips
        self.settings: list[Setting] = []
        self.cut: set[Node] = set()

    def mapping(self, node: Node, parent: str, item: str | None, keys: Mapping[str, Key]) -> None:
        examples = " or ".join(f"`{name}: ...`" for name in list(keys)[:3])
        for name, name_node, value in self._pairs(node, parent, examples):
            if name not in keys:
                hint = " Write numbers without commas." if name.isdigit() else ""
                fault = f"{shown(name)} {unknown('key', name, keys)}{hint}"
                self.slips.add(self.file, Fault(name_node, parent, fault))
                if meant := nearest(name, keys):
                    self._add(keys[meant], name_node, item, "")
                continue
            try:
                self._key(keys[name], value, item)
            except Fault as fault:
                self.slips.add(self.file, fault)
                self._add(keys[name], value, item, "")

    def _pairs(self, node: Node, setting: str, example: str) -> Iterator[tuple[str, Node, Node]]:
        """Without repeats, and without the pieces of a formula that YAML has cut at its commas."""
        pairs = list(pairs_of(node, setting, example, may_repeat=True))
        seen, left_open = set(), 0
        for number, (name, name_node, value) in enumerate(pairs, start=1):
            if left_open > 0:
                left_open += _open_brackets(name_node)
                continue
            if name in seen:
                self.slips.add(self.file, _given_twice(name_node, setting))
                continue
            seen.add(name)
            if number < len(pairs) and not pairs[number][2].value and _open_brackets(value) > 0:
                left_open = _open_brackets(value)
                fault = "YAML cuts a formula at a comma inside {...}. Put the formula in quotes."
                self.slips.add(self.file, Fault(value, f"{setting}.{name}".lstrip("."), fault))
                self.cut.add(value)
            yield name, name_node, value

    def _key(self, key: Key, node: Node, item: str | None) -> None:
        if isinstance(node, ScalarNode) and not node.value.strip():
            raise Fault(node, key.setting, "this key has no value. Give one, or remove the key.")
        if key.type == "changes":
            return
        if isinstance(node, MappingNode) and key.type != "keys" and keys_under(key.setting):
            self.mapping(node, key.setting, item, keys_under(key.setting))
            return
        is_collection, is_weights = key.form or key.type == "keys", key.form in _WEIGHTS
        if is_collection and not node.value and (key.minimum or is_weights):
            raise Fault(node, key.setting, "this key is empty. Fill it in, or remove the key.")
        if key.form in _EXAMPLES:
            pairs = list(self._pairs(node, key.setting, f"`{_EXAMPLES[key.form]}: ...`"))
            for name, _, value in pairs:
                self._value(key, value, name)
            if is_weights and len({"%" in value.value for _, _, value in pairs}) > 1:
                fault = "some weights have a % sign and others do not. Write them all one way."
                raise Fault(node, key.setting, fault)
            return
        # A list of one may be written without its brackets.
        nodes = node.value if key.form and isinstance(node, SequenceNode) else [node]
        if key.type == "keys" and key.maximum and len(nodes) > int(key.maximum):
            raise Fault(
                node,
                key.setting,
                f"the list has {len(nodes)} items, and the limit is {key.maximum}. Shorten it.",
            )
        for number, each in enumerate(nodes, start=1):
            if key.type != "keys":
                self._value(key, each, item)
            elif not key.form:
                self.mapping(each, key.setting, item, keys_under(key.setting))
            else:
                with self.slips.noted(self.file):
                    self._list_item(key, each, str(number))

    def _list_item(self, key: Key, node: Node, item: str) -> None:
        keys, first = keys_under(key.setting), len(self.settings)
        if isinstance(node, ScalarNode) and "measure" in keys:
            self._value(keys["measure"], node, item)
        elif node.value:
            self.mapping(node, key.setting, item, keys)
            self.settings[first:] = _in_its_unit(node, self.settings[first:])
        else:
            raise Fault(node, key.setting, f"item {item} is empty. Fill it in, or remove it.")

    def _value(self, key: Key, node: Node, item: str | None) -> None:
        value = ""
        if node not in self.cut:
            with self.slips.noted(self.file):
                text = text_of(node, key.setting)
                try:
                    value = plain_value(key, text)
                except Unreadable as fault:
                    raise Fault(node, key.setting, f"{shown(text)} {fault}") from None
        self._add(key, node, item, value)

    def _add(self, key: Key, node: Node, item: str | None, value: str) -> None:
        typed = node.value.strip() if isinstance(node, ScalarNode) else ""
        self.settings.append(Setting(key.setting, item, value, self.file, place_of(node), typed))


def _in_its_unit(node: Node, settings: list[Setting]) -> Iterator[Setting]:
    """A metric whose name ends in _pct is in percent, and so is a bound on it with a % sign."""
    in_percent = any(x.setting == "screens.measure" and is_in_percent(x.value) for x in settings)
    signed = {f"screens.{name.value}" for name, value in node.value if value.value[-1:] == "%"}
    for each in settings:
        if in_percent and each.value and each.setting in signed & {"screens.min", "screens.max"}:
            each = each._replace(value=format((Decimal(each.value) * 100).normalize(), "f"))
        yield each
