import pytest

import indexhouse
from support.research_market import CLOSES


@pytest.fixture(scope="package")
def market():
    with indexhouse.Market(prices=CLOSES) as loaded:
        yield loaded
