"""Random definitions that follow a list, keep unusual dates, or change their rules.

Most start late, so that they have few reviews.
"""

from collections import Counter
from datetime import date, timedelta

from reference.engine import Unpriceable
from reference.policies import POLICIES
from reference.rules import history
from reference.rules.changes import Versions
from reference.rules.dates import WEEKDAYS, scheduled
from reference.rules.values import Refused, extended
from support.dealer import LATEST_START, TIMINGS, Dealer, given
from support.definition_forms import CHANGING, HISTORY_FORMS, POLICY_COLUMNS, forms_in, pairs_of
from support.random_formulas import formulas_for
from support.random_methodologies import ATTEMPTS, MethodologyDealer
from support.random_stocks import DATES

FOLLOWING = ("wait", "remove", "replace", "review")
# The kinds of each definition, and the cases that it must meet.
PLANS = {
    "wait ahead": ["list is read ahead"],
    "remove ranked": ["list removes a holding", "candidate has left the list"],
    "replace early": [
        *("leaver is replaced by a joiner", "leaver is replaced by none", "several are paired"),
        *("departed leaver is replaced by a joiner", "departed leaver is replaced by none"),
        *("joiner cannot be bought", "joiner is left over", "leaver paid in stock is replaced"),
    ],
    "replace ranked": [
        "leaver is replaced by the next best",
        "departed leaver is replaced by the next best",
    ],
    "replace ranked ahead reweight": ["list's change before a reweighting"],
    "replace reweight": ["list's change before a reweighting"],
    "replace ranked slice": ["leaver is replaced by the next best"],
    "replace ranked rest": ["leaver is replaced by a joiner", "leaver is replaced by none"],
    "review reweight usual": [
        *("list brings a review", "review falls on a selection", "review falls on a reweighting"),
    ],
    "remove ranked following": ["list removes a holding", "list brings a review"],
    "skip also reweight": [
        *("selection is skipped", "reweighting is skipped"),
        *("added review", "review on a skipped day"),
    ],
    "early ranked": ["review is outside its month"],
    "weekly": ["weekly review"],
    "easter": ["weekly review moves"],
    "daily ranked": ["daily review"],
    "ranked new_select new_score": ["buffer outlasts a change"],
    "ranked new_screens new_caps new_measures": ["change falls within a review"],
    "reweight new_weight new_neutral new_universe": ["reweighting follows a change"],
    "ranked new_schedule new_slice no_caps no_screens": [],
}
HISTORY_CASES = {"inherited change spares a key"}.union(*PLANS.values())
# Reference, weights and effective dates that are in order in every month.
OFFSET_TIMINGS = [
    ("previous month end", "2 days before", "1 day before month end"),
    ("wednesday before second friday", "2 days before third friday", "1 day after third friday"),
    ("10 days before previous month end", "friday before month start", "2 days after month start"),
    ("month end", "1 day after month end", "3 days after month end"),
    ("monday before previous third friday", "5 days before", "friday before third friday"),
    ("2 days after previous month end", None, "monday before month end"),
    ("6 days before", "1 day before", "2 days before month start"),
]


class HistoryDealer(MethodologyDealer):
    def policy(self):
        if self.deal("is standard", True, False, False):
            return None
        names = [self.deal("column", *POLICY_COLUMNS) for _ in range(3)]
        columns = {name: self.deal(f"column {name}", *POLICY_COLUMNS[name]) for name in names}
        if columns.get("halt") == "remove":
            columns["halt_removal_days"] = self.deal("halt days", 2, 7)
        notice = self.deal("notice", None, 1, 4)
        return given(like=self.deal("like", *POLICIES), **columns, bankruptcy_notice_days=notice)

    def timed(self, kinds):
        timing = self.deal("offset timing", *OFFSET_TIMINGS, *TIMINGS[1:4])
        reference, weights, effective = TIMINGS[2] if "usual" in kinds else timing
        months = self.deal("few months", None, [1, 4, 7, 10], [5, 11])
        return given(
            months=[6, 12] if "reweight" in kinds else months,
            reweight_months=[3, 9] if "reweight" in kinds else None,
            reference=reference,
            weights=weights,
            effective=effective,
            on_list_change=next((kind for kind in kinds if kind in FOLLOWING), None),
        )

    def recurring(self, every):
        weights = self.deal("recurring weights", None, "2 days before")
        reference = self.deal("recurring reference", None, "3 days before")
        return given(every=every, weights=weights, reference=reference)

    def exceptions(self, market, definition):
        """Two reviews are skipped, one by the day after it if that is closed; one comes back."""
        later = [DATES[r.effective] for r in scheduled(market, definition)[-5:-1]]
        skip = [when + timedelta(when.weekday() == 4) for when in later[:1]] + later[1:2]
        return {"skip": skip, "also": [later[1], self.any_date(DATES[510], DATES[-1]), later[3]]}

    def buffer(self):
        size = self.random.randint(8, 13)
        return {"count": size, "enter": size - 4, "stay": size + 5}

    def value_of(self, key, kinds):
        return {
            "universe": lambda: Dealer.universe(self),
            "screens": lambda: [self.stage()],
            "score": self.score,
            "select": self.buffer,
            "slice": self.part,
            "weight": lambda: self.weight("ranked" in kinds),
            "neutral": lambda: self.deal("new neutral", "sector", "region"),
            "caps": lambda: self.caps_of(self.deal("few caps", ["stock"], ["limit"], ["group"])),
            "schedule": lambda: self.timed(kinds),
        }[key]()

    def change(self, when, **keys):
        """It has the formulas that it names, in place of any of those names."""
        names = {form for _, form in forms_in(keys)}
        keys |= given(measures=formulas_for(self, names) | keys.get("measures", {}))
        return {"from": when, "reason": "Drawn at random.", **keys}

    def changes(self, definition, kinds):
        schedule, when = definition["schedule"], self.any_date(DATES[510], DATES[640])
        later = when + timedelta(self.random.randint(60, 200))
        if "weekly" in kinds:
            return [self.change(definition["start"] + timedelta(40), schedule=self.timed(kinds))]
        if "daily" in kinds or "easter" in kinds:
            every, days = ("day", 9) if "daily" in kinds else ("friday", 24)
            when = when if "daily" in kinds else date(2019, 4, 6)
            return [
                self.change(when, schedule=self.recurring(every)),
                self.change(when + timedelta(days), schedule=schedule),
            ]
        if "following" in kinds:
            return [
                self.change(when, schedule=self.timed(["review"])),
                self.change(later, schedule=self.timed(["replace"])),
            ]
        keys = {kind[3:]: None for kind in kinds if kind.startswith("no_")}
        for key in (kind[4:] for kind in kinds if kind.startswith("new_")):
            if key == "measures":
                keys[key] = formulas_for(self, {"merit"})
            elif value := self.value_of(key, kinds):
                keys[key] = value
        items = list(keys.items())
        halves = zip((when, later), (items[::2], items[1::2]), strict=True)
        return [self.change(day, **dict(half)) for day, half in halves if half]

    def history(self, index_id, kinds, market):
        def maybe(key, *odds):
            is_wanted = f"no_{key}" in kinds or self.deal(f"has {key}", *odds)
            return self.value_of(key, kinds) if is_wanted else None

        follows, is_ranked = set(kinds) & set(FOLLOWING), "ranked" in kinds
        universe = given(list="PARENT", as_of="effective" if "ahead" in kinds else None)
        score = {"measures": [{"measure": "merit"}]} if "new_measures" in kinds else self.score()
        hold = given(hold="rest" if "rest" in kinds else None)
        definition = self.heading(index_id) | given(
            universe=universe if follows else self.universe(),
            screens=maybe("screens", 0, 0, 1),
            score=score if is_ranked else None,
            select=self.buffer() | hold if is_ranked else None,
            slice=self.part() if "slice" in kinds else None,
            weight=maybe("weight", 0, 1),
            caps=maybe("caps", 0, 0, 1),
            schedule=self.timed(kinds),
            start=None if "early" in kinds else self.any_date(DATES[430], DATES[LATEST_START]),
            policy=self.policy(),
        )
        if "weekly" in kinds:
            definition["schedule"] = self.recurring(self.deal("every", *WEEKDAYS))
        if "skip" in kinds:
            definition["schedule"] |= self.exceptions(market, definition)
        return self.with_formulas(definition) | given(changes=self.changes(definition, kinds))

    def heir(self, index_id, parent, key):
        """It gives itself a key, a formula or changes, where its parent has a change."""
        heir = {"id": index_id, "extends": parent["id"]}
        if key == "measures":
            return heir | {key: formulas_for(self, {"merit"})}
        if key == "changes":
            when = self.any_date(DATES[510], DATES[700])
            return heir | {key: [self.change(when, select=self.buffer())]}
        return self.with_formulas(heir | {key: self.value_of(key, ["ranked"])})


def serves(series, definition, cases):
    """Whether it builds and meets the cases. If so, its series join the others."""
    seen = Counter()
    for version in Versions(definition):
        words = {form for _, form in forms_in(version.rules)}
        if "score_tilt" in words and "score" not in version.rules:
            return False
    try:
        reviews = history.reviews(series.measures, definition, seen)
        if sum(len(review.members) > 2 for review in reviews) < 3 or seen["large ones grow"]:
            return False
        history.series(series.measures, definition, reviews, seen)
    except (Refused, Unpriceable):
        return False
    if not all(seen[case] for case in cases):
        return False
    # The second calculator's turnover is the marts' only where no cash is held.
    if "policy" not in definition:
        series.add_selection(definition, reviews)
    return True


def draw_histories(seed, stocks, series):
    dealer, drawn = HistoryDealer(f"{seed}-histories", stocks), {}

    def add_first(draw, cases=(), is_new=lambda definition: True):
        for _ in range(ATTEMPTS):
            definition = draw(f"H{len(drawn):02}")
            if is_new(definition) and serves(series, extended(definition, drawn), cases):
                return drawn.setdefault(definition["id"], definition)
        raise AssertionError(f"Seed {seed} gives no definition that meets {cases}")

    def of(kinds):
        return lambda index_id: dealer.history(index_id, kinds.split(), series.measures.market)

    planned = {kinds: add_first(of(kinds), cases) for kinds, cases in PLANS.items()}
    parent = planned["ranked new_screens new_caps new_measures"]
    for key in ("caps", "measures", "changes"):
        add_first(lambda index_id, key=key: dealer.heir(index_id, parent, key))
    while wanted := pairs_of(HISTORY_FORMS) - forms_in(list(drawn.values())):
        keys = [f"new_{key}" for key in CHANGING if (f"changes.{key}", None) in wanted]
        add_first(of(" ".join(["ranked", *keys])), is_new=lambda each: wanted & forms_in(each))
    return list(drawn.values())
