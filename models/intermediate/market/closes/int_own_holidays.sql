-- One row per security and trading day on which its own exchange is closed.
-- Under the calendars `weekdays` and `prices`, that is a day without a close of any of its
-- securities. One with no exchange goes by its currency. No holiday lasts over ten trading days.

{{ config(tags='holidays') }}

with closes as (
    select
        prices.security_id,
        days.day_number,
        coalesce(securities.exchange, prices.currency, securities.currency, settings.currency)
            as venue
    from {{ ref('stg_prices') }} as prices
    inner join {{ ref('int_market_settings') }} as settings
        on settings.calendar in ('weekdays', 'prices')
    inner join {{ ref('int_trading_days') }} as days on prices.trade_date = days.trade_date
    left join {{ ref('stg_securities') }} as securities
        on prices.security_id = securities.security_id
        and prices.trade_date >= securities.valid_from
        and prices.trade_date < securities.valid_to
    where prices.close > 0
),

open_days as (
    select
        venue,
        day_number,
        max(day_number) over () + 1 as end_day
    from closes
    group by venue, day_number
),

closures as (
    select
        venue,
        day_number + 1 as from_day,
        coalesce(lead(day_number) over (partition by venue order by day_number), end_day) as to_day
    from open_days
    qualify to_day - from_day between 1 and 10
),

stays as (
    select
        security_id,
        venue,
        min(day_number) as from_day,
        lead(min(day_number), 1, {{ never() }})
            over (partition by security_id order by min(day_number)) as to_day
    from closes
    group by security_id, venue
)

select
    stays.security_id,
    {{ each_integer('closures.from_day', 'least(closures.to_day, stays.to_day) - 1') }}
        as day_number
from stays
inner join closures
    on stays.venue = closures.venue
    and stays.from_day < closures.from_day
    and stays.to_day > closures.from_day
