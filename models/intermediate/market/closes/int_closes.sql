-- One row per security and trading day with a usable close.
-- A close counts if it is above zero, its day is not held back and the security is not halted.

{{ config(materialized='view') }}

select
    prices.security_id,
    days.day_number,
    prices.close,
    prices.volume,
    prices.trade_date,
    prices.currency
from {{ ref('stg_prices') }} as prices
inner join {{ ref('int_price_days') }} as days on prices.trade_date = days.trade_date
left join {{ ref('int_suspensions') }} as halts
    on prices.security_id = halts.security_id
    and days.day_number >= halts.from_day
    and days.day_number < halts.to_day
    and halts.kind = 'halt'
where prices.close > 0 and not days.is_held_back and halts.security_id is null
