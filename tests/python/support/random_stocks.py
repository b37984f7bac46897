"""A seeded random market of three years, with every input that a definition can read."""

import csv
from collections import defaultdict
from datetime import date, timedelta
from random import Random

from reference.days import Calendar, month_end

# It starts in mid-month, ends in the middle of a review, and holds a third Friday that was closed.
FIRST, LAST = date(2016, 11, 14), date(2020, 3, 17)
DATES = [when for when in Calendar(FIRST, LAST).dates if when <= LAST]
LATEST_LISTING = 450
# Where a test cuts the inputs: after the last listing and the last `start`, which need prices.
CUT = date(2019, 3, 12)
SECTORS = ["Energy", "Financials", "Health Care", "Industrials", "Materials", "Utilities"]
REGIONS = ["north", "south", "east", "west", "NO"]
ODD_IDS = ["ON", "NO", "1e5", "001690"]
COLUMNS = {
    "prices": "security_id trade_date close volume",
    "corporate_actions": "security_id ex_date action_type amount ratio other_security_id",
    "securities": (
        "security_id valid_from valid_to company_id security_type sector exchange is_reit"
    ),
    "shares": "security_id as_of_date available_date shares_outstanding float_factor",
    "fundamentals": (
        "company_id period_end period_type available_date sales net_income equity "
        "operating_cash_flow capex total_assets employees"
    ),
    "security_metrics": "security_id as_of_date metric value",
    "classifications": "scheme security_id valid_from valid_to value",
    "universe_members": "universe_id security_id valid_from valid_to",
    "rates": "rate_id rate_date rate_pct",
    "fx_rates": "currency rate_date per_usd",
    "official_levels": "index_id trade_date level",
    "baskets": "basket_id weight_date effective_date security_id weight side",
    "basket_settings": "basket_id policy base_value withholding_rate",
    "committee_decisions": "strategy_id effective_date security_id decision valid_to",
}
KNOWN_FROM = {
    "prices": "trade_date",
    "corporate_actions": "ex_date",
    "securities": "valid_from",
    "shares": "available_date",
    "fundamentals": "available_date",
    "security_metrics": "as_of_date",
    "classifications": "valid_from",
    "universe_members": "valid_from",
    "rates": "rate_date",
    "fx_rates": "rate_date",
    "official_levels": "trade_date",
    "baskets": "weight_date",
    "committee_decisions": "effective_date",
}


class RandomStocks:
    def __init__(self, seed, count=56):
        self.random, self.tables = Random(f"stocks-{seed}"), defaultdict(list)
        self.securities = ODD_IDS + [f"S{number:02}" for number in range(count - len(ODD_IDS))]
        self.random.shuffle(self.securities)
        self.first_day, self.last_day = {}, {}
        for position, security in enumerate(self.securities):
            is_late, leaves = position % 7 == 3, position % 8 == 5
            self.first_day[security] = self.random.randint(1, LATEST_LISTING) if is_late else 0
            self.last_day[security] = self.random.randint(460, 800) if leaves else len(DATES) - 1
            is_second_class = position % 9 == 8
            company = f"C{self.securities[position - is_second_class]}"
            self.describe(security, company, is_second_class)
            self.trade(security, has_share_counts=position % 11 != 6)
            self.rate(security)
            if not is_second_class:
                self.report(company)
        self.add_rates()

    def chance(self, probability):
        return self.random.random() < probability

    def add(self, table, **row):
        self.tables[table].append(row)

    def spans(self, changes):
        """Intervals that follow on each other and cover all time."""
        edges = sorted(self.random.sample(DATES[1:], changes))
        pairs = zip([None, *edges], [*edges, None], strict=True)
        return [{"valid_from": start, "valid_to": end} for start, end in pairs]

    def describe(self, security, company, is_second_class):
        choice = self.random.choice
        profile = {
            "security_id": security,
            "company_id": company,
            "security_type": choice(["common"] * 3 + ["preferred" if is_second_class else "adr"]),
            "exchange": choice(["NYSE", "NYSE", "NASDAQ", "NASDAQ", "IEX", None]),
            "is_reit": choice([True, False, False, False, None]),
        }
        for span in self.spans(choice([0, 0, 0, 1])):
            self.add("securities", **profile, **span, sector=choice([*SECTORS * 2, None]))
        for span in self.spans(choice([0, 1, 2])):
            if self.chance(0.9):
                region = {"scheme": "region", "value": choice(REGIONS)}
                self.add("classifications", security_id=security, **region, **span)
        for span in self.spans(choice([0, 1, 2, 3])):
            if self.chance(0.75):
                self.add("universe_members", universe_id="BROAD", security_id=security, **span)
        if self.chance(0.4):
            joins = DATES[self.random.choice([200, 200, 200, 400])]
            self.add("universe_members", universe_id="LATE", security_id=security, valid_from=joins)

    def trade(self, security, has_share_counts):
        random, first, last = self.random, self.first_day[security], self.last_day[security]
        price, shares = random.uniform(15, 200), 10 ** random.uniform(6.5, 8)
        volatility, turnover = random.uniform(0.006, 0.03), 10 ** random.uniform(5.5, 7.5)
        gap_rate = random.choice([0, 0, 0, 0.01, 0.03, 0.09])
        dividend = random.choice([0, 1, 1, 1]) * price * random.uniform(0.002, 0.01)
        pays_in, payday, silent_until = random.randrange(3), random.randint(1, 15), 0
        float_factor = random.choice([None, 1, 0, *(random.uniform(0.2, 1) for _ in range(20))])
        unpaid_year, day_of_month = random.choice([None] * 6 + [2017, 2018]), 0

        def file(day, action_type, **terms):
            action = {"security_id": security, "ex_date": DATES[day], "action_type": action_type}
            self.add("corporate_actions", **action, **terms)

        for day in range(first, last + 1):
            when, before = DATES[day], DATES[max(first, day - 1)]
            day_of_month = day_of_month + 1 if when.month == before.month else 1
            if when.year != before.year:
                dividend *= random.choice([1, 1.05, 1.1, 1.2, 0.8])
            if day > max(first, silent_until):
                if self.chance(0.0008):
                    ratio = random.choice([2, 3, 1.5]) if price > 30 else 0.25
                    file(day, "split", ratio=ratio)
                    price, shares, dividend = price / ratio, shares * ratio, dividend / ratio
                elif self.chance(0.0006):
                    amount = round(price * random.uniform(0.03, 0.15), 2)
                    file(day, random.choice(["special_dividend", "spin_off"]), amount=amount)
                    price -= amount
                elif self.chance(0.0008) and day + 30 < last:
                    silent_until = day + random.randint(3, 25)
                    pause = random.choice(
                        [(), ("halt", "resume"), ("bankruptcy", "bankruptcy_exit")]
                    )
                    for filed_on, action_type in zip((day, silent_until), pause, strict=False):
                        file(filed_on, action_type)
            is_payday = when.month % 3 == pays_in and day_of_month == payday and day > first
            if is_payday and when.year != unpaid_year and 0 < dividend < 0.05 * price:
                file(day, "dividend", amount=dividend)
                price -= dividend
            price *= random.lognormvariate(0.0003, volatility)
            if day == first or not (day < silent_until or self.chance(gap_rate)):
                volume = round(turnover / price * random.lognormvariate(0, 0.6))
                close = {"close": round(price, 2), "volume": volume * self.chance(0.98)}
                self.add("prices", security_id=security, trade_date=when, **close)
            if has_share_counts and (day == first or self.chance(0.01)):
                shares *= random.uniform(0.95, 1.08)
                self.add(
                    "shares",
                    security_id=security,
                    as_of_date=when - timedelta(day == first),
                    available_date=when + timedelta(0 if day == first else random.randint(1, 40)),
                    shares_outstanding=round(shares),
                    float_factor=float_factor,
                )
        if last < len(DATES) - 1 and self.chance(0.85):  # the others just stop
            amount = random.choice([None, round(price * random.uniform(0.3, 1.3), 2)])
            file(last + 1, random.choice(["delisting", "merger"]), amount=amount)

    def rate(self, security):
        """`esg_score` is full of ties, and `signal` may be zero or negative."""
        draws = {
            "esg_score": lambda: self.random.randint(1, 8) * 10,
            "signal": lambda: self.random.choice([0, *[round(self.random.gauss(1, 1), 3)] * 9]),
        }
        for metric, draw in draws.items():
            dates = self.random.sample(DATES, self.random.choice([0, 1, 3, 6]))
            for when in [FIRST - timedelta(20)] * self.chance(0.8) + dates:
                figure = {"metric": metric, "value": draw() if self.chance(0.95) else None}
                self.add("security_metrics", security_id=security, as_of_date=when, **figure)

    def report(self, company):
        size = 10 ** self.random.uniform(8, 9.5)
        for year in range(self.random.choice([2015, 2015, 2015, 2017]), 2020):
            self.add(
                "fundamentals",
                company_id=company,
                period_end=month_end(year, 12),
                period_type="A",
                available_date=month_end(year, 12) + timedelta(self.random.randint(30, 80)),
                sales=round(size * self.random.uniform(0.8, 1.2)),
                net_income=round(size * self.random.gauss(0.08, 0.07)),
                equity=round(size * self.random.uniform(-0.05, 1)),
            )

    def add_rates(self):
        """One of each kind starts late, and all have gaps."""
        for rate_id, first in (("OBFR", 0), ("TBILL_3M", 300)):
            for when in DATES[first:]:
                if self.chance(0.9):
                    rate = round(self.random.uniform(-0.5, 4), 2)
                    self.add("rates", rate_id=rate_id, rate_date=when, rate_pct=rate)
        for currency, first in (("EUR", 0), ("CAD", 330)):
            per_usd = self.random.uniform(0.8, 1.4)
            for when in DATES[first:]:
                per_usd *= self.random.lognormvariate(0, 0.004)
                if self.chance(0.9):
                    self.add("fx_rates", currency=currency, rate_date=when, per_usd=per_usd)
        for day, when in enumerate(DATES):
            self.add("official_levels", index_id="SPX", trade_date=when, level=2000 + day)


def known_by(tables, evening):
    """The tables as they stood on that evening, when a list's next changes are announced."""
    cut = dict(tables)
    for table, column in KNOWN_FROM.items():
        when = DATES[DATES.index(evening) + 1] if table == "universe_members" else evening
        rows = [row for row in tables[table] if (row.get(column) or date.min) <= when]
        cut[table] = [
            row | {"valid_to": None} if (row.get("valid_to") or date.min) > when else row
            for row in rows
        ]
    return cut


def write_tables(folder, tables):
    folder.mkdir(parents=True, exist_ok=True)
    for table, rows in tables.items():
        with (folder / f"{table}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, COLUMNS[table].split())
            writer.writeheader()
            writer.writerows(rows)
