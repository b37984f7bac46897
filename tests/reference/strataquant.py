"""StrataQuant: nine sector portfolios, each in price and total return, in USD and CAD."""

from bisect import bisect_right
from collections import Counter, defaultdict
from datetime import date

from numpy.lib.stride_tricks import sliding_window_view

from .days import add_months, month_end
from .dividends import special_parts
from .engine import Portfolio, Review, published
from .facts import DailyRate, counted_back, first_of, ratio, total
from .market import steady
from .selection import eligible_stocks, has_history, last_tie_breaks, months_of
from .strategy import SHIPPED

SECTORS = {
    "Consumer Discretionary": "CD",
    "Consumer Staples": "CS",
    "Energy": "EN",
    "Financials": "FN",
    "Real Estate": "FN",
    "Health Care": "HC",
    "Industrials": "IN",
    "Materials": "MT",
    "Information Technology": "TC",
    "Utilities": "UT",
}
# The first factor of each style is the one left out to break a tie.
STYLES = {
    "growth": ("rise_3", "rise_6", "rise_12", "sales_yield", "sales_growth"),
    "value": ("cash_flow_yield", "book_yield", "return_on_assets"),
}
BASE_DATE = date(2003, 7, 3)


def sector_code(stock):
    if stock.sector != "Communication Services":
        return SECTORS.get(stock.sector)
    industry = (stock.industry or "").lower()
    if "telecom" in industry or "carrier" in industry:
        return "UT"
    return "TC" if any(word in industry for word in ("internet", "interactive", "gaming")) else "CD"


def is_liquid(market, security, day):
    five_day_means = sliding_window_view(market.turnover(security, day - 60, day), 5).mean(axis=1)
    return round(five_day_means.min()) > 5e6


def lag_months(report):
    if report.period_type == "A":
        return 14
    return 4 if report.fiscal_quarter in (1, 2, 3) else 5


def book_yield(facts, stock, report, when):
    if report is None:
        return None
    cap = 0
    for share_class in stock.classes:
        shares, _ = facts.share_count(share_class.security_id, when, report.period_end)
        cap += (shares or 0) * share_class.price
    return ratio(report.equity, cap)


def factors(facts, stock, day):
    market, when = facts.market, facts.market.calendar[day]
    reports = facts.known_reports(stock.company_id, when, as_first_reported=True)
    cutoff = month_end(when.year, when.month)
    usable = [r for r in reports if add_months(r.period_end, lag_months(r)) <= cutoff]
    quarters, years = (counted_back(usable, kind, cutoff, lag_months) for kind in "QA")

    def rise(months):
        then = add_months(when, -months)
        start = market.calendar.on_or_before(month_end(then.year, then.month))
        return market.growth(stock.security_id, start, day)

    def trailing_year(item):
        return first_of(total(quarters, item, 0, 4), total(quarters, item, 1, 4))

    def on_assets(periods, first, income_periods, asset_periods):
        income = total(periods, "net_income_common", first, income_periods)
        return ratio(
            income, ratio(total(periods, "total_assets", first, asset_periods), asset_periods)
        )

    cash_flow = first_of(trailing_year("cash_flow"), total(years, "cash_flow", 0, 1))
    balance_sheets = quarters.get(0), quarters.get(1), years.get(0)
    return {
        **{f"rise_{months}": rise(months) for months in (3, 6, 12)},
        "sales_yield": ratio(trailing_year("sales"), stock.market_cap),
        "sales_growth": first_of(
            ratio(total(quarters, "sales", 0, 4), total(quarters, "sales", 4, 4)),
            ratio(total(years, "sales", 0, 1), total(years, "sales", 1, 1)),
        ),
        "book_yield": first_of(*(book_yield(facts, stock, r, when) for r in balance_sheets)),
        "cash_flow_yield": ratio(cash_flow, stock.market_cap),
        "return_on_assets": first_of(
            on_assets(quarters, 0, 4, 4), on_assets(quarters, 1, 4, 4), on_assets(years, 0, 1, 2)
        ),
    }


def factor_ranks(stocks, factor):
    values = [steady(stock[factor]) for stock in stocks]
    rising = sorted(value for value in values if value is not None)
    return [len(stocks) if v is None else 1 + len(rising) - bisect_right(rising, v) for v in values]


def rank_by_style(stocks, style):
    ranks = zip(*(factor_ranks(stocks, factor) for factor in STYLES[style]), strict=True)
    keys = [(sum(r), sum(r[1:]), last_tie_breaks(s)) for s, r in zip(stocks, ranks, strict=True)]
    for position, index in enumerate(sorted(range(len(stocks)), key=keys.__getitem__), 1):
        stocks[index][style] = position


def ranked_sectors(facts, day, excluded):
    """Each sector's securities, best first."""
    styles = facts.styles("RUSSELL1000", facts.market.calendar[day + 1])
    stocks = eligible_stocks(facts, day, excluded, styles, with_partnerships=False)
    if facts.market.calendar[day + 3] >= date(2015, 1, 1):
        stocks = [stock for stock in stocks if is_liquid(facts.market, stock.security_id, day)]
    for stock in stocks:
        stock.update(factors(facts, stock, day))
    for style in STYLES:
        rank_by_style(stocks, style)

    def score(stock):
        style = styles.get(stock.security_id)
        return stock[style] if style in STYLES else min(stock.growth, stock.value)

    sectors = defaultdict(list)
    for stock in sorted(stocks, key=lambda stock: (score(stock), last_tie_breaks(stock))):
        if sector_code(stock):
            sectors[sector_code(stock)].append(stock.security_id)
    return sectors


def quintile_weights(ranked):
    kept = ranked[: max(1, len(ranked) * 3 // 4)]
    quintiles = {security: -(-5 * rank // len(kept)) for rank, security in enumerate(kept, 1)}
    sizes = Counter(quintiles.values())
    parts = sum(6 - quintile for quintile in sizes)
    return {security: (6 - q) / parts / sizes[q] for security, q in quintiles.items()}


def select(facts, strategy=SHIPPED):
    market, portfolios = facts.market, defaultdict(list)
    for year, month in months_of(market, (3, 6, 9, 12)):
        day = market.calendar.on_or_before(month_end(year, month))
        if day > market.last_day or not has_history(market, day, 12):
            continue
        effective_date = market.calendar[day + 3]
        if not strategy.has_review(effective_date):
            continue
        for code, ranked in ranked_sectors(facts, day, strategy.excluded(effective_date)).items():
            if f"STRQ{code}" in portfolios or len(ranked) >= 5:
                weights = quintile_weights(ranked)
                review = Review(day, day + 3, weights, reserves=ranked[len(weights) :])
                portfolios[f"STRQ{code}"].append(review)
    return portfolios


def additional(one_off):
    """One that comes on time may be an unexpected increase, which the rulebook keeps ordinary."""
    return 1 if one_off.is_early else 0


def levels(facts, portfolios, strategy=SHIPPED):
    market, cad, series = facts.market, DailyRate(facts.fx_rates["CAD"], "per_usd"), {}
    parts = special_parts(market, additional)
    for portfolio, reviews in portfolios.items():
        code = portfolio.removeprefix("STRQ")
        tickers = [(portfolio, f"STQ{code}CD"), (f"{portfolio}TR", f"STQ{code}CDT")]
        for dividend_share, (in_usd, in_cad) in enumerate(tickers):
            usd = Portfolio(market, "strataquant", strategy, parts).levels(reviews, dividend_share)
            converted = {day: level * cad.on(market.calendar[day]) for day, level in usd.items()}
            series[in_usd] = published(market, usd, 1000, BASE_DATE)
            series[in_cad] = published(market, converted, 1000, BASE_DATE)
    return series
