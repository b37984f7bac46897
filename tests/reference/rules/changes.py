"""The rules of a definition as its `changes` leave them on each date."""

from datetime import date
from itertools import pairwise

from ..inputs import Row
from .values import listed, section


def changed(rules, change):
    """A key given as null is taken away."""
    keys = {key: value for key, value in change.items() if key not in ("from", "reason")}
    if keys.get("measures") is not None:
        keys["measures"] = section(rules, "measures") | keys["measures"]
    return {key: value for key, value in (rules | keys).items() if value is not None}


class Versions:
    """Each has its `rules`, in force from `since` until the day before `until`."""

    def __init__(self, definition):
        changes = sorted(listed(definition.get("changes")), key=lambda change: change["from"])
        rules = [{key: value for key, value in definition.items() if key != "changes"}]
        for change in changes:
            rules.append(changed(rules[-1], change))
        spans = pairwise([date.min, *(change["from"] for change in changes), date.max])
        self.versions = [
            Row(rules=each, since=since, until=until)
            for each, (since, until) in zip(rules, spans, strict=True)
        ]

    def __iter__(self):
        return iter(self.versions)

    def on(self, when):
        return next(version.rules for version in self if when < version.until)
