"""Holds weights to the caps on a stock, on a group and on the large stocks together."""

from collections import Counter

from ..market import steady
from .values import Refused

SLACK = 1e-12


def passed_round(weights, limits, groups, group_limit):
    """Cuts stocks, then groups, to their caps, again and again until both hold."""
    weights = dict(weights)

    def cut(lowered, open_groups):
        if not lowered:
            return
        takers = [s for s in weights if groups[s] in open_groups and weights[s] < limits[s] - SLACK]
        if not takers:
            raise Refused("The caps cannot be met")
        excess = sum(weights[s] - weight for s, weight in lowered.items())
        scale = 1 + excess / sum(weights[s] for s in takers)
        weights.update(lowered | {s: weights[s] * scale for s in takers})

    for _ in range(1000):
        too_large = {s: limits[s] for s in weights if weights[s] > limits[s] + SLACK}
        cut(too_large, set(groups.values()))

        held = Counter()
        for security, weight in weights.items():
            held[groups[security]] += weight
        over = {group for group in held if held[group] > group_limit + SLACK}
        cut(
            {s: weights[s] * group_limit / held[groups[s]] for s in weights if groups[s] in over},
            {group for group in held if held[group] < group_limit - SLACK},
        )
        if not too_large and not over:
            return weights
    raise Refused("The caps do not settle")


def limits_on_large(weights, limits, above, total):
    """Each stock's cap under the rule for large stocks. Equal weights go in the order given."""
    lowered, together = {}, 0.0
    for security in sorted(weights, key=lambda security: -steady(weights[security])):
        together += weights[security]
        keeps = steady(weights[security]) > steady(above) and steady(together) <= steady(total)
        lowered[security] = weights[security] if keeps else min(limits[security], above)
    return lowered
