-- One row per index whose benchmark has holdings, common date, and effect of a sector or source.
-- Brinson and Fachler's split of the excess return since the common date before:
--   allocation = active weight x (the benchmark's return in the sector - that in all its holdings)
--   selection  = weight x (the index's return in the sector - the benchmark's)

{{ config(materialized='ephemeral') }}

-- An overlay has no sectors, so the benchmark's are set against what is under it.
with sides as (
    select
        days.index_id,
        days.common_date as trade_date,
        days.is_own,
        if(returns.source = 'security' and not days.has_holdings, 'underlying', returns.source)
            as source,
        if(days.has_holdings, returns.sector, null) as sector,
        if(days.has_holdings, returns.opening_weight * days.open_share, 0) as share,
        returns.contribution * days.growth_before as contribution
    from {{ ref('int_compared_days') }} as days
    inner join {{ ref('int_sector_returns') }} as returns
        on days.series_id = returns.index_id and days.trade_date = returns.trade_date
    union all
    select
        index_id,
        common_date as trade_date,
        is_own,
        'currency' as source,
        null::string as sector,
        0e0 as share,
        conversion as contribution
    from {{ ref('int_compared_days') }}
),

segments as (
    select
        index_id,
        trade_date,
        source,
        sector,
        coalesce(sum(share) filter (where is_own), 0) as weight,
        coalesce(sum(share) filter (where not is_own), 0) as benchmark_weight,
        coalesce(sum(contribution) filter (where is_own), 0) as own,
        coalesce(sum(contribution) filter (where not is_own), 0) as other
    from sides
    group by index_id, trade_date, source, sector
),

-- A sector that the benchmark lacks goes by the index's own return in it, and so has no selection.
measured as (
    select
        *,
        case
            when abs(benchmark_weight) > 1e-12 then other / benchmark_weight
            when abs(weight) > 1e-12 then own / weight
            else 0
        end as sector_return,
        sum(if(source = 'security', other, 0)) over (partition by index_id, trade_date) as hurdle
    from segments
)

select
    index_id,
    trade_date,
    source,
    sector,
    weight,
    benchmark_weight,
    (weight - benchmark_weight) * (sector_return - hurdle) as allocation,
    own - other - (weight - benchmark_weight) * sector_return as selection
from measured
union all
-- What is in no sector is in cash, which misses the return of the benchmark's holdings.
select
    index_id,
    trade_date,
    'cash' as source,
    null::string as sector,
    0e0 as weight,
    0e0 as benchmark_weight,
    (weight - benchmark_weight) * hurdle as allocation,
    0e0 as selection
from measured
