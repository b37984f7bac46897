"""Hedged Dividend: 100 high yielders long, low yielders of their sectors short, and a bill."""

from collections import Counter
from math import inf

from .days import month_end
from .dividends import dividend_record, payments, special_parts
from .engine import Portfolio, Review, published
from .facts import DailyRate
from .inputs import grouped
from .market import steady
from .selection import (
    best_first,
    eligible_stocks,
    has_history,
    ids,
    is_us_common,
    last_tie_breaks,
    months_of,
)
from .strategy import SHIPPED

LONG, SHORT = "hedged_dividend_long", "hedged_dividend_short"


def passes_screens(market, stock, day):
    turnover = market.turnover(stock.security_id, market.calendar.months_before(day, 6), day)
    return (
        is_us_common(stock)
        and stock.sector is not None
        and round(stock.market_cap or 0) >= 1e9
        and round(turnover.mean()) >= 5e6
        and steady((turnover > 0).mean()) >= 0.9
        and stock.float_factor >= 0.4
    )


def selection_list(facts, day, excluded):
    market, year_ago = facts.market, facts.market.calendar.months_before(day, 12)
    screened = [s for s in eligible_stocks(facts, day, excluded) if passes_screens(market, s, day)]
    stocks = sorted(screened, key=last_tie_breaks)[:1000]
    for stock in stocks:
        paid = payments(market, stock.security_id, day)
        is_consistent, yearly = dividend_record(paid, market.calendar[day])
        stock.update(
            sector="Financials" if stock.sector == "Real Estate" else stock.sector,
            is_trust=bool(stock.is_reit or stock.is_mlp),
            is_consistent=is_consistent,
            dividend_yield=yearly / stock.price,
            total_return=market.growth(stock.security_id, year_ago, day, with_dividends=True),
        )
    return stocks


def qualified_payers(stocks):
    """The stocks that may be long, highest yield first."""
    payers = [stock for stock in stocks if stock.is_consistent and stock.total_return is not None]
    payers = best_first(payers, "total_return")[: len(payers) - len(payers) // 20]
    return best_first(payers, "dividend_yield")


def pick_longs(payers):
    """The longs, and the other payers: first those that a longer walk would take."""
    taken, passed_over, in_sector, trusts = [], [], Counter(), 0
    for stock in payers:
        if in_sector[stock.sector] < 25 and trusts + stock.is_trust <= 15:
            taken.append(stock)
            in_sector[stock.sector] += 1
            trusts += stock.is_trust
        else:
            passed_over.append(stock)
    return taken[:100], taken[100:] + passed_over


def short_candidates(stocks, longs):
    """The stocks that yield less than every long of their sector, lowest yield first."""
    bars = {
        sector: min(steady(stock.dividend_yield) for stock in peers)
        for sector, peers in grouped(longs, "sector").items()
    }
    low = [s for s in stocks if steady(s.dividend_yield) < bars.get(s.sector, inf)]
    return best_first([s for s in low if not s.is_biotech], "dividend_yield", highest=False)


def short_weights(candidates, longs):
    by_sector, sizes = grouped(candidates, "sector"), {}
    for sector, count in Counter(stock.sector for stock in longs).items():
        shorts = by_sector[sector][: 2 * count]
        sizes |= {stock.security_id: count / len(shorts) for stock in shorts}
    return {security: size / sum(sizes.values()) for security, size in sizes.items()}


def select(facts, strategy=SHIPPED):
    market, portfolios = facts.market, {LONG: [], SHORT: []}
    for year, month in months_of(market, (3, 6, 9, 12)):
        day = market.calendar.on_or_before(month_end(year, month))
        if day > market.last_day or not has_history(market, day, 36):
            continue
        if not strategy.has_review(market.calendar[day]):
            continue
        stocks = selection_list(facts, day, strategy.excluded(market.calendar[day]))
        longs, others = pick_longs(qualified_payers(stocks))
        if portfolios[LONG] or len(longs) == 100:
            candidates = short_candidates(stocks, longs)
            long, short = (
                dict.fromkeys(ids(longs), 1 / len(longs)),
                short_weights(candidates, longs),
            )
            next_longs = [security for security in ids(others) if security not in short]
            placed = {*short, *next_longs}
            next_shorts = [security for security in ids(candidates) if security not in placed]
            portfolios[LONG].append(Review(day, day, long, reserves=next_longs))
            portfolios[SHORT].append(Review(day, day, short, reserves=next_shorts))
    return portfolios


def outside_the_pattern(one_off):
    """One that comes on time stands in for a regular payment, so only its excess is special."""
    return 1 if one_off.is_early else 1 - one_off.norm / one_off.amount


def levels(facts, portfolios, strategy=SHIPPED):
    market, calendar = facts.market, facts.market.calendar
    discount = DailyRate(facts.rates["TBILL_3M"], "rate_pct")
    review_days = {review.effective_day for review in portfolios[LONG]}
    parts = special_parts(market, outside_the_pattern)
    portfolio = Portfolio(market, "hedged_dividend", strategy, parts)

    def bill(bought, day):
        days_left = max(0, 91 - (calendar[day] - calendar[bought]).days)
        return 1 - discount.on(calendar[day]) / 100 * days_left / 360

    series = {}
    for ticker, dividend_share in (("HDI", 0), ("HDITR", 1)):
        long, short = (portfolio.levels(portfolios[leg], dividend_share) for leg in (LONG, SHORT))
        reset = min(review_days)
        level = {reset: 1.0}
        for day in range(reset + 1, market.last_day + 1):
            on_long, on_short = long[day] / long[reset] - 1, short[day] / short[reset] - 1
            on_cash = bill(reset, day) / bill(reset, reset) - 1
            level[day] = level[reset] * (1 + on_long - on_short / 2 + on_cash / 2)
            if day in review_days:
                reset = day
        series[ticker] = published(market, level, 1000)
    return series
