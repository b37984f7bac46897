"""A definition's reviews from its start on, and its series."""

from collections import Counter

from ..engine import published
from ..facts import DailyRate
from ..strategy import Strategy
from .changes import Versions
from .dates import from_start, on_one_day, scheduled
from .holdings import DefinedPortfolio, RuledReview
from .lists import REPLACING, on_list_change
from .review import DefinedReview
from .values import Refused, fraction, named_securities, section
from .weights import weights_of


def strategy_of(measures, definition):
    return Strategy(measures.decisions[definition["id"]])


def portfolio_of(measures, definition):
    policy = definition.get("policy", "standard")
    return DefinedPortfolio(measures, policy, strategy_of(measures, definition))


def possible_reviews(measures, definition, named, seen):
    """The dates of every review that could be the first, and of those after it."""
    market = measures.market
    dates = scheduled(market, definition, measures.lists, seen)
    if "start" in definition:
        return from_start(dates, market.calendar.on_or_before(definition["start"]))
    if named:
        day = max(market.first_day[security] for security in named)
        return [on_one_day(day), *(d for d in dates if d.effective > day)]
    return dates


def done_by_the_list(measures, definition, reviews, day):
    if not any(on_list_change(review.rules) in REPLACING for review in reviews):
        return []
    portfolio = portfolio_of(measures, definition)
    portfolio.levels(reviews, 0, through=day)
    portfolio.look_ahead(day)
    return portfolio.by_the_list


def reviews(measures, definition, seen=None):
    """`seen` counts the cases met, so that a test can show what it covered."""
    seen = Counter() if seen is None else seen
    strategy, found = strategy_of(measures, definition), []
    versions, calendar = Versions(definition), measures.market.calendar
    # The buffer remembers the whole selection, of which the index may hold a part.
    last_selection = last_held = None
    named = named_securities(versions.on(calendar[0]))
    has_own_start = "start" in definition or named
    for dates in possible_reviews(measures, definition, named, seen):
        rules = versions.on(calendar[dates.effective])
        needed = 1 if has_own_start else section(rules, "select").count or 1
        is_changed = bool(found) and found[-1].rules is not rules
        cases = Counter()
        review = DefinedReview(measures, rules, dates, strategy, cases)
        if dates.selects:
            selection, held = review.select(last_selection.members if last_selection else ())
        elif last_selection:
            done = done_by_the_list(measures, definition, found, dates.effective)
            selection = review.keep(last_selection, done)
            held = last_held and review.keep(last_held, done)
        else:
            continue
        if len(selection.members) >= (1 if last_selection else needed):
            last_selection = selection
        elif dates.selects:
            held = None
        if weights := held and weights_of(review, held):
            last_held = held
            days = dates.weights, dates.effective
            found.append(RuledReview(*days, weights, reserves=held.reserves, rules=rules))
            cases.update(dates.cases)
            if is_changed:
                cases["buffer outlasts a change"] += cases["buffer keeps a stock"]
                cases["reweighting follows a change"] += not dates.selects
                cases["change falls within a review"] += rules is not versions.on(
                    calendar[dates.reference]
                )
        elif last_held:
            cases["review selects none"] += 1
        elif "start" in definition:
            raise Refused("The first review selects nothing")
        seen.update(cases)
    return found


def in_currency(levels, rate, base_value):
    converted = {w: level * rate.on(w) for w, level in levels.items() if w >= rate.dates[0]}
    base = next(iter(converted.values()), None)
    return {when: base_value * level / base for when, level in converted.items()}


def series(measures, definition, reviews, seen=None):
    market, base_value = measures.market, definition.get("base_value", 1000)
    if not reviews or reviews[0].effective_day > market.last_day:
        return {}
    dividend_shares = {"PR": 0, "TR": 1}
    if "withholding_rate" in definition:
        dividend_shares["NTR"] = 1 - fraction(definition["withholding_rate"])
    portfolio, levels = portfolio_of(measures, definition), {}
    for suffix, share in dividend_shares.items():
        index_id = f"{definition['id']}_{suffix}"
        levels[index_id] = published(market, portfolio.levels(reviews, share), base_value)
        for currency in definition.get("currencies", ()):
            rate = DailyRate(measures.facts.fx_rates[currency], "per_usd")
            levels[f"{index_id}_{currency}"] = in_currency(levels[index_id], rate, base_value)
    if seen is not None:
        seen.update(portfolio.seen)
    return levels


def turnovers(measures, definition, reviews):
    """By effective date, for each review after the first."""
    portfolio = portfolio_of(measures, definition)
    portfolio.levels(reviews, 0)
    return {measures.market.calendar[day]: each for day, each in portfolio.turnovers.items()}
