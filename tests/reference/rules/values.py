"""The forms in which a definition may write a value."""

from ..inputs import Row


class Refused(ValueError):
    """The definition cannot be met, so a build of it must stop."""


def fraction(value):
    """0.1 or "10%"."""
    return float(value[:-1]) / 100 if isinstance(value, str) else value


def section(definition, key):
    return Row(definition.get(key, {}))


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
