"""Gathers how each index compares with its benchmark."""

import math
from collections import defaultdict
from dataclasses import dataclass, field

from indexhouse.marts import Marts, Row

HISTORY = """
    select index_id, list(trade_date::text order by trade_date) as dates,
        list(printf('%.8g', benchmark_level)::double order by trade_date) as levels,
        any_value(benchmark_currency) as currency, any_value(scale_factor) as scale_factor
    -- An older warehouse lacks these columns.
    from (
        from marts.fct_benchmark_levels union all by name
        select null::text as benchmark_currency, null::double as scale_factor where false
    )
    group by index_id
"""
PERIODS = "from marts.fct_benchmark_performance order by period_order"
ACTIVE = """
    from marts.fct_active_sector_weights join marts.dim_indices using (index_id)
    where trade_date = $day and end_date = $day
"""


@dataclass
class Benchmark:
    history: Row | None = None
    #: That of its own levels, if they were converted into the index's.
    converted_from: str | None = None
    #: What it was multiplied by to meet the index, unless they met as they were.
    scale_factor: float | None = None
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
    currencies = {index["index_id"]: index["currency"] for index in indices}
    days = {index["end_date"] for index in indices if index["benchmark_id"]}
    if days and "fct_benchmark_levels" in marts.names:
        for row in marts.rows(HISTORY):
            index_id, currency, factor = row["index_id"], row["currency"], row["scale_factor"]
            found[index_id] = Benchmark(
                {"dates": row["dates"], "levels": row["levels"]},
                None if currency == currencies[index_id] else currency,
                None if factor and math.isclose(factor, 1) else factor,
            )
        for row in marts.rows(PERIODS):
            found[row["index_id"]].periods.append(row)
        for row in (row for day in days for row in marts.rows(ACTIVE, day=day)):
            found[row["index_id"]].active_weights[row["sector"]] = row["active_weight"]
    return found
