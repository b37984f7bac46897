-- The calendar covers 1995 to 2035, and there must be prices within it.

{{ config(tags='input') }}

with calendar as (
    select
        min(calendar_date) as first_date,
        max(calendar_date) as last_date
    from {{ ref('int_calendar') }}
)

select
    'prices: ' || prices.security_id || ' has a close on ' || min(prices.trade_date)::string
    || ', outside the calendar of 1995 to 2035. Correct the date or remove the row.' as message
from {{ ref('stg_prices') }} as prices
cross join calendar
where prices.trade_date not between calendar.first_date and calendar.last_date
group by prices.security_id
union all
select 'prices: no close is above zero and on a trading day, up to the date asked for.' as message
from {{ ref('int_horizon') }}
where last_day is null
