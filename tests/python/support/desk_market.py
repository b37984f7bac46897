"""A month of a small market with one basket per policy, and every kind of event."""

import math
from datetime import date, timedelta

from support import write_inputs

POLICIES = ["standard", "strataquant", "dqm", "hedged_dividend", "market_neutral", "price_weighted"]
ODD_BASKET = "../<i>x&y [red]?"
FORMULA_ID = "=1+1"
ODD_NAME = "@[bold]Ann's</script><script>document.title='run'</script>"
DAYS = [day for n in range(31) if (day := date(2021, 3, 1) + timedelta(n)).weekday() < 5]
# Between the second review's weight date and its effect, and the eve of several actions.
EVENING = "2021-03-16"

SECURITIES = f"""
    security_id,valid_from,valid_to,ticker,name,sector
    001690,,,NUM,-Numbered,Energy
    {FORMULA_ID},,,SUM,{ODD_NAME},Energy
    PAY,,,PAY,<r>Payer</r>,Utilities
    SPL,,,SPL,+Splitter,Industrials
    OLD1,,2021-03-11,TWICE,First user,Financials
    NEW1,2021-03-12,,TWICE,Second user,Financials
    PAR,,2021-03-10,WAS,Parent,Materials
    PAR,2021-03-10,,NOW,Parent,Materials
"""
ACTIONS = """
    security_id,ex_date,action_type,amount,ratio,other_security_id
    PAY,2021-03-03,dividend,0.5,,
    RGT,2021-03-04,rights,20,0.25,
    PAR,2021-03-08,spin_off,10,0.5,KID
    TGT,2021-03-09,merger,5,0.9,PAY
    OLD1,2021-03-11,delisting,0,,
    SPL,2021-03-17,split,,2,
    PAY,2021-03-17,dividend,0.6,,
    001690,2021-03-17,special_dividend,4,,
    BID,2021-03-17,merger,90,,
    LATE,2021-03-18,delisting,,,
    HALT,2021-03-18,halt,,,
    PAY,2021-03-19,dividend,0.2,,
    RGT,2021-03-22,dividend,0.3,,
    SPL,2021-03-22,special_dividend,1,,
    HALT,2021-03-23,resume,,,
    PAY,2021-04-01,dividend,0.7,,
    SUB,2021-04-07,split,,3,
    PAY,2021-06-15,dividend,0.8,,
"""
LIFETIMES = {
    **dict.fromkeys(["001690", FORMULA_ID, "PAY", "SPL", "PAR", "RGT", "CUT", "SUB"], (1, 31)),
    **{"HALT": (1, 31), "KID": (8, 31), "NEW1": (12, 31)},
    **{"TGT": (1, 8), "OLD1": (1, 10), "BID": (1, 16), "LATE": (1, 17)},
}
PRICE_STEPS = {"SPL": (17, 0.5), "PAR": (8, 0.85), "001690": (17, 0.92), "KID": (8, 0.3)}
KEPT = ["001690", FORMULA_ID, "PAY", "SPL", "RGT"]
REVIEWS = [
    ("2021-03-01", "2021-03-01", [*KEPT, "PAR", "TGT", "OLD1", "CUT", "HALT", "BID"]),
    ("2021-03-15", "2021-03-19", [*KEPT, "NEW1", "LATE", "HALT"]),
    ("2021-03-29", "2021-04-06", [*KEPT[1:], "SUB"]),
]


def close(security, day):
    """The price on a day of March."""
    place = list(LIFETIMES).index(security)
    step_day, step = PRICE_STEPS.get(security, (1, 1))
    wave = 1 + 0.03 * math.sin(day * (place + 1))
    return round((50 + 2 * place) * wave * (step if day >= step_day else 1), 2)


def write_market(folder):
    baskets = {policy.upper(): policy for policy in POLICIES} | {ODD_BASKET: "standard"}
    prices = (
        f"{security},{day},{close(security, day.day)}"
        for security, (first, last) in LIFETIMES.items()
        for day in DAYS
        if first <= day.day <= last
    )
    members = (
        f"{basket},{weighed},{effective},{security},{1 / len(securities)}"
        for basket in baskets
        for weighed, effective, securities in REVIEWS
        for security in securities
    )
    settings = (f"{b},{policy},{0.3 if b == 'STANDARD' else ''}" for b, policy in baskets.items())
    return write_inputs(
        folder,
        securities=SECURITIES,
        corporate_actions=ACTIONS,
        prices="\n".join(["security_id,trade_date,close", *prices]),
        baskets="\n".join(["basket_id,weight_date,effective_date,security_id,weight", *members]),
        basket_settings="\n".join(["basket_id,policy,withholding_rate", *settings]),
        committee_decisions="""
            strategy_id,effective_date,security_id,decision,other_security_id,reason
            STANDARD,2021-03-10,CUT,replace,SUB,Accounts [withdrawn]
        """,
        official_levels="""
            index_id,trade_date,level
            STANDARD_PR,2021-03-01,1000.1
        """,
    )
