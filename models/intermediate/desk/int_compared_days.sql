-- One row per index whose benchmark has holdings, side of the two, and date with a return.
-- Each date falls to the next that both sides publish. Its contributions times `growth_before`, and
-- its `conversion` into the index's currency, add up to the return between two such common dates.

{{ config(materialized='ephemeral') }}

with holders as (
    select distinct index_id from {{ ref('int_index_components') }}
),

levels as (
    select
        benchmarks.index_id,
        holders.index_id is not null as has_holdings,
        sides.is_own,
        levels.index_id as series_id,
        levels.trade_date,
        levels.day_number - levels.previous_day as day_count,
        levels.level / levels.fx_rate as level,
        levels.level * if(sides.is_own, 1, own.units / other.units) as converted,
        count(*) over (partition by benchmarks.index_id, levels.trade_date) = 2 as is_common
    from {{ ref('int_benchmarks') }} as benchmarks
    inner join holders as others on benchmarks.benchmark_id = others.index_id
    left join holders on benchmarks.index_id = holders.index_id
    cross join (values (true), (false)) as sides (is_own)
    inner join {{ ref('int_index_levels') }} as levels
        on if(sides.is_own, benchmarks.index_id, benchmarks.benchmark_id) = levels.index_id
    left join {{ ref('int_exchange_rates') }} as own
        on benchmarks.currency = own.currency and levels.trade_date = own.calendar_date
    left join {{ ref('int_exchange_rates') }} as other
        on benchmarks.benchmark_currency = other.currency
        and levels.trade_date = other.calendar_date
),

paired as (
    select
        *,
        lag(level) over (partition by index_id, is_own order by trade_date) as previous_level,
        lag(converted) over (partition by index_id, is_own order by trade_date) as was_converted,
        min(case when is_common then trade_date end)
            over (partition by index_id, is_own order by trade_date desc) as common_date
    from levels
)

select
    index_id,
    has_holdings,
    is_own,
    series_id,
    trade_date,
    common_date,
    previous_level / first_value(previous_level) over by_date as growth_before,
    (converted - was_converted) / first_value(was_converted) over by_date
    - (level - previous_level) / first_value(previous_level) over by_date as conversion,
    -- Weights are the mean of the opens between two common dates.
    1e0 / nullif(sum(day_count) over (partition by index_id, is_own, common_date), 0) as open_share
from paired
where previous_level > 0 and common_date is not null
window by_date as (partition by index_id, is_own, common_date order by trade_date)
