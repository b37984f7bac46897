"""Market Neutral's optimiser as a linear programme, and its limits as assertions.

In tests/python, `python -m support.linear_programme WAREHOUSE` compares every review with it.
"""

import sys

import duckdb
import numpy as np
from scipy import sparse
from scipy.optimize import linprog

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


def best_spread(stocks, limits=RULEBOOK):
    """The widest score spread under the same limits, with no count of names and no least weight."""
    sectors, industries = membership(stocks.sector), membership(stocks.industry)
    exposures = sparse.vstack([sectors, industries, stocks.beta.to_numpy()[None]])
    net = sparse.hstack([exposures, -exposures])
    room = np.repeat(
        [limits["sector"], limits["industry"], limits["beta"]],
        [sectors.shape[0], industries.shape[0], 1],
    )
    caps = limits["stock"] * np.r_[np.ones(len(stocks)), stocks.can_short]
    solution = linprog(
        np.r_[-stocks.score, stocks.score],
        A_ub=sparse.vstack([net, -net]),
        b_ub=np.r_[room, room],
        A_eq=np.kron(np.eye(2), np.ones(len(stocks))),
        b_eq=[1, 1],
        bounds=np.c_[np.zeros(len(caps)), caps],
        method="highs",
    )
    assert solution.success, solution.message
    return -solution.fun


def share_of_best(stocks, limits=RULEBOOK):
    return float(stocks.net_weight @ stocks.score) / best_spread(stocks, limits)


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
    shares = [share_of_best(stocks) for stocks in reviews(sys.argv[1])]
    print(f"{len(shares)} reviews: mean {np.mean(shares):.1%}, worst {min(shares):.1%}")
