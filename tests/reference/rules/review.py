"""One review of one definition: universe, screens, score, selection, weights and caps."""

from collections import Counter
from math import ceil, floor, prod

from ..inputs import Row, grouped
from ..market import steady
from ..selection import EQUITY, ids, z_scores
from .caps import limits_on_large, passed_round
from .measures import MARKET_CAPS, comparable, tie_breaks
from .values import fixed_weights, fraction, named_securities, section, weight_terms

FLOAT_CAP = Row(measure="float_cap")


def direction(term):
    return -1 if term.get("prefer") == "low" else 1


def tilt(z):
    return 1 + z if z > 0 else 1 / (1 - z)


def summing_to_one(sizes):
    total = sum(sizes.values())
    return {security: size / total for security, size in sizes.items()}


class DefinedReview:
    """Lists of stocks are kept in the order that breaks ties, so a stable sort does the rest."""

    def __init__(self, measures, definition, dates, strategy, seen):
        self.measures, self.definition, self.dates, self.seen = measures, definition, dates, seen
        self.market, self.day = measures.market, dates.reference
        self.excluded = strategy.excluded(self.market.calendar[dates.effective])
        self.decisions = strategy.decisions
        self.caps = section(definition, "caps")

    def select(self, incumbents):
        """The members, the ranked stocks left out, and every scored stock's tilt."""
        stocks = self.candidates()
        for screen in self.definition.get("screens", ()):
            stocks = self.screened(stocks, Row(screen))
        stocks, tilts = self.ranked(self.weighable(stocks))
        ranked = ids(self.best_of_each_group(stocks))
        members = self.buffered(ranked, incumbents)
        reserves = [security for security in ranked if security not in members]
        return Row(members=members, reserves=reserves, tilts=tilts, day=self.dates.effective)

    def keep(self, last):
        able = ids(self.weighable(self.candidates(every_class=True)))
        members, reserves = list(last.members), list(last.reserves)
        since, today = (self.market.calendar[day] for day in (last.day, self.dates.effective))
        for row in sorted(self.decisions, key=lambda row: row.effective_date):
            is_news = since < row.effective_date <= today and row.security_id in members
            if row.decision != "exclude" and is_news:
                self.seen["decision before a reweighting"] += 1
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
            members = self.measures.facts.styles(universe.list, self.market.calendar[self.day])
            return [stock for stock in stocks if stock.security_id in members]
        if universe.largest:
            sized = [stock for stock in stocks if stock.company_market_cap]
            sizes = {(-round(s.company_market_cap, 2), s.company_id) for s in sized}
            largest = {company for _, company in sorted(sizes)[: universe.largest]}
            return [stock for stock in stocks if stock.company_id in largest]
        named = named_securities(self.definition)
        return [stock for stock in stocks if not named or stock.security_id in named]

    def candidates(self, every_class=False):
        market, day = self.market, self.day
        stocks = [
            stock
            for stock in self.universe()
            if not market.is_bankrupt(stock.security_id, day)
            and not market.is_halted(stock.security_id, day)
            and stock.security_id not in self.excluded
        ]

        def precedence(stock):
            turnover = market.turnover(stock.security_id, max(-1, day - 60), day).mean()
            is_equity, can_be_held = stock.security_type in EQUITY, self.has_all_values(stock)
            return not is_equity, not can_be_held, -round(turnover), stock.security_id

        if section(self.definition, "universe").share_classes != "all" and not every_class:
            companies = grouped(stocks, "company_id").values()
            stocks = [min(c, key=precedence) if len(c) > 1 else c[0] for c in companies]
        return sorted(stocks, key=tie_breaks)

    def has_all_values(self, stock):
        score = section(self.definition, "score").measures or []
        screens = [Row(s) for s in self.definition.get("screens", ())]
        needed = [screen for screen in screens if screen.if_missing != "pass"]
        found = [
            self.measures.field(term["field"], stock, self.day)
            if "field" in term
            else self.measures.value(term, stock.security_id, self.day)
            for term in [*needed, *score]
        ]
        select = section(self.definition, "select")
        if not score and (select.count or select.share or select.per_group):
            found.append(stock.market_cap)
        return None not in found and bool(self.weighable([stock]))

    def values(self, term, stocks):
        """By id, for the stocks that have one."""
        found = {s: self.measures.value(term, s, self.day) for s in ids(stocks)}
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
            values = {s: comparable(screen.measure, value) for s, value in values.items()}
            passing = list(values)
            if "min" in screen:
                passing = [s for s in passing if values[s] >= steady(fraction(screen.min))]
            if "max" in screen:
                passing = [s for s in passing if values[s] <= steady(fraction(screen.max))]
            self.seen["value on a bound"] += any(
                v in (screen.min, screen.max) for v in values.values()
            )
            if "top" in screen:
                passing.sort(key=lambda security: -direction(screen) * values[security])
                passing = passing[: ceil(steady(fraction(screen.top) * len(passing)))]
        if screen.if_missing == "pass":
            self.seen["missing value passes"] += len(values) < len(stocks)
            passing += [security for security in ids(stocks) if security not in values]
        return [stock for stock in stocks if stock.security_id in passing]

    def weight_measure(self, term, security):
        day = self.dates.weights if term.measure in MARKET_CAPS else self.day
        return self.measures.value(term, security, day)

    def weighable(self, stocks):
        terms = [term for term in weight_terms(self.definition) if term.measure != "score_tilt"]
        if self.caps.stock_multiple:
            terms.append(FLOAT_CAP)

        def is_positive(term, stock):
            value = self.weight_measure(term, stock.security_id)
            return value is not None and comparable(term.measure, value) > 0

        kept = [stock for stock in stocks if all(is_positive(term, stock) for term in terms)]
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
            keys = [comparable(score.measures[0]["measure"], value) for value in scores]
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
                values = [comparable(term["measure"], value) for value in column]
                scaled.append([-1 - sum(other > value for other in values) for value in values])
            else:
                scaled.append(z_scores(column))
        weights = [term.get("weight", 1) for term in score.measures]
        return [
            sum(weight * part for weight, part in zip(weights, parts, strict=True)) / sum(weights)
            for parts in zip(*scaled, strict=True)
        ]

    def best_of_each_group(self, stocks):
        per_group = section(self.definition, "select").per_group
        if not per_group:
            return stocks
        groups, counts, kept = self.fields(per_group["field"], stocks), Counter(), []
        for stock in stocks:
            counts[groups[stock.security_id]] += 1
            if counts[groups[stock.security_id]] <= per_group["max"]:
                kept.append(stock)
        self.seen["group is full"] += len(kept) < len(stocks)
        return kept

    def buffered(self, ranked, incumbents):
        select = section(self.definition, "select")
        count = select.count or floor(steady(fraction(select.share or 1) * len(ranked)))
        staying = [security for security in ranked[: select.stay or 0] if security in incumbents]
        members = list(dict.fromkeys(ranked[: select.enter or 0] + staying + ranked))[:count]
        self.seen["buffer keeps a stock"] += set(members) != set(ranked[:count])
        self.seen["too few"] += 0 < len(members) < count
        return members

    def weights(self, selection):
        def factor(term, security):
            is_tilt = term.measure == "score_tilt"
            value = selection.tilts[security] if is_tilt else self.weight_measure(term, security)
            return value ** term.get("power", 1)

        stocks = [self.measures.trading(self.day)[security] for security in selection.members]
        stocks.sort(key=tie_breaks)
        fixed, terms = fixed_weights(self.definition), weight_terms(self.definition)
        sizes = {
            security: fraction(fixed.get(security, 1)) * prod(factor(t, security) for t in terms)
            for security in ids(stocks)
        }
        return self.capped(summing_to_one(sizes), stocks)

    def capped(self, weights, stocks):
        caps, group = self.caps, section(self.caps, "group")
        limits = dict.fromkeys(weights, fraction(caps.stock or 1))
        if caps.stock_multiple:
            sizes = summing_to_one({s: self.weight_measure(FLOAT_CAP, s) for s in weights})
            limits = {s: min(limits[s], caps.stock_multiple * sizes[s]) for s in weights}
        groups = self.fields(group.field, stocks) if group else dict.fromkeys(weights)
        group_limit = fraction(group.max or 1)
        result = passed_round(weights, limits, groups, group_limit)
        if len(caps) == 1 and result != weights:
            self.seen.update(f"{cap} cap binds" for cap in caps)
        if caps.large:
            above, total = fraction(caps.large["above"]), fraction(caps.large["total"])
            weights, limits = result, limits_on_large(result, limits, above, total)
            result = passed_round(weights, limits, groups, group_limit)
            self.seen["large cap binds"] += result != weights
        return result
