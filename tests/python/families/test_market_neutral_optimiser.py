"""The optimiser alone, on awkward markets and scores. Each case takes over one demo review."""

import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest

from support.demo_plan import run_part
from support.linear_programme import RULEBOOK, assert_limits, most_plain, plain_held, reviews

pytestmark = pytest.mark.slow

# Name: (changes to the market, changes to the limits, least share of the linear programme's bound
# on the plain picks held)
CASES = {
    "240 industries": ({}, {}, 0.9),
    "scores lean on beta": ({"score": lambda s: s.score - 3 * s.beta}, {}, 0.9),
    "scores lean to high beta": ({"score": lambda s: s.score + 2 * s.beta}, {}, 0.9),
    "scores favour sectors": ({"score": lambda s: s.score + s.sector_number / 4}, {}, 0.9),
    "scores tie": ({"score": lambda s: s.score.round()}, {}, 0.9),
    "scores all tie": ({"score": 1.0}, {}, None),
    "scores are huge": ({"score": lambda s: s.score * 1e15}, {}, None),
    "scores are tiny": ({"score": lambda s: s.score * 1e-15}, {}, None),
    "no industries": ({"industry": None}, {}, 0.9),
    "industries cross sectors": ({"industry": lambda s: (s.index % 40).astype(str)}, {}, 0.9),
    "half cannot be borrowed": ({"can_short": lambda s: s.index % 2 == 0}, {}, 0.9),
    "betas are equal": ({"beta": 1.0}, {}, 0.9),
    "300 stocks": ({"score": lambda s: s.score.where(s.index < 300)}, {}, None),
    "no net industry": ({}, {"industry": 0}, 0.9),
    "no net sector": ({}, {"sector": 0}, 0.9),
    "no net beta": ({}, {"beta": 0}, None),
    "no net anything": ({}, {"industry": 0, "sector": 0, "beta": 0}, None),
    "loose limits": (
        {"score": lambda s: s.score - 3 * s.beta},
        {"sector": 0.2, "industry": 0.1, "beta": 0.5},
        0.9,
    ),
    "200 a side": ({}, {"names": 200, "stock": 0.006}, 0.9),
    "equal weights need swaps": ({}, {"names": 50, "stock": 0.02, "beta": 0.0005}, None),
}


def mirrored(stocks, moved=0, beta=0.0, only_150=False):
    """Give the worst 75 the industries and betas of the best, then spoil that a little."""
    stocks = stocks.sort_values("score", ascending=False, ignore_index=True)
    longs, shorts, traits = stocks.index[:75], stocks.index[-75:], ["sector", "industry", "beta"]
    stocks.loc[shorts, traits] = stocks.loc[longs, traits].to_numpy()
    stocks.loc[longs[:moved], ["sector", "industry"]] = "crowded"
    stocks.loc[longs, "beta"] += beta
    return stocks.loc[longs.union(shorts)] if only_150 else stocks


# Markets in which the two ends of the ranking can keep the limits.
PLAIN = {
    "at equal weights": {},
    "with no other scores": {"only_150": True},
    "an industry is 2.7% long": {"moved": 2},
    "an industry is 6.7% long": {"moved": 5, "only_150": True},
    "net beta is 0.06": {"beta": 0.06},
    "an industry and beta are over": {"moved": 4, "beta": -0.05},
}


def market(seed, size=1100):
    random = np.random.default_rng(seed)
    industry = random.integers(240, size=size)
    beta = 1 + 0.2 * random.normal(size=240)[industry] + 0.3 * random.normal(size=size)
    return pd.DataFrame(
        {
            "security_id": [f"S{number}" for number in range(size)],
            "sector_number": industry % 11,
            "sector": (industry % 11).astype(str),
            "industry": industry.astype(str),
            "company_market_cap": np.exp(random.normal(size=size) - beta),
            "beta": beta.round(4),
            "score": random.normal(size=size),
            "can_short": True,
        }
    )


@pytest.fixture(scope="module")
def optimised(demo_warehouse, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("optimiser")
    warehouse = shutil.copy(demo_warehouse, scratch / "indexhouse.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute(
            "use intermediate; "
            "truncate int_market_neutral_scores; truncate int_market_neutral_borrow_costs"
        )
        ids = connection.execute(
            "select review_id from int_market_neutral_reviews where not is_warm_up order by all"
        ).fetchall()
        ids = [review_id for (review_id,) in ids]
        markets = [
            (market(seed).assign(**changes), limits)
            for seed, (changes, limits, _) in zip(ids, CASES.values(), strict=False)
        ]
        markets += [(mirrored(market(n), **each), {}) for n, each in enumerate(PLAIN.values())]
        only_150 = mirrored(market(0), only_150=True).assign(beta=1.0)
        markets.append((only_150.assign(can_short=~only_150.index.isin(range(1025, 1035))), {}))
        markets.append((market(1, size=150), {}))
        for review_id, (stocks, limits) in zip(ids, markets, strict=False):
            connection.register("stocks", stocks.assign(review_id=review_id, is_halted=False))
            connection.execute(
                """
                insert into int_market_neutral_scores by name
                select * exclude (can_short, sector_number) from stocks;
                insert into int_market_neutral_borrow_costs by name
                select review_id, security_id, can_short from stocks;
                update int_market_neutral_reviews set
                    names_per_side = $names, stock_cap = $stock, beta_limit = $beta,
                    sector_limit = $sector, industry_limit = $industry
                where review_id = $review_id
                """,
                {**RULEBOOK, **limits, "review_id": review_id},
            )
    run_part(warehouse, ["fct_market_neutral_scores"], "int_market_neutral_queue")
    return warehouse, dict(
        zip([*CASES, *PLAIN, "few shorts", "only 150"], reviews(warehouse), strict=True)
    )


@pytest.mark.parametrize("case", CASES)
def test_limits_hold_and_nearly_the_most_plain_picks_are_held(optimised, case):
    _, changes, least_share = CASES[case]
    stocks, limits = optimised[1][case], RULEBOOK | changes
    assert_limits(stocks, limits)
    if least_share:
        assert least_share <= plain_held(stocks, limits) / most_plain(stocks, limits) <= 1


@pytest.mark.parametrize("case", PLAIN)
def test_the_two_ends_are_held_where_they_can_keep_the_limits(optimised, case):
    stocks = optimised[1][case]
    assert_limits(stocks)
    assert list(np.sign(stocks.net_weight)) == [1] * 75 + [0] * (len(stocks) - 150) + [-1] * 75
    if not PLAIN[case].keys() & {"moved", "beta"}:
        assert set(stocks.net_weight.abs()) - {0} == {1 / 75}


def test_too_few_shorts_leave_the_long_leg_whole(optimised):
    weights = optimised[1]["few shorts"].net_weight
    assert list(np.sign(weights)) == [1] * 75 + [0] * 10 + [-1] * 65
    assert weights.max() <= 0.015 + 1e-12


def test_with_no_stock_to_take_a_leg_holds_fewer_and_keeps_the_limits(optimised):
    stocks = optimised[1]["only 150"]
    assert most_plain(stocks) == 0
    assert 75 < (stocks.net_weight != 0).sum() < 150
    assert stocks.groupby("industry").net_weight.sum().abs().max() <= 0.025 + 1e-12
    assert stocks.groupby("sector").net_weight.sum().abs().max() <= 0.025 + 1e-12
    assert abs(stocks.net_weight @ stocks.beta) <= 0.01 + 1e-12
