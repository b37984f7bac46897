"""One review of one definition: universe, screens, score and selection."""

from collections import Counter
from functools import cached_property
from math import ceil, floor

from ..inputs import Row, grouped
from ..market import steady
from ..selection import EQUITY, ids, z_scores
from .formulas import Formulas
from .lists import on_list_change
from .measures import MARKET_CAPS, comparable, tie_breaks
from .values import fraction, group_caps, is_name, named_securities, section, weight_terms

FLOAT_CAP = Row(measure="float_cap")
LEAST_POSITIVE = 1e-14


def direction(term):
    return -1 if term.get("prefer") == "low" else 1


def tilt(z):
    return 1 + z if z > 0 else 1 / (1 - z)


class DefinedReview:
    """Lists of stocks are kept in the order that breaks ties, so a stable sort does the rest."""

    def __init__(self, measures, definition, dates, strategy, seen):
        self.measures, self.definition, self.dates, self.seen = measures, definition, dates, seen
        self.market, self.day = measures.market, dates.reference
        self.excluded = strategy.excluded(self.market.calendar[dates.effective])
        self.decisions = strategy.decisions
        self.caps, self.texts = section(definition, "caps"), section(definition, "measures")
        self.choice = choice = section(definition, "select")
        by_size = choice.coverage or choice.of or choice.band is not None
        self.size = Row(measure=choice.of or "float_cap") if by_size and dates.selects else None

    def select(self, incumbents):
        """The selection, and the part of it or of the rest that is held.

        Each has its members, those who may replace one, and every scored stock's tilt.
        """
        stocks = self.candidates
        for screen in self.definition.get("screens", ()):
            stocks = self.screened(stocks, Row(screen))
        stocks, tilts = self.ranked(self.weighable(stocks))
        ranked = self.best_of_each_group(ids(stocks), self.choice.per_group)
        members = (self.covering if self.size else self.buffered)(ranked, incumbents)
        if "slice" in self.definition:
            stocks = self.screened(stocks, section(self.definition, "slice"))
        inside = ids(stocks)
        rest = [security for security in ranked if security in inside and security not in members]
        part = [security for security in members if security in inside]
        held, reserves = (rest, []) if self.choice.hold == "rest" else (part, rest)
        self.seen["part is empty"] += bool(members) and not held
        selection = Row(members=members, reserves=reserves, tilts=tilts, day=self.dates.effective)
        return selection, Row(selection, members=held)

    def keep(self, last, by_the_list=()):
        """`by_the_list` has what following a list did to the holdings, in the form of decisions."""
        able = ids(self.weighable(self.candidates))
        members, reserves = list(last.members), list(last.reserves)
        since, today = (self.market.calendar[day] for day in (last.day, self.dates.effective))
        for row in sorted([*self.decisions, *by_the_list], key=lambda row: row.effective_date):
            is_news = since < row.effective_date <= today and row.security_id in members
            if row.decision != "exclude" and is_news:
                self.seen[f"{row.cause or 'decision'} before a reweighting"] += 1
                members = [security for security in members if security != row.security_id]
                if row.decision == "replace":
                    best = (s for s in reserves if s in able and s not in members)
                    members.append(row.other_security_id or next(best, None))
        kept = [security for security in able if security in members]
        self.seen["member lost at a reweighting"] += len(kept) < len(last.members)
        reserves = [security for security in reserves if security not in kept]
        return Row(last, members=kept, reserves=reserves, day=self.dates.effective)

    def universe(self):
        universe = section(self.definition, "universe")
        stocks = list(self.measures.trading(self.day).values())
        if universe.list:
            members = self.on_the_list(universe)
            return [stock for stock in stocks if stock.security_id in members]
        if universe.largest:
            sized = [stock for stock in stocks if stock.company_market_cap]
            sizes = {(-round(s.company_market_cap, 2), s.company_id) for s in sized}
            largest = {company for _, company in sorted(sizes)[: universe.largest]}
            return [stock for stock in stocks if stock.company_id in largest]
        named = named_securities(self.definition)
        return [stock for stock in stocks if not named or stock.security_id in named]

    def on_the_list(self, universe):
        days, follows = (self.day, self.dates.effective + 1), on_list_change(self.definition)
        then, ahead = (self.measures.lists.members(universe.list, day) for day in days)
        if universe.as_of == "effective" or follows == "review":
            self.seen["list is read ahead"] += then != ahead
            return ahead
        if follows == "wait":
            return then
        self.seen["candidate has left the list"] += bool(then - ahead)
        return then & ahead

    @cached_property
    def candidates(self):
        return self.peers if self.dates.selects else sorted(self.every_class, key=tie_breaks)

    @cached_property
    def every_class(self):
        market, day = self.market, self.day
        return [
            stock
            for stock in self.universe()
            if not market.is_bankrupt(stock.security_id, day)
            and not market.is_halted(stock.security_id, day)
            and stock.security_id not in self.excluded
        ]

    @cached_property
    def peers(self):
        market, day, stocks = self.market, self.day, self.every_class

        def precedence(stock):
            turnover = market.turnover(stock.security_id, max(-1, day - 60), day).mean()
            is_equity, can_be_held = stock.security_type in EQUITY, self.has_all_values(stock)
            return not is_equity, not can_be_held, -round(turnover), stock.security_id

        if section(self.definition, "universe").share_classes != "all":
            companies = grouped(stocks, "company_id").values()
            stocks = [min(c, key=precedence) if len(c) > 1 else c[0] for c in companies]
        return sorted(stocks, key=tie_breaks)

    @cached_property
    def formulas(self):
        return Formulas(self.texts, self.measures, self.candidates, self.day, ids(self.peers))

    def has_all_values(self, stock):
        """Formulas do not count, since they need the candidates that this helps to choose."""
        score = section(self.definition, "score").measures or []
        screens = [Row(s) for s in self.definition.get("screens", ())]
        needed = [screen for screen in screens if screen.if_missing != "pass"]
        found = [
            self.measures.field(term["field"], stock, self.day)
            if "field" in term
            else self.value(term, stock.security_id)
            for term in [*needed, *score]
            if term.get("measure") not in self.texts and self.dates.selects
        ]
        if not score and self.choice.keys() & {"count", "share", "coverage", "per_group"}:
            found.append(stock.market_cap)
        return None not in found and bool(self.weighable([stock], ignoring=self.texts))

    def value(self, term, security):
        if term["measure"] in self.texts:
            return self.formulas.values(term["measure"])[security]
        return self.measures.value(term, security, self.day)

    def comparable(self, measure, value):
        return steady(value) if measure in self.texts else comparable(measure, value)

    def values(self, term, stocks):
        """By id, for the stocks that have one."""
        found = {security: self.value(term, security) for security in ids(stocks)}
        return {security: value for security, value in found.items() if value is not None}

    def fields(self, name, stocks):
        return {stock.security_id: self.measures.field(name, stock, self.day) for stock in stocks}

    def screened(self, stocks, screen):
        if screen.field:
            values = {s: v for s, v in self.fields(screen.field, stocks).items() if v is not None}
            passing = [s for s in values if values[s] not in screen.get("not_in", ())]
            if "in" in screen:
                passing = [s for s in passing if values[s] in screen["in"]]
        else:
            values = self.values(screen, stocks)
            values = {s: self.comparable(screen.measure, value) for s, value in values.items()}
            passing = list(values)
            if "min" in screen:
                passing = [s for s in passing if values[s] >= steady(fraction(screen.min))]
            if "max" in screen:
                passing = [s for s in passing if values[s] <= steady(fraction(screen.max))]
            self.seen["value on a bound"] += any(
                v in (screen.min, screen.max) for v in values.values()
            )
            if screen.top or screen.count:
                passing.sort(key=lambda security: -direction(screen) * values[security])
                passing = self.best_of_each_group(passing, screen.per_group)
                count = screen.count or ceil(steady(fraction(screen.top) * len(passing)))
                self.seen["screen's count is full"] += 0 < (screen.count or 0) < len(passing)
                passing = passing[:count]
        if screen.if_missing == "pass":
            self.seen["missing value passes"] += len(values) < len(stocks)
            passing += [security for security in ids(stocks) if security not in values]
        return [stock for stock in stocks if stock.security_id in passing]

    def weight_measure(self, term, security):
        if term.measure in MARKET_CAPS and term.measure not in self.texts:
            return self.measures.value(term, security, self.dates.weights)
        return self.value(term, security)

    def float_cap(self, security):
        return self.measures.value(FLOAT_CAP, security, self.dates.weights)

    def weighable(self, stocks, ignoring=()):
        caps = [self.caps.stock, *(rule.max for rule in group_caps(self.definition))]
        terms = weight_terms(self.definition) + [Row(measure=cap) for cap in caps if is_name(cap)]
        needs = [(term, self.weight_measure) for term in terms if term.measure != "score_tilt"]
        if self.size:
            needs.append((self.size, self.value))

        def is_positive(measure, value):
            if measure in self.texts:
                return (value or 0) >= LEAST_POSITIVE
            return comparable(measure, value or 0) > 0

        def can_be_held(security):
            if self.caps.stock_multiple and round(self.float_cap(security) or 0, 2) <= 0:
                return False
            counted = ((term, read) for term, read in needs if term.measure not in ignoring)
            return all(is_positive(term.measure, read(term, security)) for term, read in counted)

        kept = [stock for stock in stocks if can_be_held(stock.security_id)]
        self.seen["no weight measure"] += len(kept) < len(stocks)
        return kept

    def ranked(self, stocks):
        score = section(self.definition, "score")
        if not score:
            return stocks, {}
        columns = [self.values(term, stocks) for term in score.measures]
        stocks = [s for s in stocks if all(s.security_id in column for column in columns)]
        columns = [
            [direction(term) * column[security] for security in ids(stocks)]
            for term, column in zip(score.measures, columns, strict=True)
        ]
        if len(columns) == 1:
            scores = columns[0]
            keys = [self.comparable(score.measures[0]["measure"], value) for value in scores]
        else:
            scores = self.combined(score, columns)
            keys = [steady(value) for value in scores]
        self.seen["tied scores"] += len(set(keys)) < len(keys)
        tilts = dict(zip(ids(stocks), map(tilt, z_scores(scores)), strict=True))
        order = sorted(range(len(stocks)), key=lambda position: -keys[position])
        return [stocks[position] for position in order], tilts

    def combined(self, score, columns):
        """Higher is better in each column, and in the result."""
        scaled = []
        for term, column in zip(score.measures, columns, strict=True):
            if score.combine == "rank":
                values = [self.comparable(term["measure"], value) for value in column]
                scaled.append([-1 - sum(other > value for other in values) for value in values])
            else:
                scaled.append(z_scores(column))
        weights = [term.get("weight", 1) for term in score.measures]
        return [
            sum(weight * part for weight, part in zip(weights, parts, strict=True)) / sum(weights)
            for parts in zip(*scaled, strict=True)
        ]

    def best_of_each_group(self, ranked, per_group):
        if not per_group:
            return ranked
        groups, counts, kept = self.fields(per_group["field"], self.candidates), Counter(), []
        for security in ranked:
            counts[groups[security]] += 1
            if counts[groups[security]] <= per_group["max"]:
                kept.append(security)
        self.seen["group is full"] += len(kept) < len(ranked)
        return kept

    def buffered(self, ranked, incumbents):
        select = self.choice
        count = select.count or floor(steady(fraction(select.share or 1) * len(ranked)))
        staying = [security for security in ranked[: select.stay or 0] if security in incumbents]
        members = list(dict.fromkeys(ranked[: select.enter or 0] + staying + ranked))[:count]
        self.seen["buffer keeps a stock"] += set(members) != set(ranked[:count])
        self.seen["too few"] += 0 < len(members) < count
        return members

    def covering(self, ranked, incumbents):
        sizes = [self.value(self.size, security) for security in ranked]
        above = {s: sum(sizes[:place]) / sum(sizes) for place, s in enumerate(ranked)}
        count = self.choice.count
        coverage = (
            sum(sizes[:count]) / (sum(sizes) or 1) if count else fraction(self.choice.coverage)
        )
        band = fraction(self.choice.band or 0) if incumbents else 0

        def is_within(security, margin):
            return steady(above[security]) < steady(coverage + margin)

        members = [s for s in ranked if is_within(s, band if s in incumbents else -band)]
        self.seen["band keeps a stock in"] += any(not is_within(s, 0) for s in members)
        self.seen["band keeps a stock out"] += any(
            is_within(s, 0) for s in ranked if s not in members
        )
        return members
