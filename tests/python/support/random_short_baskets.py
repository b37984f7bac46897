"""Random long/short baskets on the market of random_stocks.py."""

from itertools import cycle

from reference.policies import POLICIES
from support.random_stocks import DATES

# Long and short exposure. A review without shorts is rescaled, whatever it sums to.
MIXED = [(1.3, 0.3), (1, 1), (0.5, 0.8), (2, 0.6), (1, 0), (0.7, 0), (0, 1), (0, 0.4)]
SHORT_ONLY = [(0, 1), (0, 0.5)]
FORMS = ("sign", "side", "both")


def add_review(stocks, basket, day, exposures, unit, form):
    random, weight_day = stocks.random, day - stocks.random.choice([0, 0, 3])
    trading = [
        s for s in stocks.securities if stocks.first_day[s] <= weight_day <= stocks.last_day[s]
    ]
    random.shuffle(trading)
    for side, exposure in zip(("long", "short"), exposures, strict=True):
        sizes = [random.uniform(1, 10) for _ in range(random.randint(1, 7) if exposure else 0)]
        sign = -1 if side == "short" and form != "side" else 1
        for size in sizes:
            stocks.add(
                "baskets",
                basket_id=basket,
                weight_date=DATES[weight_day],
                effective_date=DATES[day],
                security_id=trading.pop(),
                weight=sign * unit * exposure * size / sum(sizes),
                side=None if form == "sign" else side,
            )


def add_short_baskets(stocks, count=12):
    random = stocks.random
    for number, policy in zip(range(count), cycle(POLICIES)):
        basket, form = f"LS{number:02}", FORMS[number % len(FORMS)]
        exposures = SHORT_ONLY * 3 if number == 0 else random.sample(MIXED, len(MIXED))
        days = sorted(random.sample(range(3, len(DATES)), len(exposures)))
        for day, pair in zip(days, exposures, strict=True):
            add_review(stocks, basket, day, pair, random.choice([1, 100]), form)
        stocks.add(
            "basket_settings",
            basket_id=basket,
            policy=policy,
            base_value=random.choice([None, 100]),
            withholding_rate=0.3 if number % 2 else None,
        )
    # So much leverage that the series soon reaches zero, before reviews that must not revive it.
    for day in range(10, len(DATES), 100):
        add_review(stocks, "RUIN", day, (30, 30), 100, "sign")
