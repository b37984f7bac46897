-- One row per request for a window measure that running sums cannot give, and day of its window.
-- The return of the security or official index that it is set against, if that closed on the day.

{{ config(tags='aggregates') }}

with days as (
    select
        request_id,
        measure,
        versus,
        returns = 'log' as is_log,
        {{ each_integer('start_day + 1', 'end_day') }} as day_number
    from {{ ref('int_measure_requests') }}
    where kind = 'window' and start_day < end_day
        and contains(work, 'aggregates')
    group by request_id, measure, versus, returns, start_day, end_day
),

official as (
    select
        index_id as versus,
        calendar.day_number,
        level / lag(level) over (partition by index_id order by trade_date) - 1 as price_return
    from {{ ref('stg_official_levels') }}
    inner join {{ ref('int_trading_days') }} as calendar using (trade_date)
    where level > 0
        and index_id not in (select listed.security_id from {{ ref('int_listings') }} as listed)
),

others as (
    select
        security_id as versus,
        day_number,
        price_return
    from {{ ref('int_daily_returns') }}
    where not is_carried and security_id in (select days.versus from days)
    union all
    select * from official
)

select
    days.*,
    others.price_return as other_return
from days
left join others on days.versus = others.versus and days.day_number = others.day_number
