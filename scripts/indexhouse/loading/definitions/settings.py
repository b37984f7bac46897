"""Flattens a definition's nodes into one setting for each value."""

from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.definitions.keys import Key, keys_under
from indexhouse.loading.definitions.values import plain_text, plain_value, spelling
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.names import shown, unknown
from indexhouse.loading.values.numbers import is_in_percent


class Setting(NamedTuple):
    setting: str
    item: str | None
    value: str
    line: int


class Fault(Exception):
    def __init__(self, node: Node, setting: str, fault: str) -> None:
        place = ", ".join(filter(None, [f"line {node.start_mark.line + 1}", setting]))
        super().__init__(f"{place}: {fault}")


def settings_of(document: Node, keys: Mapping[str, Key], name: str) -> list[Setting]:
    """`keys` are those at the top of the file. A value that a list repeats counts once."""
    try:
        return list({each[:3]: each for each in _mapping(document, "", None, keys)}.values())
    except Fault as fault:
        raise InputError(f"{name}, {fault}") from None


def spelled(settings: list[Setting], schemes: Collection[str]) -> list[Setting]:
    """With the values that screens list spelled as those of securities are."""
    columns = {column.name: column for column in declaration.table("securities").columns}
    fields = {
        each.item: columns[each.value]
        for each in settings
        if each.setting == "screens.field" and each.value in columns.keys() - {*schemes}
    }
    respelled = [
        each._replace(value=spelling(fields[each.item], each.value))
        if each.setting in ("screens.in", "screens.not_in") and each.item in fields
        else each
        for each in settings
    ]
    return list({each[:3]: each for each in respelled}.values())


def pairs_of(
    node: Node, setting: str, example: str, may_repeat: bool = False
) -> Iterator[tuple[str, Node, Node]]:
    if not isinstance(node, MappingNode):
        raise Fault(node, setting, f"it must be keys with values, such as `{example}: ...`.")
    seen = set()
    for name_node, value in node.value:
        name = text_of(name_node, setting)
        if name in seen and not may_repeat:
            raise Fault(name_node, setting, f"{shown(name)} is given twice. Keep one.")
        seen.add(name)
        yield name, name_node, value


def _mapping(
    node: Node, parent: str, item: str | None, keys: Mapping[str, Key] | None = None
) -> Iterator[Setting]:
    keys = keys or keys_under(parent)
    for name, name_node, value in pairs_of(node, parent, next(iter(keys))):
        if name not in keys:
            hint = " Write numbers without commas." if name.isdigit() else ""
            raise Fault(name_node, parent, f"{shown(name)} {unknown('key', name, keys)}{hint}")
        yield from _key(keys[name], value, item)


def _key(key: Key, node: Node, item: str | None) -> Iterator[Setting]:
    if isinstance(node, ScalarNode) and not node.value.strip():
        raise Fault(node, key.setting, "it has no value. Give one, or remove the key.")
    is_collection = key.form or key.type == "keys"
    if is_collection and not node.value and (key.minimum or key.form == "by_id"):
        raise Fault(node, key.setting, "it is empty. Fill it in, or remove the key.")
    if key.form == "by_id":
        pairs = list(pairs_of(node, key.setting, "ALDER"))
        yield from (_setting(key, value, security) for security, _, value in pairs)
        if len({"%" in value.value for _, _, value in pairs}) > 1:
            raise Fault(node, key.setting, "some weights have a % sign. Write them all one way.")
        return
    # A list of one may be written without its brackets.
    nodes = node.value if key.form and isinstance(node, SequenceNode) else [node]
    for place, each in enumerate(nodes, start=1):
        if key.type != "keys":
            yield _setting(key, each, item)
        elif not key.form:
            yield from _mapping(each, key.setting, None)
        elif isinstance(each, ScalarNode):
            yield _setting(keys_under(key.setting)["measure"], each, str(place))
        elif each.value:
            yield from _in_its_unit(each, list(_mapping(each, key.setting, str(place))))
        else:
            raise Fault(each, key.setting, "it is empty. Fill it in, or remove it.")


def _in_its_unit(node: Node, settings: list[Setting]) -> Iterator[Setting]:
    """A metric whose name ends in _pct is in percent, and so is a bound on it with a % sign."""
    in_percent = any(x.setting == "screens.measure" and is_in_percent(x.value) for x in settings)
    signed = {f"screens.{name.value}" for name, value in node.value if value.value[-1:] == "%"}
    for each in settings:
        if in_percent and each.setting in signed & {"screens.min", "screens.max"}:
            each = each._replace(value=format((Decimal(each.value) * 100).normalize(), "f"))
        yield each


def _setting(key: Key, node: Node, item: str | None) -> Setting:
    text = text_of(node, key.setting)
    try:
        return Setting(key.setting, item, plain_value(key, text), node.start_mark.line + 1)
    except Unreadable as fault:
        raise Fault(node, key.setting, f"{shown(text)} {fault}") from None


def text_of(node: Node, setting: str) -> str:
    if not isinstance(node, ScalarNode):
        raise Fault(node, setting, "a single value belongs here, and not a list or keys.")
    try:
        return plain_text(node.value)
    except Unreadable as fault:
        raise Fault(node, setting, f"{shown(node.value)} {fault}") from None
