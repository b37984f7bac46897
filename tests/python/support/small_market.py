"""A corner of the synthetic market on which every family runs, with definitions and currencies."""

import shutil

from support import ROOT, query, quoted, write_inputs

IS_KEPT = "right({}, 4)::int % 4 = 0"
ROWS = {
    "prices": "trade_date between '2018-01-01' and '2019-04-15'",
    "corporate_actions": "ex_date between '2018-01-03' and '2019-04-22' and coalesce("
    f"{IS_KEPT.format('other_security_id')}, true)",
    "securities": "true",
    "shares": "as_of_date between '2017-06-01' and '2019-04-15'",
    "security_metrics": "as_of_date between '2018-01-01' and '2019-04-15'",
    "universe_members": "true",
}
OVERRIDES = {
    "strataquant": {"history_start": "2019-04-03"},
    "quality_momentum": {"min_candidates": 100, "momentum_count": 100, "selected_count": 30},
    "dqm": {"min_candidates": 100, "universe_size": 100, "selected_count": 20},
    "hedged_dividend": {
        "history_months": 12,
        "min_candidates": 20,
        "dividend_years": 1,
        "long_count": 20,
        "benchmark": "TOP50",
    },
    "market_neutral": {
        "history_start": "2019-03-29",
        "warm_up_reviews": 4,
        "training_weeks": 4,
        "min_candidates": 40,
        "names_per_side": 20,
        "stock_cap": 0.06,
        "sector_limit": 0.1,
        "industry_limit": 0.1,
        "benchmark": "VQMOMTR",
    },
}
EXAMPLES = ["capped_25_50", "decrement", "esg", "low_volatility", "quality", "top_50"]
STACKED = """id: STEADY
underlying: TOP50_D5
rate: OBFR
volatility_target: {target: 8%, days: [10, 20], decay: 0.9, returns: log}
"""
OVER_TIME = {
    "FOLLOWER": """universe: {list: RUSSELL1000, as_of: effective}
select: {share: 90%}
policy: {like: standard, spin_off: hold_child}
schedule:
  {months: 6, reweight_months: 9, weights: friday before third friday, on_list_change: replace}
changes:
  - from: 2019-04-01
    reason: It is reviewed weekly.
    schedule: {every: tuesday, skip: 2019-04-02, also: 2019-04-04}
    screens: {measure: price, min: 5}""",
    "REVIEWED": """universe: {list: RUSSELL1000}
schedule: {months: 12, effective: 1 day before month end, on_list_change: review}""",
    "SHORT": """underlying: FOLLOWER_TR
exposure: -1
rate_spread: 0.1%
borrow_rate: OBFR
trading_cost: 0.2%""",
    "MIX": "blend: {SHORT: 30%, PAIR_TR: 50%, OUTSIDE: 20%}\nschedule: {weights: 2 days before}",
}
SCREENED = """id: TWICE_CUT
screens: [{measure: price, top: 50%}, {measure: market_cap, top: 20%}]
caps: {stock: 8%, group: {field: sector, max: 25%}}
weight: market_cap
currencies: [CAD]
"""
STAGED = """id: STAGED
measures:
  merit: winsorise(sales(years_ago=1) / equity, 5%) + z(beta_to(SYN0004, months=2), by=sector)
  heft: median_traded_value(days=20) + dividends(months=3)
screens: [{measure: heft, count: 150, per_group: {field: sector, max: 20}}]
score: {measures: merit}
select: {coverage: 40%, band: 5%, hold: rest}
weight: heft
neutral: sector
caps:
  by: company
  group: [{field: sector, max: 40%}, {field: exchange, max: 95%}]
  large: {above: 6%, total: 30%}
schedule: {months: [9, 12], reweight_months: 3}
"""


def write_small_market(folder, demo_warehouse):
    """A quarter of the stocks over 15 months. One in ten of those is quoted in Canadian dollars."""
    overrides = (f"{family},{k},{v}" for family, own in OVERRIDES.items() for k, v in own.items())
    write_inputs(
        folder,
        strategy_overrides="\n".join(["strategy_id,parameter,value", *overrides]),
        withholding_rates="domicile,rate\nUS,0.3",
        fixed_reviews="""portfolio_id,effective_date,security_id,weight,reason
            TWICE_CUT,2018-12-21,SYN0004,0.7,By hand
            TWICE_CUT,2018-12-21,SYN0008,0.3,""",
        baskets="""basket_id,effective_date,security_id,weight
            PAIR,2018-06-29,SYN0004,0.5
            PAIR,2018-06-29,SYN0040,0.5""",
    )
    tables = {name: f"from demo.demo_{name}" for name in ("fundamentals", "rates", "fx_rates")}
    for name, rows in ROWS.items():
        tables[name] = f"from demo.demo_{name} where {IS_KEPT.format('security_id')} and {rows}"
    tables["fundamentals"] += f" where {IS_KEPT.format('company_id')}"
    currency = "if(right(security_id, 4)::int % 40 = 0, 'CAD', 'USD') as currency"
    tables["securities"] = f"select *, {currency} {tables['securities']}"
    tables["official_levels"] = f"""select 'OUTSIDE' as index_id, trade_date, close as level
        {tables["prices"]} and security_id = 'SYN0008' and day(trade_date) <> 7"""
    for name, sql in tables.items():
        query(demo_warehouse, f"copy ({sql}) to {quoted(folder / f'{name}.parquet')}")
    (folder / "indices").mkdir()
    for name in EXAMPLES:
        shutil.copy(ROOT / f"examples/{name}.yml", folder / "indices")
    (folder / "indices/stacked.yml").write_text(STACKED)
    (folder / "indices/screened.yml").write_text(SCREENED)
    (folder / "indices/staged.yml").write_text(STAGED)
    for name, text in OVER_TIME.items():
        (folder / f"indices/{name}.yml").write_text(f"id: {name}\n{text}")
    return folder
