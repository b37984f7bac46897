"""A definition's reviews from its start on, and its series."""

from collections import Counter

from ..engine import Portfolio, Review, published
from ..facts import DailyRate
from ..inputs import Row
from ..strategy import Strategy
from .dates import on_one_day, scheduled
from .review import DefinedReview
from .values import Refused, fraction, named_securities, section
from .weights import weights_of


def strategy_of(measures, definition):
    return Strategy(measures.decisions[definition["id"]])


def possible_reviews(market, definition):
    """The dates of every review that could be the first, and of those after it."""
    dates = scheduled(market, definition)
    if "start" in definition:
        day = market.calendar.on_or_before(definition["start"])
        first = next((Row(d, selects=True) for d in dates if d.effective == day), on_one_day(day))
    elif named := named_securities(definition):
        first = on_one_day(max(market.first_day[security] for security in named))
    else:
        return dates
    return [first, *(d for d in dates if d.effective > first.effective)]


def reviews(measures, definition, seen=None):
    """`seen` counts the cases met, so that a test can show what it covered."""
    seen = Counter() if seen is None else seen
    strategy, found = strategy_of(measures, definition), []
    # The buffer remembers the whole selection, of which the index may hold a part.
    last_selection = last_held = None
    has_own_start = "start" in definition or named_securities(definition)
    needed = 1 if has_own_start else section(definition, "select").count or 1
    for dates in possible_reviews(measures.market, definition):
        review = DefinedReview(measures, definition, dates, strategy, seen)
        if dates.selects:
            selection, held = review.select(last_selection.members if last_selection else ())
        elif last_selection:
            selection, held = review.keep(last_selection), last_held and review.keep(last_held)
        else:
            continue
        if len(selection.members) >= (1 if last_selection else needed):
            last_selection = selection
        elif dates.selects:
            held = None
        if weights := held and weights_of(review, held):
            last_held = held
            found.append(Review(dates.weights, dates.effective, weights, reserves=held.reserves))
        elif last_held:
            seen["review selects none"] += 1
        elif "start" in definition:
            raise Refused("The first review selects nothing")
    return found


def in_currency(levels, rate, base_value):
    converted = {w: level * rate.on(w) for w, level in levels.items() if w >= rate.dates[0]}
    base = next(iter(converted.values()), None)
    return {when: base_value * level / base for when, level in converted.items()}


def series(measures, definition, reviews):
    market, base_value = measures.market, definition.get("base_value", 1000)
    if not reviews or reviews[0].effective_day > market.last_day:
        return {}
    dividend_shares = {"PR": 0, "TR": 1}
    if "withholding_rate" in definition:
        dividend_shares["NTR"] = 1 - fraction(definition["withholding_rate"])
    policy, levels = definition.get("policy", "standard"), {}
    portfolio = Portfolio(market, policy, strategy_of(measures, definition))
    for suffix, share in dividend_shares.items():
        index_id = f"{definition['id']}_{suffix}"
        levels[index_id] = published(market, portfolio.levels(reviews, share), base_value)
        for currency in definition.get("currencies", ()):
            rate = DailyRate(measures.facts.fx_rates[currency], "per_usd")
            levels[f"{index_id}_{currency}"] = in_currency(levels[index_id], rate, base_value)
    return levels
