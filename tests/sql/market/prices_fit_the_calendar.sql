-- The market has a calendar and a currency, and there are prices, all within that calendar.

{{ config(tags='input') }}

with supplied as (
    select
        min(trade_date) as first_date,
        max(trade_date) as last_date
    from {{ ref('stg_trading_days') }}
),

span as (
    select
        coalesce(supplied.first_date, min(calendar.calendar_date)) as first_date,
        coalesce(supplied.last_date, max(calendar.calendar_date)) as last_date,
        supplied.first_date is not null as is_supplied
    from {{ ref('int_calendar') }} as calendar
    cross join supplied
    group by supplied.first_date, supplied.last_date
)

select
    'prices: ' || prices.security_id || ' has a close on ' || min(prices.trade_date)::string
    || ', outside the calendar of ' || case
        when span.is_supplied then span.first_date::string || ' to ' || span.last_date::string
        else '1995 to 2035'
    end || '. Correct the date or remove the row.' as message
from {{ ref('stg_prices') }} as prices
cross join span
where prices.trade_date not between span.first_date and span.last_date
group by prices.security_id, span.is_supplied, span.first_date, span.last_date
union all
select
    'prices: there is no usable close. A close must be above zero, on a trading day, and not after'
    || ' --through if you gave it. Check the closes, their dates and the calendar.' as message
from {{ ref('int_horizon') }}
where last_day is null
union all
select
    'The calendar ' || settings.calendar || ' is not built in. Give its days in trading_days.'
        as message
from {{ ref('int_market_settings') }} as settings
cross join span
where settings.calendar not in ('XNYS', 'weekdays', 'prices') and not span.is_supplied
union all
select
    'The currency ' || currency || ' cannot be the currency of the market. Give the three-letter'
    || ' code of a main unit, such as GBP and not GBX.' as message
from {{ ref('int_market_settings') }}
where regexp_replace(currency, '^[A-Z][A-Z][A-Z]$', '') <> ''
    or currency in ({{ hundredth_codes() }})
