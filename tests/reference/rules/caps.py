"""Holds weights to the caps on a stock, on groups and on the large stocks together.

`limits` has each stock's cap. A `field` has each stock's group in `groups`, and each group's cap in
`limits`.
"""

from collections import Counter

from ..market import steady
from .values import Refused, fraction

SLACK, TOLERANCE = 1e-12, 1e-6
PASSES, PLAIN_PASSES = 30, 6


def totals(weights, groups):
    held = Counter()
    for security, weight in weights.items():
        held[groups[security]] += weight
    return held


def passed_round(weights, limits, fields, seen):
    """Cuts stocks, then each field's groups, to their caps, again and again until all hold."""
    weights = dict(weights)

    def cut(lowered, candidates):
        if not lowered:
            return
        takers = [s for s in candidates if weights[s] < limits[s] - SLACK]
        if not takers:
            raise Refused("The caps cannot be met")
        excess = sum(weights[s] - weight for s, weight in lowered.items())
        scale = 1 + excess / sum(weights[s] for s in takers)
        weights.update(lowered | {s: weights[s] * scale for s in takers})

    def worst_excess():
        sides = [(weights, limits), *((totals(weights, f.groups), f.limits) for f in fields)]
        return max(held[key] - caps[key] for held, caps in sides for key in held)

    for number in range(PASSES):
        if worst_excess() <= SLACK:
            break
        power = 2 if len(fields) > 1 and number >= PLAIN_PASSES else 1
        seen["seventh pass"] += power == 2
        cut({s: limits[s] for s in weights if weights[s] > limits[s] + SLACK}, weights)
        for field in fields:
            groups, caps, held = field.groups, field.limits, totals(weights, field.groups)
            over = {g: (caps[g] / held[g]) ** power for g in held if held[g] > caps[g] + SLACK}
            cut(
                {s: weights[s] * over[groups[s]] for s in weights if groups[s] in over},
                [s for s in weights if held[groups[s]] < caps[groups[s]] - SLACK],
            )
    if worst_excess() > TOLERANCE:
        raise Refused("The caps do not settle")
    return weights


def with_large_capped(weights, limits, fields, rule, seen):
    """`rule` is `caps.large`. Equal weights go in the order given."""
    above, total = fraction(rule.above), fraction(rule.total)
    large = {s: weight for s, weight in weights.items() if steady(weight) > steady(above)}
    together, ceiling = sum(large.values()), fraction(rule.cut_to or above)
    if steady(together) < steady(fraction(rule.when_total or 0)):
        seen["large ones are spared"] += steady(together) > steady(total)
        return weights
    if rule.method != "scale":
        kept = within_total(large, total)
    elif steady(together) > steady(total):
        seen["large ones are scaled"] += 1
        kept = {s: weight * total / together for s, weight in large.items()}
        ceiling = min(ceiling, *kept.values())
    else:
        return weights
    others = {s: min(limits[s], ceiling) for s in weights if s not in kept}
    try:
        return passed_round(weights, kept | others, fields, seen)
    except Refused:
        growth = (1 - sum(others.values())) / sum(kept.values()) if kept else 0
        if rule.method == "scale" or growth <= 1:
            raise
    seen["large ones grow"] += 1
    grown = others | {s: weight * growth for s, weight in kept.items()}
    grown = passed_round(grown, limits | others, fields, seen)
    if steady(sum(grown[s] for s in kept)) > steady(total):
        raise Refused("The large stocks would grow beyond their total")
    return grown


def within_total(large, total):
    kept = {}
    for security in sorted(large, key=lambda security: -steady(large[security])):
        if steady(sum(kept.values()) + large[security]) > steady(total):
            break
        kept[security] = large[security]
    return kept
