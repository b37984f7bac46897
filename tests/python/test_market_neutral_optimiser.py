"""The optimiser alone, on awkward markets and scores. Each case takes over one demo review."""

import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest

from linear_programme import RULEBOOK, assert_limits, reviews, share_of_best
from support import ROOT, dbt, query

# Name: (changes to the market, changes to the limits, least share of the linear programme's spread)
CASES = {
    "240 industries": ({}, {}, 0.9),
    "scores lean on beta": ({"score": lambda s: s.score - 3 * s.beta}, {}, 0.9),
    "scores are beta": ({"score": lambda s: -s.beta}, {}, None),
    "scores favour sectors": ({"score": lambda s: s.score + s.sector_number / 4}, {}, 0.9),
    "scores tie": ({"score": lambda s: s.score.round()}, {}, 0.9),
    "scores all tie": ({"score": 1.0}, {}, None),
    "scores are huge": ({"score": lambda s: s.score * 1e15}, {}, None),
    "scores are tiny": ({"score": lambda s: s.score * 1e-15}, {}, None),
    "no industries": ({"industry": None}, {}, 0.9),
    "industries cross sectors": ({"industry": lambda s: (s.index % 40).astype(str)}, {}, 0.9),
    "half cannot be borrowed": ({"can_short": lambda s: s.index % 2 == 0}, {}, 0.9),
    "betas are equal": ({"beta": 1.0}, {}, 0.9),
    "150 stocks": ({"score": lambda s: s.score.where(s.index < 150)}, {}, None),
    "no net industry": ({}, {"industry": 0}, 0.9),
    "no net sector": ({}, {"sector": 0}, 0.9),
    "loose limits": (
        {"score": lambda s: s.score - 3 * s.beta},
        {"sector": 0.2, "industry": 0.1, "beta": 0.5},
        0.9,
    ),
    "200 a side": ({}, {"names": 200, "stock": 0.006}, 0.9),
    "equal weights need swaps": ({}, {"names": 50, "stock": 0.02, "beta": 0.0005}, None),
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
        for (review_id,), (changes, limits, _) in zip(ids, CASES.values(), strict=False):
            connection.register("stocks", market(review_id).assign(review_id=review_id, **changes))
            connection.execute(
                """
                insert into int_market_neutral_scores by name
                select * exclude (can_short, sector_number) from stocks;
                insert into int_market_neutral_borrow_costs by name
                select review_id, security_id, can_short from stocks;
                update int_market_neutral_reviews set
                    names_per_side = $names, stock_cap = $stock, beta_limit = $beta,
                    sector_room = floor($sector / $stock), industry_room = floor($industry / $stock)
                where review_id = $review_id
                """,
                {**RULEBOOK, **limits, "review_id": review_id},
            )
    dbt(
        *("run", "--select", "int_market_neutral_ranks+,+fct_market_neutral_scores"),
        project=ROOT,
        scratch=scratch,
        INDEXHOUSE_WAREHOUSE=str(warehouse),
    )
    return warehouse, dict(zip(CASES, reviews(warehouse), strict=True))


@pytest.mark.parametrize("case", CASES)
def test_limits_hold_and_the_spread_is_near_the_best(optimised, case):
    _, changes, least_share = CASES[case]
    stocks, limits = optimised[1][case], RULEBOOK | changes
    assert_limits(stocks, limits)
    if least_share:
        assert share_of_best(stocks, limits) >= least_share


def test_the_cases_reach_the_swaps(optimised):
    assert query(optimised[0], "from intermediate.int_market_neutral_swaps")
