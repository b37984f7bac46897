"""Five stocks, and baskets that are compared with each other and with official levels."""

import random
from datetime import date, timedelta

from support import write_inputs

DAYS = [day for n in range(460) if (day := date(2019, 1, 7) + timedelta(n)).weekday() < 5]
SPLIT_DAY = date(2019, 9, 2)
# As held from the first day. A2 is A's second class. B splits two for one.
SHARES = {"OWN": {"A": 30, "B": 10, "C": 50}, "PEER": {"A2": 10, "C": 20}, "THIN": {"C": 1}}
SECTORS = {"A": "Energy", "A2": "Energy", "B": "Utilities", "C": "Materials"}
FIRST, SECOND = date(2019, 4, 15), date(2020, 1, 15)
# By review. D has no sector, and A2 no volume.
WEIGHTS = {
    "SWAP": {
        FIRST: {"A": 0.4, "C": 0.4, "D": 0.2},
        SECOND: {"A": 0.5, "A2": 0.1, "B": 0.3, "D": 0.1},
    },
    "FLIP": {FIRST: {"A": 1.3, "C": -0.3}, SECOND: {"A": -0.4, "B": 1.4}},
    "MUTE": {DAYS[0]: {"A2": 1}, SECOND: {"A2": 1}},
    "HEDGE": {DAYS[-2]: {"A": 1.2, "C": -0.5}},
    "FUND": {DAYS[0]: {"A": 1}},
    "LOST": {DAYS[0]: {"A": 1}},
}
# The days on which D has no close.
GAP = [day for day in DAYS if date(2020, 1, 6) <= day <= date(2020, 1, 17)]


def _walk(seed, start):
    draws, values = random.Random(seed), [start]
    for _ in DAYS[1:]:
        values.append(round(values[-1] * draws.uniform(0.98, 1.021), 4))
    return dict(zip(DAYS, values, strict=True))


CLOSES = {stock: _walk(stock, 50) for stock in [*SECTORS, "D"]}
CLOSES["B"] = {day: close / (1 + (day >= SPLIT_DAY)) for day, close in CLOSES["B"].items()}
CLOSES["D"] |= dict.fromkeys(GAP, CLOSES["D"][date(2020, 1, 3)])
VOLUMES = {
    s: _walk(f"{s} traded", n) for s, n in {"A": 9000, "B": 8000, "C": 700, "D": 400}.items()
}
FRIDAYS = {day: level for day, level in _walk("index", 300).items() if day.weekday() == 4}
# GAPPY is dated on Saturdays, starts with a zero for no level, and lacks most of 2019.
OFFICIAL = [("WEEKLY", *row) for row in FRIDAYS.items()] + [("GAPPY", DAYS[0], 0)]
OFFICIAL += [
    ("GAPPY", day + timedelta(1), level)
    for day, level in FRIDAYS.items()
    if not date(2019, 3, 1) < day < date(2020, 2, 1)
]
SPX = {name: _walk(name, 100) for name in ("SPX_PR", "SPX_TR", "SPX_TR_EUR", "WEEKLY_TR")}
OFFICIAL += [(name, *row) for name in SPX for row in SPX[name].items()]
BILLS = _walk("bills", 2)
EURO = _walk("euro", 0.9)


def _table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)])


def write_market(folder):
    write_inputs(
        folder,
        prices=_table(
            "id,date,close,volume",
            (
                (s, day, close, VOLUMES[s][day] if s in VOLUMES else "")
                for s in CLOSES
                for day, close in CLOSES[s].items()
                if s != "D" or day not in GAP
            ),
        ),
        securities=_table("id,company_id,sector", ((s, s[0], SECTORS[s]) for s in SECTORS)),
        baskets=_table(
            "basket,date,id,shares,weight",
            [(name, DAYS[0], *held, "") for name in SHARES for held in SHARES[name].items()]
            + [
                (name, day, stock, "", weight)
                for name, reviews in WEIGHTS.items()
                for day in reviews
                for stock, weight in reviews[day].items()
            ],
        ),
        basket_settings="""
            basket,benchmark,currencies,withholding_rate
            OWN,PEER_TR,EUR,
            PEER,WEEKLY,,
            THIN,GAPPY,,
            HEDGE,PEER,,
            SWAP,OWN,EUR,0.3
            FLIP,SWAP,,0.3
            MUTE,SWAP,,
            FUND,SPX,EUR,0.3
            LOST,NOBODY,,""",
        official_levels=_table("index_id,date,level", OFFICIAL),
        rates=_table("rate_id,date,rate", (("DTB3", *row) for row in BILLS.items())),
        fx_rates=_table("currency,date,rate", (("EUR", *row) for row in EURO.items())),
        corporate_actions=f"""
            id,ex_date,action,amount,ratio
            B,2019-03-01,dividend,5,
            B,2019-06-03,dividend,1,
            B,{SPLIT_DAY},split,,2
            B,2019-12-02,dividend,0.4,
            C,2019-12-02,special_dividend,0.7,""",
        shares="""
            id,as_of_date,available_date,shares
            A,2018-12-31,2019-01-20,1000
            A2,2018-12-31,2019-01-20,500
            B,2018-12-31,2019-01-20,3000
            B,2020-03-31,2020-05-01,9000
            C,2018-12-31,2019-01-20,100
            D,2018-12-31,2019-01-20,1""",
        fundamentals="""
            company_id,period_end,period_type,available_date,net_income,equity
            A,2018-12-31,Q,2019-02-01,7777,
            A,2019-03-31,Q,2019-05-01,1000,
            A,2019-06-30,Q,2019-08-01,1100,
            A,2019-09-30,Q,2019-11-01,1200,
            A,2019-09-30,Q,2020-02-01,1300,30000
            A,2019-12-31,Q,2020-02-01,1400,
            A,2020-03-31,Q,2020-05-01,9999,9999
            B,2018-12-31,Q,2020-02-01,50,
            B,2019-03-31,Q,2020-02-01,50,
            B,2019-06-30,Q,2020-02-01,50,
            B,2019-09-30,Q,2020-02-01,50,
            B,2019-12-31,A,2020-02-01,-600,80000""",
    )
    (folder / "market.yml").write_text("calendar: weekdays\ncapacity_days: 40\n")
    (folder / "indices").mkdir()
    (folder / "indices/fee.yml").write_text(
        "{id: FEE, underlying: SWAP_TR_EUR, decrement: 5%, benchmark: PEER}"
    )
    return folder
