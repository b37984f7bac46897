"""Market Neutral's optimiser as a linear programme, and its limits as assertions.

In tests/python, `python -m support.linear_programme WAREHOUSE` compares every review with it.
"""

import sys

import duckdb
import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from support import quoted

RULEBOOK = {"names": 75, "stock": 0.015, "sector": 0.025, "industry": 0.025, "beta": 0.01}


def reviews(warehouse, strategy_id="market_neutral"):
    """Each review's stocks as a frame, in date order."""
    with duckdb.connect() as connection:
        connection.execute(f"attach {quoted(warehouse)} as warehouse (read_only); use warehouse")
        stocks = connection.execute(
            "select * from marts.fct_market_neutral_scores where strategy_id = ? order by rank",
            [strategy_id],
        ).df()
    return [review for _, review in stocks.groupby("effective_date")]


def membership(labels):
    """A matrix with a row per label and a column per stock. Missing labels are one group."""
    _, rows = np.unique(labels.fillna("").to_numpy(str), return_inverse=True)
    return sparse.csr_matrix((np.ones(len(rows)), (rows, np.arange(len(rows)))))


def sides(stocks):
    """1 for a stock that may be long, -1 for one that may be short, and else 0."""
    from_middle = (len(stocks) + 1) / 2 - stocks["rank"].to_numpy()
    return np.sign(from_middle) * ((from_middle > 0) | stocks.can_short.to_numpy())


def is_plain(stocks, limits=RULEBOOK):
    side = sides(stocks)
    places = np.where(side > 0, np.cumsum(side > 0), np.cumsum(side[::-1] < 0)[::-1])
    return (side != 0) & (places <= limits["names"])


def plain_held(stocks, limits=RULEBOOK):
    return int((is_plain(stocks, limits) & (stocks.net_weight != 0)).sum())


def most_plain(stocks, limits=RULEBOOK, only_plain=False):
    """A bound on the plain picks that can be held within the limits; 0 if nothing keeps them.

    The variables are each stock's weight and how far it is held. `only_plain` allows no other
    stock, which makes the answer exact.
    """
    side, count, plain = sides(stocks), len(stocks), is_plain(stocks, limits)
    legs = np.array([side > 0, side < 0], dtype=float)
    one, floor = sparse.identity(count), 0.25 / limits["names"]

    def within(on_weights, on_held, low, high):
        shape = (on_held if on_weights is None else on_weights).shape
        blocks = [sparse.csr_matrix(shape if m is None else m) for m in (on_weights, on_held)]
        return LinearConstraint(sparse.hstack(blocks), low, high)

    loadings = {
        "sector": membership(stocks.sector),
        "industry": membership(stocks.industry),
        "beta": stocks.beta.to_numpy()[None],
    }
    solution = milp(
        np.r_[np.zeros(count), -1.0 * plain],
        constraints=[
            *(
                within(m @ sparse.diags(side), None, -limits[k], limits[k])
                for k, m in loadings.items()
            ),
            within(legs, None, 1, 1),
            within(None, legs, limits["names"], limits["names"]),
            within(one, -limits["stock"] * one, -np.inf, 0),
            within(one, -floor * one, 0, np.inf),
        ],
        bounds=Bounds(0, np.tile(plain if only_plain else side != 0, 2)),
    )
    return round(-solution.fun, 6) if solution.success else 0


def assert_limits(stocks, limits=RULEBOOK):
    weights = stocks.net_weight.to_numpy()
    for leg in (weights[weights > 0], -weights[weights < 0]):
        assert len(leg) == limits["names"]
        assert abs(leg.sum() - 1) < 1e-12
        assert leg.max() <= limits["stock"] + 1e-12
    assert np.abs(membership(stocks.sector) @ weights).max() <= limits["sector"] + 1e-12
    assert np.abs(membership(stocks.industry) @ weights).max() <= limits["industry"] + 1e-12
    assert abs(weights @ stocks.beta.to_numpy()) <= limits["beta"] + 1e-12
    assert stocks.can_short[weights < 0].all()
    middle = (len(stocks) + 1) / 2
    assert stocks["rank"][weights > 0].max() < middle < stocks["rank"][weights < 0].min()


if __name__ == "__main__":
    weeks = reviews(sys.argv[1])
    held = [plain_held(stocks) for stocks in weeks]
    print(
        f"{len(weeks)} reviews hold {np.mean(held):.1f} plain picks, and at least {min(held)}. "
        f"The programme's bound is {np.mean([most_plain(stocks) for stocks in weeks]):.1f}."
    )
