"""Forty stocks on which four rulebooks run. They move through 2019, for their betas, and then stand
at 100 until something happens to them, so that each level can be worked out by hand."""

from datetime import date

import exchange_calendars
import numpy as np

from support import write_inputs

STOCKS = [f"S{number:02}" for number in range(40)]
SESSIONS = exchange_calendars.get_calendar("XNYS").sessions_in_range("2018-12-03", "2020-03-06")
DAYS = [day.date() for day in SESSIONS]
STILL_FROM = date(2019, 12, 20)
PARTNERSHIP, UNTYPED = "S20", "S19"
# Each pays 1 a quarter through 2019. Then: its next ex-date, the amount, and its later closes.
PAYERS = {
    "S10": ("2020-01-14", 8, 92),  # 33 days after the last: an extra payment
    "S11": ("2020-03-03", 8, 92),  # 82 days after: in the place of the usual one
    "S12": ("2020-01-22", 11, 100),  # the close does not fall: probably false
}
LAST_CLOSES = {"S01": date(2020, 1, 27), "S30": date(2020, 2, 19)}
EVENTS = [
    "S01,2020-01-28,delisting,0",
    # It is DQM's best stock, and leaves between the weight date and the effective date.
    "S30,2020-02-20,delisting,",
    # Market Neutral's best stock. It gains 10% and is then halted through two reviews.
    "S00,2020-02-05,halt,",
    "S00,2020-02-18,resume,",
]
OVERRIDES = {
    "strataquant": {"history_start": "2020-01-06"},
    "dqm": {"min_candidates": 3, "selected_count": 3},
    "hedged_dividend": {
        "history_months": 12,
        "min_candidates": 1,
        "dividend_years": 1,
        "sector_cap": 1,
        "long_count": 3,
    },
    "market_neutral": {
        "history_start": "2020-01-24",
        "warm_up_reviews": 0,
        "min_candidates": 10,
        "names_per_side": 5,
        "stock_cap": 0.25,
        "sector_limit": 1,
        "industry_limit": 0.25,
        "beta_limit": 10,
    },
}
# Strategy: (what it is based on, the parameter that differs, its value)
VARIANTS = {
    "terms": ("market_neutral", "leaver_price", "terms"),
    "capped": ("market_neutral", "stock_cap", 0.21),
    "filed": ("strataquant", "special_payments", "filed"),
}


def closes(number, stock):
    market = np.random.default_rng(0).normal(0, 0.01, len(DAYS))
    moves = market + np.random.default_rng(number + 1).normal(0, 0.01, len(DAYS))
    for day, move in zip(DAYS, moves, strict=True):
        close = 100 if day >= STILL_FROM else round(100 * (1 + move), 4)
        if stock in PAYERS and str(day) >= PAYERS[stock][0]:
            close = PAYERS[stock][2]
        if stock == "S00" and day >= date(2020, 2, 4):
            close = 110
        if day <= LAST_CLOSES.get(stock, date.max):
            yield f"{stock},{day},{close},1000000"


def industry(number):
    """The halted stock shares its industry with the seventh best, and nothing else does."""
    return "Steel" if number in (0, 6) else f"Industry {number}"


def scores():
    """Market Neutral ranks by id. From the halt on, the seventh best is the best that trades."""
    for day in (day for day in DAYS if day.weekday() == 3 and day.year == 2020):
        for number, stock in enumerate(STOCKS):
            score = 1 if number == 6 and day > date(2020, 2, 5) else -number
            for strategy in ("market_neutral", "terms", "capped"):
                yield f"{strategy},{day},{stock},{score}"
    for place, stock in enumerate([PARTNERSHIP, "S30", "S31", "S32", "S33", "S34"]):
        yield f"dqm,2020-02-12,{stock},{-place}"


def write_ruled_market(folder):
    def table(header, *rows):
        return "\n".join([header, *(row for part in rows for row in part)])

    quarters = ["2019-03-14", "2019-06-13", "2019-09-12", "2019-12-12"]
    holders = {"STRQMT": "2020-01-06", "FILED_STRQMT": "2020-01-06"}
    holders["hedged_dividend_long"] = "2019-12-31"
    held = [*PAYERS, "S13"]
    return write_inputs(
        folder,
        prices=table("security_id,trade_date,close,volume", *map(closes, range(40), STOCKS)),
        securities=table(
            "security_id,exchange,domicile,sector,industry,is_mlp,security_type,accounting_standard",
            (
                f"{stock},NYSE,US,Materials,{industry(number)},{stock == PARTNERSHIP},"
                + ("," if stock == UNTYPED else "common,us_gaap")
                for number, stock in enumerate(STOCKS)
            ),
        ),
        shares=table(
            "security_id,as_of_date,shares_outstanding,available_date",
            (f"{s},2018-11-01,{10**8 + 1000 * n},2018-11-02" for n, s in enumerate(STOCKS)),
        ),
        fundamentals=table(
            "company_id,period_end,period_type,available_date,revenue",
            (f"{s},2018-09-30,annual,2018-11-15,{10**9 + n}" for n, s in enumerate(STOCKS)),
        ),
        corporate_actions=table(
            "security_id,ex_date,action_type,amount",
            (f"{stock},{day},dividend,1" for stock in PAYERS for day in quarters),
            (f"{stock},{day},dividend,{paid}" for stock, (day, paid, _) in PAYERS.items()),
            EVENTS,
        ),
        rates=table(
            "rate_id,rate_date,rate_pct",
            (f"{rate},{day},0" for rate in ("OBFR", "TBILL_3M") for day in DAYS),
        ),
        model_scores=table("strategy_id,as_of_date,security_id,score", scores()),
        strategy_overrides=table(
            "strategy_id,based_on,parameter,value",
            (f"{name},,{k},{v}" for name, own in OVERRIDES.items() for k, v in own.items()),
            (",".join(map(str, [name, *row])) for name, row in VARIANTS.items()),
        ),
        fixed_reviews=table(
            "portfolio_id,effective_date,security_id,weight",
            (f"{name},{day},{stock},0.25" for name, day in holders.items() for stock in held),
        ),
        baskets=table(
            "basket_id,effective_date,security_id,weight",
            (f"PAID,2020-01-06,{stock},0.25" for stock in held),
            (f"LEFT,2020-01-06,{stock},0.5" for stock in ("S01", "S02")),
        ),
        basket_settings="basket_id,policy\nPAID,strataquant\nLEFT,market_neutral",
    )
