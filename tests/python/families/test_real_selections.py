"""Reviews of the real market against the second calculator, which reads the input files."""

from datetime import date

import pytest

from reference import dqm, hedged_dividend, quality_momentum, strataquant
from reference.facts import Facts
from reference.inputs import Inputs
from reference.market import Market
from reference.strategy import Strategy
from support import query

FAMILIES = {
    "strataquant": strataquant,
    "quality_momentum": quality_momentum,
    "dqm": dqm,
    "hedged_dividend": hedged_dividend,
}
REVIEWS = [
    ("strataquant", "2013-01-04"),  # no liquidity screen yet
    ("strataquant", "2018-10-03"),  # the quarter ends on a Sunday
    ("strataquant", "2019-04-03"),  # so does this one
    ("strataquant", "2020-01-06"),  # the annual reports in use are two years old
    ("quality_momentum", "2014-06-20"),
    ("quality_momentum", "2019-06-21"),  # one outlier steers the quality scores
    ("quality_momentum", "2020-03-20"),
    ("dqm", "2015-08-21"),
    ("dqm", "2019-05-24"),
    ("hedged_dividend", "2012-03-30"),  # the cuts and gaps of 2009 open the window
    ("hedged_dividend", "2012-12-31"),  # many one-off payments
    ("hedged_dividend", "2016-09-30"),  # dividends paid in parts around mergers
    ("hedged_dividend", "2020-03-31"),  # some sectors have few low yields to short
    ("hedged_dividend", "2020-06-30"),  # twelve months can hold five quarterly payments
]


@pytest.fixture(scope="module")
def facts(real_data):
    with Inputs(real_data / "market") as inputs:
        return Facts(inputs, Market(inputs))


@pytest.mark.parametrize(("strategy_id", "effective_date"), REVIEWS)
def test_a_review_has_the_same_names_and_weights(
    real_warehouse, facts, strategy_id, effective_date
):
    family, when = FAMILIES[strategy_id], date.fromisoformat(effective_date)
    with Inputs(real_warehouse) as built:
        factor_values = [built.connection] if family is dqm else []
        portfolios = family.select(facts, *factor_values, Strategy((), when, when))
    wanted = {
        (portfolio, security): weight
        for portfolio, (review,) in portfolios.items()
        for security, weight in review.members.items()
    }
    sql = """
        select portfolio_id, security_id, weight from marts.fct_target_weights
        where strategy_id = ? and effective_date = ?
    """
    actual = {row[:2]: row[2] for row in query(real_warehouse, sql, [strategy_id, when])}
    assert len(wanted) >= 100
    assert actual.keys() == wanted.keys()
    assert actual == pytest.approx(wanted, rel=1e-9, abs=0)
