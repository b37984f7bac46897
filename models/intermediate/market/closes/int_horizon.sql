-- One row.
-- The market runs from its first close to its last. No clock decides what "today" is.

with span as (
    select
        min(first_day) as first_day,
        max(last_day) as last_day
    from {{ ref('int_listings') }}
),

days as (
    select * from {{ ref('int_trading_days') }}
)

select
    span.first_day,
    span.last_day,
    earliest.trade_date as first_date,
    latest.trade_date as last_date
from span
left join days as earliest on span.first_day = earliest.day_number
left join days as latest on span.last_day = latest.day_number
