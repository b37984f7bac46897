"""Reads the dated changes of a definition's rules."""

from typing import NamedTuple

from yaml import MappingNode, Node, SequenceNode

from indexhouse.loading.definitions.keys import change_keys, file_keys, key_of
from indexhouse.loading.definitions.places import Fault, Slips, place_of
from indexhouse.loading.definitions.settings import Setting, pairs_of, settings_of

#: As a key's value in a change, it takes the key away.
TAKEN_AWAY = "none"
_TAKING_AWAY = (TAKEN_AWAY, "null", "~")


class Change(NamedTuple):
    day: str
    #: The keys at its top, even those that it takes away.
    keys: set[str]
    settings: list[Setting]


def changes_of(document: Node, file: str, slips: Slips) -> list[Change]:
    """In the order of their dates."""
    pairs = document.value if isinstance(document, MappingNode) else []
    may_blend = any(name.value in ("blend", "extends") for name, _ in pairs)
    changes: dict[str, Change] = {}
    for node in (value for name, value in pairs if name.value == "changes" and value.value):
        items = node.value if isinstance(node, SequenceNode) else [node]
        with slips.noted(file):
            if len(items) > int(most := key_of("changes").maximum):
                raise Fault(
                    node,
                    "changes",
                    f"the list has {len(items)} items, and the limit is {most}. Shorten it.",
                )
            for item in items:
                with slips.noted(file):
                    change = _change(item, may_blend, file, slips)
                    if changes.setdefault(change.day, change) is not change and change.day:
                        fault = f"two changes are from {change.day}. Merge them into one."
                        raise Fault(item, "changes", fault)
    return [changes[day] for day in sorted(changes) if day]


def _change(node: Node, may_blend: bool, file: str, slips: Slips) -> Change:
    changeable, kept = change_keys(), []
    keys = set()
    for name, name_node, value in pairs_of(node, "changes", "`from: ...`"):
        is_removal = name in file_keys() and name != "measures" and value.value in _TAKING_AWAY
        fault = None
        if name in file_keys() and name not in changeable:
            fault = (
                f"a change cannot set {name}, which applies to the whole history. To alter it, "
                "define a new index."
            )
        elif name == "blend" and (is_removal or not may_blend):
            fault = (
                "a change cannot turn an index into a blend, or a blend into another kind of "
                "index. Define a new index."
            )
        if fault:
            slips.add(file, Fault(name_node, "changes", fault))
            continue
        keys.add(name)
        if not is_removal:
            kept.append((name_node, value))
    if "from" not in keys:
        raise Fault(
            node, "changes", "a change needs its date. Add one, such as `from: 2021-03-01`."
        )
    settings = settings_of(MappingNode(node.tag, kept), changeable, file, slips)
    own = {each.setting: each for each in settings if each.top_key == "changes"}
    start = own["changes.from"]
    if "" < start.value < "1901":
        raise start.fault(
            f"{start.value} is before 1901. Put the index's first rules at the top of the file, "
            "outside changes."
        )
    unexplained = Setting("", None, "No reason was given.", file, place_of(node))
    reason = own.get("changes.reason", unexplained)._replace(setting="reason")
    rules = [each for each in settings if each.top_key != "changes"]
    return Change(start.value, keys - {"from"} | {"reason"}, [*rules, reason])
