"""A trial of each example gives what a build of all of them publishes, whatever ran before it."""

import random

import pandas as pd
import pytest
import yaml

import indexhouse
from indexhouse.building.company import Written, company_of
from support import ROOT

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::indexhouse.DataWarning")]

EXAMPLES = [
    Written(file, yaml.safe_load(file.read_text())) for file in sorted(ROOT.glob("examples/*.yml"))
]
TARGETS = ["strategy_id", "effective_date", "security_id", "weight", "shares"]
DAYS = ["2020-03-20", "2020-03-23", "2020-12-31"]


@pytest.fixture(scope="module")
def published(examples_warehouse):
    with indexhouse.open(examples_warehouse) as opened:
        yield opened


def assert_as_published(trial, example, published):
    same = {"rtol": 1e-12, "atol": 0}
    its_own = f"strategy_id == {example.id!r}"
    series = published.table("dim_indices").query(its_own)
    ids = list(series["index_id"])
    pd.testing.assert_frame_equal(
        trial.levels[ids].dropna(how="all"), published.levels[ids].dropna(how="all"), **same
    )
    if not example.keys.keys() & {"underlying", "blend"}:
        for day in DAYS:
            weights = (each.weights(example.id, day).sort_index() for each in (trial, published))
            pd.testing.assert_series_equal(*weights, **same)
        targets = (each.table("fct_target_weights")[TARGETS] for each in (trial, published))
        targets = (x.query(its_own).reset_index(drop=True) for x in targets)
        pd.testing.assert_frame_equal(*targets, **same)


def test_every_example_in_one_order_and_in_the_opposite_one(published, demo_inputs):
    """The second market has the same data as files. Each trial is read after the next has run."""
    shuffled = random.Random(1).sample(EXAMPLES, len(EXAMPLES))
    # Every example comes before every other in one of the two orders. Three at a time is quicker.
    threes = [shuffled[::-1][start : start + 3] for start in range(0, len(shuffled), 3)]
    with indexhouse.Market() as synthetic, indexhouse.Market(demo_inputs) as from_files:
        runs = [(synthetic, [each]) for each in shuffled] + [(from_files, x) for x in threes]
        earlier = []
        for market, examples in runs:
            company = company_of(examples, EXAMPLES, ()).definitions
            trial = market.run([each.file for each in company])
            for pair in earlier:
                assert_as_published(*pair, published)
            earlier = [(trial, each) for each in examples]
        for pair in earlier:
            assert_as_published(*pair, published)
    assert len(EXAMPLES) > 20
