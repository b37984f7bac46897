"""A basket of two stocks over five days, small enough to work out by hand."""

from support import write_inputs

DAYS = ["2020-01-06", "2020-01-07", "2020-01-08", "2020-01-09", "2020-01-10"]
CLOSES = {"A": [10, 11, 12, 11, 13], "B": [20, 20, 22, 24, 22]}
# Half of 1000 in each: 50 A and 25 B.
LEVELS = [1000, 1050, 1150, 1150, 1200]
BASKET = "basket_id,effective_date,security_id,weight\nT,2020-01-06,A,0.5\nT,2020-01-06,B,0.5"


def write_tiny_basket(folder, closes=CLOSES, **tables):
    rows = [
        f"{stock},{day},{close}"
        for stock, series in closes.items()
        for day, close in zip(DAYS, series, strict=True)
    ]
    prices = "\n".join(["security_id,trade_date,close", *rows])
    return write_inputs(folder, **{"prices": prices, "baskets": BASKET, **tables})
