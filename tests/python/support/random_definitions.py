"""Seeded random index definitions, on the market of random_stocks.py.

`random_inputs(folder, seed)` writes the inputs, less the definitions that must stop a build.
"""

import re
from collections import Counter
from datetime import timedelta
from itertools import count

import yaml

from reference.engine import Unpriceable
from reference.inputs import Inputs, Row
from reference.rules import history, overlays
from reference.rules.measures import Measures
from reference.rules.series import Series
from reference.rules.values import Refused
from support.dealer import Dealer
from support.random_figures import add_figures
from support.random_histories import draw_histories
from support.random_lists import add_parent_list
from support.random_methodologies import draw_methodologies
from support.random_series import add_official_levels, draw_series
from support.random_short_baskets import add_short_baskets
from support.random_stocks import DATES, ODD_IDS, RandomStocks, write_tables

SELECTING, OVERLAYS = 54, 14
# Cases that a random draw seldom reaches.
CORNERS = [
    {"id": "BARE"},
    {"id": "NEVER", "select": {"count": 500}},
    {
        "id": "OFTEN_EMPTY",
        "screens": [{"measure": "price_return", "days": 20, "min": 0.22}],
        "schedule": {"months": [1, 3, 4, 5, 7, 8, 9, 11, 12], "reweight_months": [2, 6, 10]},
    },
    {"id": "SPENT", "underlying": "BARE_TR", "decrement_points": 900},
    {"id": "ON_SPENT", "underlying": "SPENT", "exposure": 0.5},
    {"id": "ON_BASKET", "underlying": "LS01_NTR", "volatility_target": {"target": 0.1}},
]


def draw_selecting(dealer, measures):
    """Each definition with its reviews."""
    for index_id in ODD_IDS + [f"D{number:02}" for number in range(SELECTING - len(ODD_IDS))]:
        while True:
            definition, seen = dealer.selecting(index_id, measures.market), Counter()
            try:
                reviews = history.reviews(measures, definition, seen)
            except Refused:
                continue
            # The methodologies cover that growth.
            if reviews and not seen["large ones grow"]:
                yield definition, reviews
                break


def draw_overlays(dealer, measures, underlyings):
    """Every third one stands on the one before it."""
    index_id, names = None, list(underlyings)
    for number in range(OVERLAYS):
        below, index_id = index_id, f"OVER{number:02}"
        for attempt in count():
            underlying = below if number % 3 == 2 and attempt < 20 else dealer.random.choice(names)
            definition = dealer.overlay(index_id, underlying, list(underlyings[underlying]))
            try:
                levels = overlays.levels(measures.facts, definition, underlyings[underlying])
            except Refused:
                continue
            if levels:
                underlyings[index_id] = levels
                yield definition
                break


def add_decisions(dealer, measures, definition, reviews):
    """An exclusion and a removal of members, unless the definition then cannot be met."""
    decisions = []
    for decision in ("exclude", "replace" if "score" in definition else "remove"):
        review = dealer.random.choice(reviews)
        when = measures.market.calendar[review.effective_day + 8]
        row = Row(strategy_id=definition["id"], effective_date=when, decision=decision)
        row["security_id"] = dealer.random.choice(list(review.members))
        row["valid_to"] = when + timedelta(200) if decision == "exclude" else None
        if when <= DATES[-1] and when not in [other.effective_date for other in decisions]:
            decisions.append(row)
    measures.decisions[definition["id"]] = decisions
    try:
        history.series(measures, definition, history.reviews(measures, definition))
    except (Refused, Unpriceable):
        decisions.clear()
    dealer.stocks.tables["committee_decisions"] += decisions


def write_definitions(folder, definitions):
    (folder / "indices").mkdir()
    for number, definition in enumerate(definitions):
        text = yaml.safe_dump(
            definition, sort_keys=False, default_flow_style=[False, None][number % 2]
        )
        # Users do not quote ids such as ON and 001690.
        text = re.sub(r"'(\w+)'", r"\1", text)
        (folder / "indices" / f"index_{number}.yml").write_text(text)


def random_inputs(folder, seed):
    stocks = RandomStocks(seed)
    add_short_baskets(stocks)
    add_figures(stocks, seed)
    add_parent_list(stocks, seed)
    add_official_levels(stocks, seed)
    write_tables(folder, stocks.tables)
    with Inputs(folder) as inputs:
        measures = Measures(inputs)
    dealer, underlyings = Dealer(seed, stocks), {}
    drawn = list(draw_selecting(dealer, measures))
    for definition, reviews in drawn[:6]:
        underlyings |= history.series(measures, definition, reviews)
    for definition, reviews in drawn[6:16]:
        add_decisions(dealer, measures, definition, reviews)
    methodologies = draw_methodologies(seed, stocks, measures)
    series = Series(measures)
    definitions = [
        *(definition for definition, _ in drawn),
        *dealer.on_factors(),
        *draw_overlays(dealer, measures, underlyings),
        *CORNERS,
        *methodologies,
        *draw_histories(seed, stocks, series),
        *draw_series(seed, stocks, series),
    ]
    write_tables(folder, stocks.tables)
    write_definitions(folder, definitions)
    return Row(folder=folder, tables=stocks.tables, definitions=definitions)
