-- One row per security with a usable close.
-- A close counts if it is above zero and falls on a trading day that is not held back.

select
    prices.security_id,
    min(days.day_number) as first_day,
    max(days.day_number) as last_day,
    count(*) as close_count
from {{ ref('stg_prices') }} as prices
inner join {{ ref('int_price_days') }} as days on prices.trade_date = days.trade_date
where prices.close > 0 and not days.is_held_back
group by prices.security_id
