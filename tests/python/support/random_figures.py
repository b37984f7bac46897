"""What formulas read, added to the market of random_stocks.py without changing its draws."""

from datetime import timedelta
from random import Random

from reference.days import month_end
from reference.inputs import grouped
from support.random_stocks import DATES

FLOWS = ("sales", "net_income", "operating_cash_flow", "capex")
BALANCES = ("equity", "total_assets", "employees")


def earlier_years(random, first):
    for year in range(random.choice([2006, 2006, 2006, 2012, 2015]), first["period_end"].year):
        end = month_end(year, 12)
        dates = {"period_end": end, "available_date": end + timedelta(random.randint(30, 80))}
        figures = ("sales", "net_income", "equity")
        yield first | dates | {f: round(first[f] * random.uniform(0.6, 1.2)) for f in figures}


def quarters_of(random, year):
    """Their flows sum to the year's, and the last comes out with it."""
    parts = [random.uniform(0.7, 1.3) for _ in range(4)]
    for number, part in enumerate(parts, 1):
        quarter = year | {"period_type": "Q"} | {f: year[f] * part / sum(parts) for f in FLOWS}
        if number < 4:
            end = month_end(year["period_end"].year, 3 * number)
            quarter |= {
                "period_end": end,
                "available_date": end + timedelta(random.randint(25, 45)),
            }
            quarter |= {b: round(year[b] * random.uniform(0.9, 1.1)) for b in BALANCES}
        yield quarter


def reports_from(random, years):
    """The annual reports with a longer past, more items, quarters, restatements and gaps."""
    first_quarters = random.choice([2006, 2006, 2016, 2020, 2020])
    last_year, capex_sign = random.choice([2016, *[2019] * 15]), random.choice([1, -1])
    earlier = earlier_years(random, years[0]) if years[0]["period_end"].year == 2015 else []
    for year in [*earlier, *years]:
        if year["period_end"].year > last_year:
            break
        year = year | {
            "operating_cash_flow": round(year["sales"] * random.gauss(0.12, 0.08)),
            "capex": round(year["sales"] * random.uniform(0.01, 0.1)) * capex_sign,
            "total_assets": round(year["sales"] * random.uniform(1.3, 3)),
            "employees": random.randint(100, 9000),
        }
        reports = [year]
        if year["period_end"].year >= first_quarters:
            reports += quarters_of(random, year)
        if random.random() < 0.15:
            later = {"available_date": year["available_date"] + timedelta(random.randint(5, 150))}
            reports.append(year | later | {f: round(year[f] * 0.9) for f in ("sales", "equity")})
        for report in reports:
            if random.random() < 0.98:
                yield report | {f: None for f in FLOWS + BALANCES if random.random() < 0.015}


def add_figures(stocks, seed):
    random = Random(f"figures-{seed}")
    companies = grouped(stocks.tables["fundamentals"], "company_id").values()
    stocks.tables["fundamentals"] = [r for years in companies for r in reports_from(random, years)]
    # `employees` is a column of the reports too, which the metric must hide.
    metrics = {"forward_eps": (-1, 12), "employees": (10, 500)}
    for security in stocks.securities:
        for metric, span in metrics.items():
            for when in DATES[random.randrange(20) :: random.choice([60, 120, 300])]:
                figure = {"metric": metric, "value": round(random.uniform(*span), 2)}
                stocks.add("security_metrics", security_id=security, as_of_date=when, **figure)
    # The stocks without a share count make a group of their own, which has no float cap.
    counted = {row["security_id"] for row in stocks.tables["shares"]}
    for security in stocks.securities:
        desk = random.choice("AB") if security in counted else "C"
        stocks.add("classifications", scheme="desk", security_id=security, value=desk)
    level = 1000
    for when in DATES:
        level *= random.lognormvariate(0.0003, 0.01)
        if random.random() < 0.97:
            stocks.add("official_levels", index_id="MARKET", trade_date=when, level=round(level, 2))
