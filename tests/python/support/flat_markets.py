"""Markets of 2024 in which a close stays at 100 until a test says otherwise."""

from datetime import date, timedelta

from support import write_inputs

HOLIDAYS = {date(2024, 1, 15), date(2024, 2, 19), date(2024, 3, 29)}
DAYS = [
    day
    for n in range(120)
    if (day := date(2024, 1, 2) + timedelta(n)).weekday() < 5 and day not in HOLIDAYS
]


def flat_prices(stocks, moves=(), days=DAYS):
    """Each of `moves` is a stock, a day, and its close from then on, or None for no more closes."""
    rows = ["security_id,trade_date,close,volume"]
    changes = {(stock, str(day)): close for stock, day, close in moves}
    for place, stock in enumerate(stocks):
        close = 100
        for day in days:
            if (close := changes.get((stock, str(day)), close)) is not None:
                rows.append(f"{stock},{day},{close},{1000 - place}")
    return "\n".join(rows)


def write_market(folder, definitions, **tables):
    """`definitions` maps each id to its other keys, as the inside of a YAML mapping."""
    write_inputs(folder, **tables)
    (folder / "indices").mkdir(exist_ok=True)
    for name, keys in definitions.items():
        (folder / f"indices/{name}.yml").write_text(f"{{id: {name}, {keys}}}")
    return folder
