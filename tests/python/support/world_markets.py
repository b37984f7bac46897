"""The random markets, spread over several exchanges and currencies.

A market is drawn in one unit of account, and then each security's closes and amounts are written
in its own currency at a fixed rate. The rates in `fx_rates` wander from those, except the pegged.
"""

from collections import defaultdict
from datetime import date, timedelta
from random import Random

from reference.currencies import HUNDREDTHS, whole
from reference.days import FRIDAY, weekdays
from support import random_markets
from support.random_markets import FIRST, LAST, RandomMarket

NEW_YEAR = date(2019, 1, 1)  # a weekday without any close
HOLIDAYS = {
    "NYSE": {"2018-11-22", "2018-12-05", "2018-12-25", "2019-01-01", "2019-01-21"},
    "LSE": {"2018-12-25", "2018-12-26", "2019-01-01"},
    "XETRA": {"2018-12-24", "2018-12-25", "2018-12-26", "2018-12-31", "2019-01-01"},
    "TSE": {"2018-11-23", "2018-12-24", "2018-12-31", "2019-01-01", "2019-01-02", "2019-01-03"},
}
FLOATING = {"NYSE": ["USD"], "LSE": ["GBX", "GBp", "GBP", "USD"], "XETRA": ["EUR"], "TSE": ["JPY"]}
PER_USD = {"USD": 1, "GBP": 0.78, "EUR": 0.88, "JPY": 113, "CAD": 1.31}
# Here these are pegged to the market's currency, at so many to one.
PEGS = {"DKK": 7.46, "ZAR": 16, "ILS": 4.2}
PEGGED = {"NYSE": ["DKK"], "LSE": ["ZAc", "ZAR", "DKK"], "XETRA": ["ILA", "ILS"], "TSE": ["ILA"]}
FIRST_CAD_RATE = date(2018, 12, 3)  # no stock is quoted in it; its series start late
WITHHOLDING = {"US": 0.3, "DE": 0.26375, "JP": 0.15315, "GB": 0}
DOMICILES = [*WITHHOLDING, "CH", None]
COLUMNS = random_markets.COLUMNS | {
    "prices": random_markets.COLUMNS["prices"] + " currency",
    "basket_settings": random_markets.COLUMNS["basket_settings"] + " currencies",
    "securities": "security_id valid_from valid_to exchange currency domicile",
    "fx_rates": "currency rate_date per_usd",
    "withholding_rates": "domicile rate",
}


def is_open(exchange, when):
    return when.isoformat() not in HOLIDAYS[exchange]


class WorldMarket(RandomMarket):
    """A random market whose securities have no close on their own exchange's holidays."""

    def __init__(self, prefix, seed, dates, is_flat=False):
        self.exchange = {}
        super().__init__(prefix, seed, dates, defaultdict(list), is_flat)

    def create(self, price, lists_on):
        if self.dates[lists_on : lists_on + 1] == [NEW_YEAR]:
            lists_on += 1
        security = super().create(price, lists_on)
        when = self.dates[min(lists_on, len(self.dates) - 1)]
        self.exchange[security] = self.random.choice([e for e in HOLIDAYS if is_open(e, when)])
        return security

    def pick(self, rate):
        """A flat market's price must fall on the day of a dividend, so it spares the holidays."""
        today = self.dates[self.day]
        subjects = super().pick(rate)
        return [s for s in subjects if not self.is_flat or is_open(self.exchange[s], today)]

    def trade(self):
        prices = self.tables["prices"]
        earlier = len(prices)
        super().trade()
        prices[earlier:] = [r for r in prices[earlier:] if is_open(self.exchange[r[0]], r[1])]


class Quotation:
    """Writes a market's tables in the currencies that `quotes` offers for each exchange."""

    def __init__(self, market, seed, currency, quotes, changes=True):
        self.market, self.currency = market, currency
        self.random = Random(f"{seed}-{market.prefix}-quotes")
        self.tables, self.closes = defaultdict(list), defaultdict(list)
        self.currencies, self.changes_on, self.is_described = {}, {}, {}
        # A Thursday follows a trading day, so no action is filed before it and applied on it.
        thursdays = [when for when in market.dates[1:] if when.weekday() == FRIDAY - 1]
        for security, exchange in market.exchange.items():
            offered = quotes[exchange]
            # Twins must draw alike, however many currencies they have to choose from.
            pair = [offered[int(self.random.random() * len(offered))] for _ in range(2)]
            may_change = market.lists_on[security] == 0 and self.random.random() < 0.4
            self.changes_on[security] = self.random.choice(thursdays) if may_change else date.max
            self.currencies[security] = pair if changes else [pair[0]] * 2
            self.describe(security, exchange)
        self.quote_closes()
        for security, when, kind, amount, *terms in market.tables["corporate_actions"]:
            row = security, when, kind, self.amount(security, when, amount), *terms
            self.tables["corporate_actions"].append(row)
        for basket, when, security, *decision, price, end in market.tables["committee_decisions"]:
            row = basket, when, security, *decision, self.amount(security, when, price), end
            self.tables["committee_decisions"].append(row)
        self.tables["baskets"] = market.tables["baskets"]
        other = "EUR" if currency == "USD" else "USD"
        for row in market.tables["basket_settings"]:
            choices = [other, f"JPY {other}"] if "_WIDE_" in row[0] else [None, other, "CAD"]
            self.tables["basket_settings"].append((*row, self.random.choice(choices)))

    def describe(self, security, exchange):
        """The currency is in `securities`, or in `prices`, or in both with `prices` deciding."""
        source = self.random.choice(["securities", "securities", "prices", "both", "no row"])
        self.is_described[security] = source == "securities"
        change = self.changes_on[security]
        spans = [(None, None)] if change == date.max else [(None, change), (change, None)]
        for span, currency in zip(spans, self.currencies[security], strict=False):
            stated = {"securities": currency, "both": whole(currency)}.get(source)
            row = security, *span, exchange, stated, self.random.choice(DOMICILES)
            if source != "no row":
                self.tables["securities"].append(row)

    def quote_closes(self):
        for security, when, close in self.market.tables["prices"]:
            currency = self.currencies[security][when >= self.changes_on[security]]
            stated = None if self.is_described[security] or currency == self.currency else currency
            self.tables["prices"].append((security, when, close * self.scale(currency), stated))
            if close:
                self.closes[security].append((when, currency))

    def scale(self, currency):
        """Its units for one unit of account, which is a dollar at the start."""
        pegged = PEGS.get(whole(currency))
        rate = pegged * PER_USD[self.currency] if pegged else PER_USD[whole(currency)]
        return rate * (100 if currency in HUNDREDTHS else 1)

    def amount(self, security, ex_date, amount):
        """In the currency of the last close before the ex-date."""
        earlier = [currency for when, currency in self.closes[security] if when < ex_date]
        return amount and amount * self.scale(
            earlier[-1] if earlier else self.currencies[security][0]
        )


def fx_rates(seed, currency):
    """Random walks with days missing, and now and then a fixing at the weekend."""
    random, start, fixings = Random(f"{seed}-rates"), FIRST - timedelta(3), defaultdict(dict)
    for code, rate in PER_USD.items():
        for when in (start + timedelta(n) for n in range((LAST - start).days + 1)):
            rate *= random.lognormvariate(0, 0.01)
            is_fixed = random.random() < (0.85 if when.weekday() <= FRIDAY else 0.1)
            if (is_fixed or when == start) and (code != "CAD" or when >= FIRST_CAD_RATE):
                fixings[code][when] = 1 if code == "USD" else rate
    for code, peg in PEGS.items():
        fixings[code] = {when: peg * rate for when, rate in fixings[currency].items()}
    del fixings["USD"]
    return [(code, *fixing) for code, series in fixings.items() for fixing in series.items()]


def renamed(rows, prefix, twin):
    def rename(cell):
        return cell.replace(prefix, twin, 1) if isinstance(cell, str) else cell

    return [tuple(map(rename, row)) for row in rows]


def write_world(folder, seed, currency, calendar="weekdays", count=16):
    """Writes the inputs, less the baskets that must stop a build, and returns their result.

    M0...             currencies float, and the markets are the same whatever `currency` is
    FLAT0...          theoretical prices, in pegged currencies
    HOME0... PEG0...  twins: one all in the market's currency, the other in pegged ones
    """
    dates = [when for when in weekdays(FIRST, LAST) if calendar == "weekdays" or when != NEW_YEAR]
    tables = defaultdict(list)

    def add(market, quotes, twin=None):
        quotation = Quotation(market, seed, currency, quotes, changes=twin is None)
        for table, rows in quotation.tables.items():
            tables[table] += renamed(rows, market.prefix, twin) if twin else rows

    for number in range(count):
        add(WorldMarket(f"M{number}", seed, dates), FLOATING)
    for number in range(2):
        add(WorldMarket(f"FLAT{number}", seed, dates, is_flat=True), PEGGED)
        twins = WorldMarket(f"TWIN{number}", seed, dates)
        add(twins, {exchange: [currency] for exchange in HOLIDAYS}, f"HOME{number}")
        add(twins, PEGGED, f"PEG{number}")
    if calendar == "weekdays":  # these must be set aside
        fridays = [row for row in tables["prices"] if row[1].weekday() == FRIDAY]
        tables["prices"] += [(s, when + timedelta(1), 1, c) for s, when, _, c in fridays[::500]]
    tables["fx_rates"] = fx_rates(seed, currency)
    tables["withholding_rates"] = WITHHOLDING.items()

    folder.mkdir(parents=True, exist_ok=True)
    (folder / "market.yml").write_text(f"calendar: {calendar}\ncurrency: {currency}\n")
    return random_markets.write_calculable(folder, tables, COLUMNS)
