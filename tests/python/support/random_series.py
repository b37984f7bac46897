"""Random overlays and blends, on selections, on official levels and on each other."""

from collections import Counter
from datetime import date, timedelta
from random import Random

from reference.rules.dates import scheduled
from reference.rules.values import Refused
from support.dealer import LATEST_START, given
from support.definition_forms import SERIES_FORMS, forms_in, pairs_of
from support.random_histories import HistoryDealer
from support.random_methodologies import ATTEMPTS
from support.random_stocks import CUT, DATES, LAST

# The first and last day of each. The calculated BARE_TR must hide the official one.
OFFICIAL = {"GAPPY": (40, None), "ENDED": (0, 700), "YOUNG": (470, None), "BARE_TR": (0, 30)}
# What each stands on, its kinds, and the cases that it must meet. LAST is the one drawn before.
PLANS = [
    ("GAPPY", "target", ["underlying has a gap"]),
    ("ENDED", "target decay", []),
    ("SELECTION", "target decay cost", ["trading is paid for"]),
    ("SELECTION", "short cost", ["trading is paid for", "borrowing is paid for"]),
    ("GAPPY", "short cost", ["borrowing is paid for"]),
    ("SELECTION", "short changes", ["overlay changes its rules"]),
    ("GAPPY", "target changes", ["overlay changes its rules"]),
    ("LAST SELECTION", "", ["part's level is carried"]),
    ("LAST", "target cost", []),
    ("LAST SELECTION GAPPY", "exceptions", []),
    ("ENDED SELECTION", "", ["blend ends with a part"]),
    ("YOUNG GAPPY", "", ["weights date precedes a part"]),
    ("ENDED GAPPY", "changes", ["blend changes its parts", "blend outlasts a part"]),
    ("SELECTION GAPPY", "recurring changes", ["blend changes its parts"]),
    ("ENDED GAPPY", "scheduled", []),
]
SERIES_CASES = {case for _, _, cases in PLANS for case in cases}
CORNERS = [
    {"id": "SPENT_BLEND", "blend": {"SPENT": 1, "BARE_PR": 3}},
    {"id": "BASKET_BLEND", "blend": {"BARE_TR": "60%", "LS01_TR": "40%"}},
    {
        "id": "DAILY_BLEND",
        "blend": {"BARE_TR": 0.7, "GAPPY": 0.3},
        "start": date(2018, 1, 2),
        "schedule": {"every": "day", "weights": "2 days before"},
        "changes": [{"from": date(2018, 1, 20), "reason": "Fewer reviews.", "schedule": None}],
    },
]


def add_official_levels(stocks, seed):
    """They have gaps, empty cells and closed days. A gap at the cut would end a blend there."""
    random = Random(f"official-{seed}")
    for index_id, (first, last) in OFFICIAL.items():
        level, dates = 500, DATES[first:last]
        closed = [when + timedelta(1) for when in dates if when.weekday() == 4][2:4]
        for when in sorted(dates + closed + [LAST + timedelta(1)] * (last is None)):
            level *= random.lognormvariate(0.0002, random.choice([0.005, 0.015]))
            chance = 1 if when in (dates[0], CUT) else random.random()
            if chance > 0.06:
                cell = round(level, 2) if chance > 0.08 else None
                stocks.add("official_levels", index_id=index_id, trade_date=when, level=cell)


class SeriesDealer(HistoryDealer):
    def target(self, kinds):
        decay = self.deal("decay", 0.94, [0.94, 0.97]) if "decay" in kinds else None
        return given(
            target=self.share("target", 5, 10, 15),
            days=self.deal("windows", [10, 30], [20, 40], 15),
            returns=self.deal("returns", None, "simple", "log", "log"),
            mean=self.deal("mean", None, "sample", "zero") if not decay else None,
            decay=decay,
            max_exposure=self.deal("max_exposure", None, 1, 2),
            lag=self.deal("lag", None, 1, 3),
        )

    def two_dates(self):
        when = self.any_date(DATES[520], DATES[600])
        return when, when + timedelta(self.random.randint(30, 200))

    def on_one(self, index_id, underlying, kinds):
        has_target, (when, later) = "target" in kinds, self.two_dates()
        definition = self.heading(index_id) | given(
            underlying=underlying,
            volatility_target=self.target(kinds) if has_target else None,
            exposure=None if has_target else self.deal("short", -1, -2, -0.5),
            rate=self.deal("rate", None, "OBFR", "OBFR", "TBILL_3M"),
            rate_spread=self.share("rate_spread", None, 0.25, 1),
            borrow_rate=None if has_target else self.deal("borrow_rate", "OBFR", 0.02, "1.5%"),
            trading_cost=self.share("trading_cost", 0.1, 0.5) if "cost" in kinds else None,
            decrement_points=self.deal("few points", None, 20),
            start=self.any_date(DATES[470], DATES[LATEST_START])
            if self.deal("overlay start", 0, 0, 1)
            else None,
        )
        if "changes" in kinds:
            keys = {"volatility_target": None, "exposure": 2}
            if not has_target:
                keys = {"volatility_target": self.target(kinds), "exposure": None}
            definition["changes"] = [
                self.change(when, **keys, decrement=0.03),
                self.change(later, decrement=None, rate="TBILL_3M"),
            ]
        return definition

    def shares_of(self, names):
        unit = "%" if self.deal("blend in percent", True, False) else None
        sizes = {name: self.random.randint(10, 60) for name in names}
        return {name: f"{size}%" if unit else size / 100 for name, size in sizes.items()}

    def blend(self, index_id, names, kinds, market):
        schedule = self.timed([]) if self.deal("blend has a schedule", 1, 1, 0) else {}
        if "YOUNG" in names:
            schedule = {"months": "all", "weights": "previous month start"}
        if "recurring" in kinds:
            schedule = self.recurring(self.deal("every", "monday", "friday"))
        schedule.pop("reference", None)
        definition = self.heading(index_id) | given(blend=self.shares_of(names), schedule=schedule)
        if "exceptions" in kinds:
            definition["schedule"] = schedule | self.exceptions(market, definition)
        if "scheduled" in kinds:
            definition["schedule"] = {"weights": "5 days before"}
            review = self.random.choice(scheduled(market, definition)[1:7])
            definition["start"] = DATES[review.effective]
        elif "recurring" in kinds or self.deal("blend start", 0, 0, 1):
            definition["start"] = self.any_date(DATES[470], DATES[LATEST_START])
        if "changes" in kinds:
            when, later = self.two_dates()
            definition["changes"] = [
                self.change(when, schedule={"months": [2, 5, 8, 11], "weights": "3 days before"}),
                self.change(later, blend=self.shares_of([*names[1:], "YOUNG"])),
            ]
        return definition


def draw_series(seed, stocks, series):
    """`series` has the selections on which they may stand."""
    dealer, drawn, selections = SeriesDealer(f"{seed}-series", stocks), {}, list(series.levels)

    def draw(index_id, below, kinds):
        known = {"SELECTION": dealer.random.choice(selections), "LAST": f"B{len(drawn) - 1:02}"}
        names = [known.get(name, name) for name in below.split()]
        if len(names) == 1:
            return dealer.on_one(index_id, names[0], kinds.split())
        return dealer.blend(index_id, names, kinds.split(), series.measures.market)

    def add_first(below, kinds, cases=(), wanted=None):
        index_id = f"B{len(drawn):02}"
        for _ in range(ATTEMPTS):
            definition, seen = draw(index_id, below, kinds), Counter()
            try:
                if wanted and not wanted & forms_in(definition):
                    continue
                levels = series.calculated(definition, seen)
            except Refused:
                continue
            if levels and min(levels) < DATES[550] and all(seen[case] for case in cases):
                series.levels[index_id], drawn[index_id] = levels, definition
                return
        raise AssertionError(f"Seed {seed} gives no series on {below} that meets {cases}")

    for plan in PLANS:
        add_first(*plan)
    while wanted := pairs_of(SERIES_FORMS) - forms_in(list(drawn.values())):
        keys = {key for key, _ in wanted}
        add_first("GAPPY", "short cost" if "borrow_rate" in keys else "target cost", (), wanted)
    changing = next(each for each in drawn.values() if "changes" in each)
    heir = {"id": "KEEPS_DECREMENT", "extends": changing["id"], "decrement": 0.01}
    return [*drawn.values(), heir, *CORNERS]
