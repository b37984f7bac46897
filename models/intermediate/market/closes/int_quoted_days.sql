-- One row per trading day with a close.

select
    days.day_number,
    count(*) as close_count,
    case when count(*) = 1 then any_value(prices.security_id) end as only_quoted_id,
    lag(days.day_number) over (order by days.day_number) as previous_day,
    row_number() over (order by days.day_number) as place
from {{ ref('stg_prices') }} as prices
inner join {{ ref('int_trading_days') }} as days on prices.trade_date = days.trade_date
where prices.close > 0
group by days.day_number
