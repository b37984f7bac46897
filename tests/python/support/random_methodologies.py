"""Random definitions with formulas, selection in stages, and the further weights and caps."""

from collections import Counter

from reference.engine import Unpriceable
from reference.inputs import Row
from reference.rules import history
from reference.rules.values import Refused, extended
from support.dealer import FIELDS, Dealer, given
from support.definition_forms import EVERY_WORD, METHODOLOGY_FORMS, forms_in, pairs_of, words_in
from support.random_formulas import formulas_for

ATTEMPTS = 1000
# The caps of each definition, and a case that one of its reviews must meet.
PLANS = [
    ("", "buffer keeps a stock"),
    ("", "band keeps a stock in"),
    ("", "band keeps a stock out"),
    ("limit", "stock cap binds"),
    ("group_limit", "group cap binds"),
    ("limit group_limit company", None),
    ("limit multiple company", "classes are capped together"),
    ("stock company", "classes are capped together"),
    ("stock large company", "large cap binds"),
    ("stock when_above", "stock cap is not set off"),
    ("limit when_above multiple company", "stock cap is not set off"),
    ("group second", "group cap binds"),
    ("stock group second", "seventh pass"),
    ("limit group_limit second third", "seventh pass"),
    ("stock group second large", "large cap binds"),
    ("stock large when_total", "large ones are spared"),
    ("stock large when_total cut_to company when_above", "large cap binds"),
    ("large cut_to", "large cap binds"),
    ("large scale", "large ones are scaled"),
    ("stock large scale cut_to when_total company", "large ones are scaled"),
    ("group large scale", "large ones are scaled"),
    ("large roomy", "large ones grow"),
    ("stock large cut_to roomy", "large ones grow"),
]
# Terms without a formula, each with a bound that most stocks pass.
TERMS = [
    ({"measure": "total_return", "months": 6, "skip_months": 1}, -0.15),
    ({"measure": "price_volatility", "months": 4, "skip_months": 2}, 0.12),
    ({"measure": "median_traded_value", "months": 2}, 500_000),
    ({"measure": "sales", "years_ago": 2}, 120_000_000),
    ({"measure": "equity", "years_ago": 1}, 20_000_000),
    ({"measure": "dividends", "months": 9}, 0.25),
    ({"measure": "esg_score", "max_age_days": 500}, 20),
]
CORNERS = [
    # Factors are not known before the build, so this has nothing that could stop it.
    {
        "id": "FACTOR2",
        "measures": {"merit": "mean(z(winsorise(return_on_equity, 5%)), -z(accruals, by=sector))"},
        "score": {"measures": [{"measure": "merit"}]},
        "select": {"coverage": "60%", "band": "5%"},
    },
    {
        "id": "THIN_SLICE",
        "score": {"measures": [{"measure": "price_return", "months": 1}]},
        "select": {"count": 4, "stay": 8},
        "slice": {"field": "sector", "in": ["Energy"]},
        "schedule": {"months": [1, 3, 4, 6, 7, 9, 10, 12], "reweight_months": [2, 5, 8, 11]},
    },
    {"id": "NO_FLOAT", "universe": {"share_classes": "all"}, "neutral": "desk"},
    {"id": "HEIR_OF_OVERLAY", "extends": "ON_SPENT", "exposure": 0.25},
]


class MethodologyDealer(Dealer):
    def term(self, deck):
        return dict(self.deal(deck, *TERMS)[0])

    def stage(self):
        kind = self.deal("stage", "passes", "bound", "bound", "count", "count", "top", "plain")
        if kind == "plain":
            return self.screen()
        if kind == "passes":
            screen = {"measure": "passes", "min": 1}
        elif kind == "bound":
            term, least = self.deal("bound", *TERMS)
            screen = term | {"min": least}
        elif kind == "top":
            screen = {"measure": "grade", "top": self.share("grade top", 70, 90)}
        else:
            field = self.deal("screen per_group", None, "sector", "region")
            screen = given(
                **({"measure": "merit"} if self.deal("counted", 0, 1) else self.term("count term")),
                count=self.random.randint(22, 36),
                per_group=field and {"field": field, "max": self.random.randint(4, 7)},
                prefer=self.deal("count prefer", None, "low"),
            )
        return given(**screen, if_missing=self.deal("stage if_missing", None, None, "pass"))

    def score(self):
        kind = self.deal("scored by", "", "merit", "merit", "merit grade", "merit term", "term")
        terms = [self.term("scored") if n == "term" else {"measure": n} for n in kind.split()]
        return given(
            combine=self.deal("merits combine", None, "rank") if len(terms) > 1 else None,
            measures=[
                given(**term, prefer=self.deal("merit prefer", None, "low")) for term in terms
            ],
        )

    def select(self):
        kind = self.deal("covers", None, None, "coverage", "coverage", "count")
        if not kind:
            return super().select()
        band = self.share("band", None, 2.5, 5, 10)
        of = self.deal("of", None, None, "float_cap", "heft", "sales", "traded_value")
        field = self.deal("coverage per_group", None, None, None, "sector")
        return given(
            coverage=self.share("coverage", 60, 75, 85) if kind == "coverage" else None,
            count=self.random.randint(10, 20) if kind == "count" else None,
            of=of if of or band or kind == "coverage" else "float_cap",
            band=band,
            per_group=field and {"field": field, "max": 5},
        )

    def weight(self, has_score):
        kind = self.deal("weighed by", "heft", "tilted", "term", "term", "float_cap", "plain")
        if kind == "plain":
            return super().weight(has_score)
        if kind == "tilted":
            return [{"measure": "heft", "power": 0.5}, *[{"measure": "score_tilt"}] * has_score]
        return [self.term("weight term")] if kind == "term" else kind

    def caps_of(self, kinds):
        def share(kind, *percents):
            return self.share(f"caps {kind}", *percents) if kind in kinds else None

        caps = given(
            by="company" if "company" in kinds else None,
            stock="limit" if "limit" in kinds else share("stock", 10, 12, 15, 20),
            when_above=share("when_above", 22, 24, 30),
            stock_multiple=self.deal("multiple", 3, 5) if "multiple" in kinds else None,
        )
        limits = {
            "sector": "group_limit" if "group_limit" in kinds else share("group", 25, 30, 35),
            "region": share("second", 25, 30, 35),
            "exchange": share("third", 50, 60),
        }
        groups = [{"field": field, "max": limit} for field, limit in limits.items() if limit]
        large = given(
            above=share("large", 6, 7, 8),
            total=share("roomy", 65, 75) or self.share("large total", 30, 40),
            when_total=share("when_total", 48, 55),
            cut_to=share("cut_to", 4.5, 5.5),
            method="scale" if "scale" in kinds else None,
        )
        return caps | given(
            group=groups[0] if len(groups) == 1 and self.deal("bare group", 0, 1) else groups,
            large=large if "large" in kinds else None,
        )

    def part(self):
        field, key = self.deal("slice field", *FIELDS), self.deal("slice key", "in", "not_in")
        size = len(FIELDS[field]) // 2 if key == "in" else 1
        listed = {key: self.random.sample(FIELDS[field], size)}
        return given(field=field, **listed, if_missing=self.deal("slice if_missing", None, "pass"))

    def with_formulas(self, definition):
        names = {form for _, form in forms_in(definition)}
        return given(**definition, measures=formulas_for(self, names))

    def methodology(self, index_id, kinds, market):
        universe, score = self.universe(), self.score()
        if "company" in kinds:
            universe["share_classes"] = "all"
        definition = self.heading(index_id) | given(
            universe=universe,
            screens=[self.stage() for _ in range(self.deal("stages", 0, 1, 1, 2))],
            score=score,
            select=self.select(),
            slice=self.part() if self.deal("has a slice", 0, 0, 0, 1) else None,
            weight=self.weight(bool(score)),
            neutral=self.deal("neutral", None, None, None, "sector", "region"),
            caps=self.caps_of(kinds),
            schedule=self.schedule(),
        )
        return self.with_formulas(given(**definition, start=self.start(market, definition)))

    def rest_of(self, parent):
        """It loosens the caps, unless they have a say in which stocks are ranked."""
        rest = {"id": f"{parent['id']}_REST", "extends": parent["id"]}
        words = {word for pair in forms_in(parent.get("caps", {})) for word in pair}
        caps = None if words & {"limit", "group_limit", "stock_multiple"} else {"stock": "50%"}
        return given(**rest, select=parent["select"] | {"hold": "rest"}, caps=caps)

    def heir_of(self, parent, kind):
        """Its formulas replace those of the same name, and join the others."""
        keys = {"slice": self.part()} if kind == "SLICE" else {"score": self.score() or None}
        heir = given(id=f"{parent['id']}_{kind}", extends=parent["id"], **keys)
        return self.with_formulas(heir)


def can_serve(measures, definition, case=None):
    """Whether it builds, has several reviews that hold several stocks, and meets the case."""
    seen = Counter()
    try:
        reviews = history.reviews(measures, definition, seen)
    except Refused:
        return False
    # The rules do not say how the large ones share their growth with a group's cap.
    if seen["large ones grow"] and "group" in definition["caps"]:
        return False
    return sum(len(review.members) > 2 for review in reviews) > 2 and (not case or seen[case] > 0)


def is_never_empty(measures, rest, drawn):
    """An empty rest keeps its old holdings, which the index itself may by then have selected."""
    pair = [extended(rest, drawn), drawn[rest["extends"]]]
    try:
        reviews = [history.reviews(measures, definition) for definition in pair]
    except Refused:
        return False
    return len(reviews[0]) == len(reviews[1])


def add_replacement(stocks, measures, definition):
    """A committee replaces a holding by the next best, if there is one."""
    reviews = history.reviews(measures, definition)
    review, decisions = reviews[len(reviews) // 3], measures.decisions[definition["id"]]
    when = measures.market.calendar[review.effective_day + 8]
    row = Row(strategy_id=definition["id"], effective_date=when, decision="replace")
    decisions.append(Row(row, security_id=min(review.members)))
    try:
        history.series(measures, definition, history.reviews(measures, definition))
    except (Refused, Unpriceable):
        decisions.clear()
    stocks.tables["committee_decisions"] += decisions


def lacking(definitions):
    """The keys, forms of value and words of formulas that none of them uses."""
    return (pairs_of(METHODOLOGY_FORMS) - forms_in(definitions)) | (
        EVERY_WORD - words_in(definitions)
    )


def draw_methodologies(seed, stocks, measures):
    dealer, drawn = MethodologyDealer(f"{seed}-methodologies", stocks), {}

    def add_first(definitions, case=None):
        for definition in definitions:
            if can_serve(measures, extended(definition, drawn), case):
                return drawn.setdefault(definition["id"], definition)
        raise AssertionError(f"Seed {seed} gives no definition after {list(drawn)[-1:]}")

    def draws(caps=""):
        plan = f"M{len(drawn):02}", caps.split(), measures.market
        return (dealer.methodology(*plan) for _ in range(ATTEMPTS))

    for caps, case in PLANS:
        add_first(draws(caps), case)
    parents = [each for each in drawn.values() if each.get("select")]
    rests = (dealer.rest_of(parent) for parent in parents)
    rests = (rest for rest in rests if is_never_empty(measures, rest, drawn))
    last_rest = [add_first(rests) for _ in range(4)][-1]
    for parent, kind in [(last_rest, "SLICE"), *zip(parents, ["SLICE", "HEIR"] * 2, strict=False)]:
        heir = add_first(dealer.heir_of(parent, kind) for _ in range(ATTEMPTS))
        if kind == "SLICE" and parent is not last_rest:
            add_replacement(stocks, measures, extended(heir, drawn))
    while wanted := lacking(list(drawn.values())):
        add_first(each for each in draws() if wanted - lacking([each]))
    return [*drawn.values(), *CORNERS]
