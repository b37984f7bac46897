"""Deals the keys of a random definition that needs no formula."""

from datetime import timedelta
from random import Random

from reference.policies import POLICIES
from reference.rules import history
from reference.rules.measures import MARKET_CAPS, STREAKS
from reference.rules.windows import WINDOWS
from support.random_stocks import DATES, ODD_IDS, REGIONS, SECTORS

LATEST_START = 500
FACTORS = ["return_on_equity", "earnings_yield", "momentum_6_1"]
# Bounds that split the market, lower and upper.
BOUNDS = {
    "price": (30, 150),
    "market_cap": (500_000_000, 5_000_000_000),
    "float_cap": (300_000_000, 3_000_000_000),
    "company_market_cap": (500_000_000, 6_000_000_000),
    "traded_value": (1_000_000, 15_000_000),
    "price_return": (-0.1, 0.25),
    "total_return": (-0.1, 0.25),
    "price_volatility": (0.15, 0.4),
    "dividend_years": (1, 2),
    "dividend_growth_years": (1, 0),
    "esg_score": (30, 60),
    "signal": (0, 2),
}
FIELDS = {
    "sector": SECTORS,
    "region": REGIONS,
    "exchange": ["NYSE", "NASDAQ", "IEX"],
    "is_reit": [True, False],
}
# Reference, weights and effective dates that are in order in every month.
TIMINGS = [
    (None, None, None),
    ("previous month end", "second friday", "third friday"),
    ("previous month end", "5 days before", None),
    ("10 days before", "3 days before", "month end"),
    ("previous third wednesday", "previous last thursday", "month start"),
    ("month start", None, "fourth tuesday"),
    (None, "first wednesday", "last friday"),
    ("previous month start", "previous month end", "second monday"),
    (None, None, "first monday"),
    ("2 days before", None, "last monday"),
    ("first thursday", "month end", "month end"),
]
MONTHS = [
    (None, None),
    ("all", None),
    ([6, 12], [3, 9]),
    ([1, 4, 7, 10], None),
    ([2], [1, 4, 5, 8, 11]),
    (None, [1, 7]),
    ([5, 11], None),
]


def given(**keys):
    return {key: value for key, value in keys.items() if value not in (None, {}, [])}


class Dealer:
    """Deals each choice from its own shuffled deck, so that every option soon comes up."""

    def __init__(self, seed, stocks):
        self.random, self.stocks, self.decks = Random(f"definitions-{seed}"), stocks, {}

    def deal(self, deck, *options):
        if not self.decks.get(deck):
            self.decks[deck] = self.random.sample(range(len(options)), len(options))
        return options[self.decks[deck].pop()]

    def share(self, deck, *percents):
        percent = self.deal(deck, *percents)
        if percent is None:
            return None
        return f"{percent}%" if self.deal(f"{deck} as a percentage", True, False) else percent / 100

    def measure(self, deck, names):
        name = self.deal(deck, *names)
        if name not in WINDOWS:
            return {"measure": name}
        days = self.deal(f"{deck} days", None, 20, 40, 63, 126)
        skip_days = self.deal(f"{deck} skip_days", None, None, 5, 10)
        return given(measure=name, days=days, skip_days=skip_days)

    def some_securities(self):
        others = [s for s in self.stocks.securities if s not in ODD_IDS]
        return self.random.sample(others, self.random.randint(2, 30)) + ODD_IDS[::2]

    def universe(self):
        kind = self.deal("universe", "all", "all", "BROAD", "BROAD", "LATE", "named", "largest")
        return given(
            list=kind if kind.isupper() else None,
            securities=self.some_securities() + ODD_IDS[1::2] if kind == "named" else None,
            largest=self.random.randint(15, 40) if kind == "largest" else None,
            share_classes=self.deal("share_classes", None, None, "all", "most_liquid"),
        )

    def screen(self):
        if_missing = self.deal("if_missing", None, None, "pass", "pass", "fail")
        kind = self.deal("screen", "min", "max", "between", "top", "top", "min top", "in", "not_in")
        if kind in ("in", "not_in"):
            field = self.deal("screen field", *FIELDS)
            values = FIELDS[field]
            listed = self.random.sample(values, len(values) - 1 if kind == "in" else 1)
            return given(field=field, **{kind: listed}, if_missing=if_missing)
        screen = self.measure("screen measure", BOUNDS)
        low, high = BOUNDS[screen["measure"]]
        if kind in ("min", "between", "min top"):
            screen["min"] = low
        if kind in ("max", "between"):
            screen["max"] = high if kind == "max" else max(low, high)
        if "top" in kind:
            screen["top"] = self.share("top", 50, 70, 80, 90)
            screen["prefer"] = self.deal("top prefer", None, "low", "high")
        return given(**screen, if_missing=if_missing)

    def score(self):
        size, terms = self.deal("score size", 0, 1, 1, 2, 2, 3), {}
        while len(terms) < size:
            term = self.measure("score measure", [*BOUNDS, "esg_score"])
            terms[term["measure"]] = given(
                **term,
                prefer=self.deal("prefer", None, "low", "high"),
                weight=self.deal("score weight", None, 2, 0.5) if size > 1 else None,
            )
        combine = self.deal("combine", None, "z", "rank", "rank") if size > 1 else None
        return given(combine=combine, measures=list(terms.values()))

    def select(self):
        kind = self.deal("select", "all", "count", "buffer", "buffer", "enter", "stay", "share")
        size = self.random.randint(6, 20)
        field = self.deal("per_group", None, None, None, "sector", "region")
        return given(
            count=size if kind not in ("all", "share") else None,
            share=self.share("share", 30, 50, 70) if kind == "share" else None,
            enter=size - self.random.randint(1, 5) if kind in ("buffer", "enter") else None,
            stay=size + self.random.randint(1, 10) if kind in ("buffer", "stay") else None,
            per_group=field and {"field": field, "max": self.random.randint(2, 5)},
        )

    def weight(self, has_score):
        kind = self.deal("weight", None, "equal", "name", "name", "product", "product", "tilt")
        if kind == "name":
            return self.deal("weight name", *MARKET_CAPS, "price", "traded_value", "signal")
        if kind not in ("product", "tilt"):
            return kind
        terms = [self.measure("size", MARKET_CAPS)] * self.deal("by size", 1, 1, 0)
        if kind == "tilt" and has_score:
            terms.append({"measure": "score_tilt"})
        else:
            others = ["price_volatility", "esg_score", "total_return", STREAKS[0], "traded_value"]
            terms.append(self.measure("weight measure", others))
        return [given(**term, power=self.deal("power", None, None, -1, 0.5, 2)) for term in terms]

    def caps(self):
        kinds = self.deal(
            "caps",
            *("", "", "stock", "group", "multiple", "large"),
            *("stock group", "stock large", "stock multiple", "stock group multiple large"),
        )
        caps = {}
        if "stock" in kinds:
            caps["stock"] = self.share("stock cap", 10, 12, 15, 20)
        if "multiple" in kinds:
            caps["stock_multiple"] = self.deal("stock_multiple", 2, 3, 1.5)
        if "group" in kinds:
            field = self.deal("group field", "sector", "region")
            caps["group"] = {"field": field, "max": self.share("group cap", 25, 30, 40)}
        if "large" in kinds:
            above, total = self.share("above", 5, 8, 10), self.share("total", 30, 40, 50)
            caps["large"] = {"above": above, "total": total}
        return caps

    def schedule(self):
        months, reweight_months = self.deal("months", *MONTHS)
        reference, weights, effective = self.deal("timing", *TIMINGS)
        dates = given(reference=reference, weights=weights, effective=effective)
        return given(months=months, reweight_months=reweight_months, **dates)

    def any_date(self, first, last):
        """It may be a closed day."""
        return first + timedelta(self.random.randint(0, (last - first).days))

    def start(self, market, definition):
        kind = self.deal("start", None, None, "any", "scheduled")
        if kind == "scheduled":
            days = [dates.effective for dates in history.scheduled(market, definition)]
            return DATES[self.random.choice([day for day in days if day <= LATEST_START])]
        return kind and self.any_date(DATES[0], DATES[LATEST_START])

    def heading(self, index_id):
        return given(
            id=index_id,
            name=self.deal("name", None, f"Index {index_id}"),
            description=self.deal("description", None, None, "Drawn at random."),
            base_value=self.deal("base_value", None, None, 100, 8019.08),
        )

    def selecting(self, index_id, market):
        definition = self.heading(index_id)
        if self.deal("fixed", True, *[False] * 9):
            sizes = {security: self.random.randint(1, 60) for security in self.some_securities()}
            definition["weight"] = {"fixed": sizes}
        else:
            screens = [self.screen() for _ in range(self.deal("screens", 0, 1, 1, 2, 3))]
            score = self.score()
            definition |= given(universe=self.universe(), screens=screens, score=score)
            definition |= given(select=self.select(), weight=self.weight(bool(score)))
        definition |= given(caps=self.caps(), schedule=self.schedule())
        return definition | given(
            start=self.start(market, definition),
            policy=self.deal("policy", None, None, None, *POLICIES),
            withholding_rate=self.share("withholding_rate", None, None, 15, 30),
            currencies=self.deal("currencies", None, None, None, ["EUR"], ["CAD", "EUR"]),
            benchmark=self.deal("benchmark", None, None, None, "SPX"),
        )

    def on_factors(self):
        """Their values are not known before the build, so these have nothing that could stop it."""
        quality, value, momentum = self.random.sample(FACTORS, 3)
        score = {"measures": [{"measure": quality, "weight": 2}, {"measure": value}]}
        rules = [
            {"score": score, "select": {"count": 12, "stay": 18}, "weight": "score_tilt"},
            {"screens": [{"measure": momentum, "top": 0.6}], "weight": value},
        ]
        return [
            given(id=f"FACTOR{number}", **keys, schedule=self.schedule())
            for number, keys in enumerate(rules)
        ]

    def overlay(self, index_id, underlying, dates):
        definition = self.heading(index_id) | {"underlying": underlying}
        if self.deal("has a target", True, False):
            definition["volatility_target"] = given(
                target=self.share("target", 5, 10, 25),
                days=self.deal("target days", None, 20),
                max_exposure=self.deal("max_exposure", None, 1, 2),
                lag=self.deal("lag", None, 1, 3),
            )
        else:
            definition["exposure"] = self.deal("exposure", None, 1, 2, -1, 0.5)
        charge = self.deal("charge", None, "share", "points")
        has_start = (
            self.deal("overlay start", True, False, False) and dates[0] < DATES[LATEST_START]
        )
        return given(
            **definition,
            decrement=self.share("decrement", 3.5, 5) if charge == "share" else None,
            decrement_points=self.deal("points", 5, 50) if charge == "points" else None,
            rate=self.deal("rate", None, "OBFR", "TBILL_3M"),
            start=self.any_date(dates[0], DATES[LATEST_START]) if has_start else None,
        )
