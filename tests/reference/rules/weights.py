"""The weights of a review's holdings: in proportion, then neutral, then capped."""

from math import prod

from ..inputs import Row, grouped
from ..market import steady
from ..selection import ids
from .caps import passed_round, totals, with_large_capped
from .measures import tie_breaks
from .values import Refused, fixed_weights, fraction, group_caps, is_name, section, weight_terms


def summing_to_one(sizes):
    total = sum(sizes.values())
    return {security: size / total for security, size in sizes.items()}


def weights_of(review, holdings):
    def factor(term, security):
        is_tilt = term.measure == "score_tilt"
        if is_tilt and security not in holdings.tilts:
            raise Refused(f"{security} had no score at the last selection")
        value = holdings.tilts[security] if is_tilt else review.weight_measure(term, security)
        return value ** term.get("power", 1)

    stocks = [stock for stock in review.candidates if stock.security_id in holdings.members]
    fixed, terms = fixed_weights(review.definition), weight_terms(review.definition)
    sizes = {
        security: fraction(fixed.get(security, 1)) * prod(factor(t, security) for t in terms)
        for security in ids(stocks)
    }
    if "neutral" in review.definition:
        sizes = neutral(review, sizes)
    stocks = [stock for stock in stocks if stock.security_id in sizes]
    return capped(review, summing_to_one(sizes), stocks) if stocks else {}


def neutral(review, sizes):
    groups = review.fields(review.definition["neutral"], review.candidates)
    targets = totals({s: review.float_cap(s) or 0 for s in ids(review.peers)}, groups)
    held = totals(sizes, groups)
    kept = [security for security in sizes if targets[groups[security]] > 0]
    review.seen["group without a float cap"] += len(kept) < len(sizes)
    return {s: sizes[s] * targets[groups[s]] / held[groups[s]] for s in kept}


def capped(review, weights, stocks):
    """Caps each unit, a stock or a company, under the id of its heaviest class."""
    key = "company_id" if review.caps.by == "company" else "security_id"
    units, unit_of = [], {}
    for name, classes in grouped(stocks, key).items():
        heaviest = max(classes, key=lambda stock: steady(weights[stock.security_id]))
        market_cap = sum(stock.market_cap or 0 for stock in classes) or None
        units.append((tie_breaks(Row(market_cap=market_cap, security_id=name)), heaviest))
        unit_of |= dict.fromkeys(ids(classes), heaviest.security_id)
    units, summed = [heaviest for _, heaviest in sorted(units)], totals(weights, unit_of)
    result = capped_units(review, {unit: summed[unit] for unit in ids(units)}, units, unit_of)
    review.seen["classes are capped together"] += any(
        result[unit] < summed[unit] for s, unit in unit_of.items() if s != unit
    )
    return {s: result[unit] * (weights[s] / summed[unit]) for s, unit in unit_of.items()}


def capped_units(review, weights, units, unit_of):
    caps, seen = review.caps, review.seen

    def cap_on(unit, cap):
        return review.value(Row(measure=cap), unit) if is_name(cap) else fraction(cap)

    def field(rule):
        groups, limits = review.fields(rule.field, units), {}
        for unit, group in groups.items():
            limits[group] = min(limits.get(group, 1), cap_on(unit, rule.max))
        return Row(groups=groups, limits=limits)

    limits = {unit: cap_on(unit, caps.stock or 1) for unit in weights}
    if caps.when_above and steady(max(weights.values())) <= steady(fraction(caps.when_above)):
        seen["stock cap is not set off"] += any(weights[unit] > limits[unit] for unit in weights)
        limits = dict.fromkeys(weights, 1)
    if caps.stock_multiple:
        sizes = summing_to_one(totals({s: review.float_cap(s) for s in unit_of}, unit_of))
        limits = {unit: min(limits[unit], caps.stock_multiple * sizes[unit]) for unit in weights}
    fields = [field(rule) for rule in group_caps(review.definition)]
    result = passed_round(weights, limits, fields, seen)
    if len(caps) == 1 and result != weights:
        seen.update(f"{cap} cap binds" for cap in caps)
    if caps.large:
        weights = result
        result = with_large_capped(weights, limits, fields, section(caps, "large"), seen)
        seen["large cap binds"] += result != weights
    return result
