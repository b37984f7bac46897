"""The other calculators, each from the workload's files to price levels that start at 1000.

Run as: peers.py NAME FOLDER OUT.parquet. Each imports only its own library.
"""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

QUERY = """
with reviews as (
    select effective_date,
        lead(effective_date, 1, date '9999-12-31') over (order by effective_date) as next_date
    from (select distinct effective_date from read_parquet($baskets))
),
days as (
    select trade_date, effective_date, trade_date = next_date as is_last
    from (select distinct trade_date from read_parquet($prices))
    join reviews on trade_date > effective_date and trade_date <= next_date
),
closes as materialized (from read_parquet($prices) join days using (trade_date)),
shares as materialized (
    select basket_id, effective_date, baskets.security_id, weight / close as shares
    from read_parquet($baskets) as baskets
    join read_parquet($prices) as prices
        on baskets.security_id = prices.security_id and effective_date = trade_date
),
growth as (
    select basket_id, trade_date, sum(shares * close) as growth
    from closes join shares using (effective_date, security_id)
    group by all
)
select basket_id, trade_date, 1000 * growth * coalesce(product(growth) filter (is_last) over (
    partition by basket_id order by trade_date rows between unbounded preceding and 1 preceding
), 1) as level
from growth join days using (trade_date)
"""


def query(folder: Path, out: Path) -> None:
    import duckdb

    files = {name: str(folder / f"{name}.parquet") for name in ["prices", "baskets"]}
    duckdb.execute(f"create table levels as {QUERY}", files)
    duckdb.table("levels").write_parquet(str(out))


def wide_closes(folder: Path) -> Any:
    import pandas as pd

    prices = pd.read_parquet(folder / "prices.parquet")
    closes = prices.pivot(index="trade_date", columns="security_id", values="close")
    return closes.set_axis(pd.to_datetime(closes.index))


def wide_weights(folder: Path) -> Iterator[tuple[str, Any]]:
    import pandas as pd

    for basket, rows in pd.read_parquet(folder / "baskets.parquet").groupby("basket_id"):
        weights = rows.pivot(index="effective_date", columns="security_id", values="weight")
        yield basket, weights.set_axis(pd.to_datetime(weights.index))


def write_levels(levels: dict[str, Any], out: Path) -> None:
    import pandas as pd

    rows = pd.concat(levels, names=["basket_id", "trade_date"]).rename("level")
    rows.reset_index().to_parquet(out)


def vectorbt(folder: Path, out: Path) -> None:
    import vectorbt as vbt

    closes = wide_closes(folder)
    levels = {
        basket: vbt.Portfolio.from_orders(
            closes,
            weights.reindex(closes.index),
            size_type="targetpercent",
            group_by=True,
            cash_sharing=True,
            call_seq="auto",
            init_cash=1e6,
        ).value()
        / 1000
        for basket, weights in wide_weights(folder)
    }
    write_levels(levels, out)


def bt(folder: Path, out: Path) -> None:
    import bt

    closes = wide_closes(folder)
    levels = {}
    for basket, weights in wide_weights(folder):
        strategy = bt.Strategy(basket, [bt.algos.WeighTarget(weights), bt.algos.Rebalance()])
        backtest = bt.Backtest(strategy, closes, integer_positions=False, progress_bar=False)
        backtest.run()
        levels[basket] = backtest.strategy.prices.iloc[1:] * 10
    write_levels(levels, out)


def beacon(folder: Path, out: Path) -> None:
    import pandas as pd
    from beacon.data import DataFetcher, MarketData, ReferenceData
    from beacon.index import IndexCalculator, IndexDefinition
    from beacon.index.methodology import WeightingSchemeBase

    class GivenWeights(WeightingSchemeBase):  # type: ignore[misc]
        def __init__(self, weights: Any) -> None:
            super().__init__(scheme_name="GivenWeights")
            self.weights = weights

        def calculate_weights(
            self, constituents: Any, current_date: Any, *_: Any, **__: Any
        ) -> Any:
            row = self.weights.loc[current_date].to_dict()
            return {asset: row[asset.ticker] for asset in constituents}

    names = {"security_id": "IDENTIFIER", "trade_date": "DATE", "close": "CLOSE"}
    prices = pd.read_parquet(folder / "prices.parquet").rename(columns=names)
    prices = prices.assign(DATE=pd.to_datetime(prices["DATE"]), SHARES_OUTSTANDING=1e6)
    stocks = list(prices["IDENTIFIER"].unique())
    first, last = (str(day.date()) for day in prices["DATE"].agg(["min", "max"]))
    listings = pd.DataFrame({"IDENTIFIER": stocks, "NAME": stocks}).assign(
        CURRENCY="USD", EXCHANGE="XNYS", DATE_FROM=first
    )
    data = DataFetcher(MarketData.from_dataframe(prices), ReferenceData.from_dataframe(listings))
    levels = {}
    for basket, weights in wide_weights(folder):
        definition = IndexDefinition(
            index_id=basket,
            index_name=basket,
            base_date=first,
            base_value=1000.0,
            currency="USD",
            eligibility_rules=[],
            weighting_scheme=GivenWeights(weights),
            rebalancing_frequency="QUARTERLY",
            calendar="XNYS",
            universe_identifiers=stocks,
        )
        levels[basket] = IndexCalculator(definition, data).run(end_date=last).index_levels
    write_levels(levels, out)


PEERS: dict[str, Callable[[Path, Path], None]] = {
    "query": query,
    "py-beacon-kit": beacon,
    "vectorbt": vectorbt,
    "bt": bt,
}

if __name__ == "__main__":
    PEERS[sys.argv[1]](Path(sys.argv[2]), Path(sys.argv[3]))
