"""The forms in which a definition may write a value."""

from ..inputs import Row


class Refused(ValueError):
    """The definition cannot be met, so a build of it must stop."""


def fraction(value):
    """0.1 or "10%"."""
    return float(value[:-1]) / 100 if isinstance(value, str) else value


def is_name(cap):
    """Whether a cap is a formula's name, and not a share."""
    return isinstance(cap, str) and not cap.endswith("%")


def section(definition, key):
    return Row(definition.get(key, {}))


def extended(definition, by_id):
    """With the keys that it inherits."""
    if "extends" not in definition:
        return definition
    parent = extended(by_id[definition["extends"]], by_id)
    inherited = {key: parent[key] for key in parent if key not in ("name", "description")}
    formulas = section(parent, "measures") | section(definition, "measures")
    return inherited | definition | {"measures": formulas}


def group_caps(definition):
    rules = section(definition, "caps").group or []
    return [Row(rule) for rule in (rules if isinstance(rules, list) else [rules])]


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
