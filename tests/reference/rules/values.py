"""The forms in which a definition may write a value."""

from ..inputs import Row


class Refused(ValueError):
    """The definition cannot be met, so a build of it must stop."""


def fraction(value):
    """0.1 or "10%"."""
    return float(value[:-1]) / 100 if isinstance(value, str) else value


def is_name(value):
    """Whether it is the name of a formula or a rate, and not a share."""
    return isinstance(value, str) and not value.endswith("%")


def section(definition, key):
    return Row(definition.get(key, {}))


def extended(definition, by_id, seen=None):
    """With the keys that it inherits."""
    if "extends" not in definition:
        return definition
    parent = extended(by_id[definition["extends"]], by_id)
    inherited = {key: parent[key] for key in parent if key not in ("name", "description")}
    formulas = section(parent, "measures") | section(definition, "measures")
    if "changes" in parent:
        changes = listed(parent["changes"])
        inherited["changes"] = [sparing(change, definition) for change in changes]
        if seen is not None and "changes" not in definition:
            seen["inherited change spares a key"] += inherited["changes"] != changes
    return inherited | definition | {"measures": formulas}


def sparing(change, heir):
    """An inherited change, less the keys and the formulas that the heir gives itself."""
    kept = {key: value for key, value in change.items() if key not in heir}
    if "measures" in heir and change.get("measures"):
        formulas = change["measures"].items()
        kept["measures"] = {name: text for name, text in formulas if name not in heir["measures"]}
    return kept


def listed(value):
    """A list of one needs no brackets."""
    return value if isinstance(value, list) else [] if value is None else [value]


def group_caps(definition):
    return [Row(rule) for rule in listed(section(definition, "caps").group)]


def fixed_weights(definition):
    weight = definition.get("weight")
    return weight["fixed"] if isinstance(weight, dict) else {}


def named_securities(definition):
    return section(definition, "universe").securities or list(fixed_weights(definition))


def weight_terms(definition):
    weight = definition.get("weight", "equal")
    if weight == "equal" or fixed_weights(definition):
        return []
    return [Row(measure=weight)] if isinstance(weight, str) else [Row(term) for term in weight]
