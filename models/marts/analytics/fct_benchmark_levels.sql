-- One row per index and date on which both it and its benchmark have a level.
-- The benchmark is a calculated series, else an id in official_levels. It is put in the index's
-- currency, and scaled to meet the index on their first date.

{{ config(materialized='view') }}

with levels as (
    select * from {{ ref('fct_index_levels') }}
),

-- A month's level may be dated on a closed day. A level of zero stands for a missing one.
official as (
    select
        given.index_id,
        days.trade_date,
        min_by(given.level, given.trade_date) as level
    from {{ ref('stg_official_levels') }} as given
    inner join {{ ref('int_calendar') }} as calendar on given.trade_date = calendar.calendar_date
    inner join {{ ref('int_trading_days') }} as days on calendar.day_number = days.day_number
    where given.level > 0
    group by given.index_id, days.trade_date
),

offered as (
    select
        index_id,
        trade_date,
        level
    from levels
    union all
    select * from official
    where index_id not in (select calculated.index_id from levels as calculated)
),

paired as (
    select
        levels.index_id,
        levels.trade_date,
        benchmarks.benchmark_id,
        benchmarks.benchmark_currency,
        levels.level,
        offered.level * (own.units / other.units) as converted
    from {{ ref('int_benchmarks') }} as benchmarks
    inner join levels on benchmarks.index_id = levels.index_id
    inner join offered
        on benchmarks.benchmark_id = offered.index_id and levels.trade_date = offered.trade_date
    inner join {{ ref('int_exchange_rates') }} as own
        on benchmarks.currency = own.currency and levels.trade_date = own.calendar_date
    inner join {{ ref('int_exchange_rates') }} as other
        on benchmarks.benchmark_currency = other.currency
        and levels.trade_date = other.calendar_date
),

scaled as (
    select
        *,
        first_value(level / nullif(converted, 0))
            over (partition by index_id order by trade_date) as scale_factor
    from paired
)

select
    index_id,
    trade_date,
    benchmark_id,
    level,
    converted * scale_factor as benchmark_level,
    benchmark_currency,
    scale_factor
from scaled
