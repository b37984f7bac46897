"""Gathers how each index compares with its benchmark."""

from collections import defaultdict
from dataclasses import dataclass, field

from indexhouse.marts import Marts, Row

HISTORY = """
    select index_id, list(trade_date::text order by trade_date) as dates,
        list(round(benchmark_level, 4) order by trade_date) as levels
    from marts.fct_benchmark_levels group by index_id
"""
PERIODS = "from marts.fct_benchmark_performance order by period_order"
ACTIVE = """
    from marts.fct_active_sector_weights join marts.dim_indices using (index_id)
    where trade_date = $day and end_date = $day
"""


@dataclass
class Benchmark:
    history: Row | None = None
    periods: list[Row] = field(default_factory=list)
    #: By sector.
    active_weights: dict[str | None, float] = field(default_factory=dict)

    def with_unheld(self, sectors: list[Row]) -> list[Row]:
        """An index's sectors, and those that only the benchmark holds."""
        nothing = {"long_weight": 0, "short_weight": 0, "net_weight": 0}
        unheld = self.active_weights.keys() - {row["sector"] for row in sectors}
        return sectors + [{"sector": sector, **nothing} for sector in sorted(unheld, key=str)]


def read_benchmarks(marts: Marts, indices: list[Row]) -> dict[str, Benchmark]:
    found: dict[str, Benchmark] = defaultdict(Benchmark)
    days = {index["end_date"] for index in indices if index["benchmark_id"]}
    if days and "fct_benchmark_levels" in marts.names:
        for row in marts.rows(HISTORY):
            found[row.pop("index_id")].history = row
        for row in marts.rows(PERIODS):
            found[row["index_id"]].periods.append(row)
        for row in (row for day in days for row in marts.rows(ACTIVE, day=day)):
            found[row["index_id"]].active_weights[row["sector"]] = row["active_weight"]
    return found
