-- One row per overlay that rests, through any others, on a series that is no overlay.
-- Its depth is 1 on such a series, and one more for each overlay between.

with recursive overlays as (
    select * from {{ ref('int_definitions') }}
    where underlying is not null
),

chains as (
    select
        overlays.strategy_id,
        overlays.underlying as root_id,
        1 as depth
    from overlays
    left join overlays as below on overlays.underlying = below.strategy_id
    where below.strategy_id is null

    union all

    select
        overlays.strategy_id,
        chains.root_id,
        chains.depth + 1 as depth
    from chains
    inner join overlays on chains.strategy_id = overlays.underlying
)

select
    strategy_id as index_id,
    chains.root_id,
    chains.depth,
    coalesce(overlays.name, strategy_id) as name,
    overlays.description,
    overlays.benchmark as benchmark_id,
    overlays.underlying as underlying_id,
    overlays.start as start_date,
    overlays.base_value,
    overlays.decrement,
    overlays.decrement_points,
    overlays.exposure as fixed_exposure,
    overlays.volatility_target_target as target,
    overlays.volatility_target_days as target_days,
    overlays.volatility_target_lag as target_lag,
    overlays.volatility_target_max_exposure as max_exposure,
    overlays.rate as rate_id
from overlays
inner join chains using (strategy_id)
