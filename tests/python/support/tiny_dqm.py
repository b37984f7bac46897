"""Three stocks through one review of DQM, which holds the two with the best supplied scores."""

from datetime import date, timedelta

from support import write_inputs

REVIEW = date(2020, 2, 24)
DAYS = [
    day
    for n in range(19)
    if (day := date(2020, 2, 10) + timedelta(n)).weekday() < 5 and day.day != 17
]
OVERRIDES = {"history_months": 0, "min_candidates": 2, "selected_count": 2}


def write_tiny_dqm(folder, best="ABC"):
    """Each stock is at 10 until the last day, when B gains 10% and C 20%."""
    last = {"A": 10, "B": 11, "C": 12}

    def table(header, rows):
        return "\n".join([header, *rows])

    return write_inputs(
        folder,
        prices=table(
            "security_id,trade_date,close",
            (f"{s},{day},{last[s] if day == DAYS[-1] else 10}" for s in last for day in DAYS),
        ),
        securities=table("security_id,exchange,domicile", (f"{s},NYSE,US" for s in last)),
        shares=table(
            "security_id,as_of_date,shares_outstanding,available_date",
            (f"{s},2020-01-02,{100 * last[s]},2020-01-03" for s in last),
        ),
        model_scores=table(
            "strategy_id,as_of_date,security_id,score",
            (f"dqm,{DAYS[0]},{s},{3 - place}" for place, s in enumerate(best)),
        ),
        strategy_overrides=table(
            "strategy_id,parameter,value", (f"dqm,{k},{v}" for k, v in OVERRIDES.items())
        ),
    )
