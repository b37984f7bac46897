"""A list that changes between reviews, added to the market of random_stocks.py.

It leaves that market's draws as they are, but two of the takeovers come to be paid in stock.
"""

from datetime import timedelta
from itertools import cycle
from random import Random

from reference.days import FRIDAY, nth_weekday
from support.random_stocks import DATES, LAST

# How many leave, and how many join.
MOVES = [(1, 1), (2, 2), (1, 0), (0, 1), (2, 1), (1, 2), (3, 0), (0, 2)]
# The changes of these months follow the close of the third Friday.
AT_REVIEWS = [(2018, 12), (2019, 3), (2019, 6)]


def pay_in_stock(stocks, action, acquirer):
    """Half of the price is paid in cash, and a little more in the acquirer's shares."""
    earlier = (row for row in stocks.tables["prices"] if row["trade_date"] < action["ex_date"])
    closes = {row["security_id"]: row["close"] for row in earlier}
    price = closes[action["security_id"]]
    action.update(action_type="merger", amount=round(price / 2, 2), other_security_id=acquirer)
    action["ratio"] = round(0.6 * price / closes[acquirer], 4)


def add_parent_list(stocks, seed):
    random, actions = Random(f"lists-{seed}"), stocks.tables["corporate_actions"]
    departures = [row for row in actions if row["action_type"] in ("merger", "delisting")]
    lasting = [s for s in stocks.securities if stocks.last_day[s] == len(DATES) - 1]
    unlisted = max(lasting, key=stocks.first_day.get)
    # The first is always on the list, and the second never.
    acquirers = random.sample([s for s in lasting if stocks.first_day[s] == 0], 2)
    for action, acquirer in zip(departures[::2], acquirers, strict=False):
        pay_in_stock(stocks, action, acquirer)
    movers = [security for security in lasting if security not in (*acquirers, unlisted)]
    rows = {}

    def join(security, when=None):
        rows[security] = {"universe_id": "PARENT", "security_id": security, "valid_from": when}
        stocks.tables["universe_members"].append(rows[security])

    def leave(security, when):
        rows.pop(security)["valid_to"] = when

    for security in [acquirers[0], *random.sample(movers, 20)]:
        join(security)
    for action in departures:
        join(action["security_id"])

    dates = [*random.sample(DATES[20:400], 3), *random.sample(DATES[400:], 14)]
    # Some are filed on a closed day, and the last is announced on the last evening.
    dates = [when + timedelta(5 - when.weekday()) for when in dates[:5]] + dates[5:]
    dates += [nth_weekday(*month, FRIDAY, 3) + timedelta(3) for month in AT_REVIEWS]
    moves = dict(zip([*dates, LAST + timedelta(1)], cycle(MOVES)))
    moves |= {action["ex_date"]: (0, 1 - n % 2) for n, action in enumerate(departures)}
    # One joins before it has a price, as the only heir of a leaver.
    too_soon = DATES[stocks.first_day[unlisted] - 3]
    moves[too_soon] = 1, 0
    for when, (leavers, joiners) in sorted(moves.items()):
        inside, outside = ([s for s in movers if (s in rows) == side] for side in (True, False))
        for security in random.sample(inside, leavers):
            leave(security, when)
        for security in random.sample(outside, joiners) + [unlisted] * (when == too_soon):
            join(security, when)
        for action in departures:
            if action["ex_date"] == when:
                leave(action["security_id"], when)
    # Neither rows that adjoin nor a weekend off the list is a change.
    for when, days_off in [(DATES[520], 0), (nth_weekday(2019, 8, FRIDAY, 1) + timedelta(1), 1)]:
        leave(acquirers[0], when)
        join(acquirers[0], when + timedelta(days_off))
