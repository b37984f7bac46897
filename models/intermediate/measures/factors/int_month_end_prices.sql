-- One row per security and month, at the month's last trading day.
-- Ranges over years and the weights of the market are sampled from these rows.

with month_ends as (
    select
        {{ month_number('trade_date') }} as month_number,
        max(trade_date) as trade_date,
        max(day_number) as day_number
    from {{ ref('int_trading_days') }}
    group by all
)

select
    month_ends.month_number,
    month_ends.trade_date,
    returns.security_id,
    returns.price * returns.fx_rate * factors.split_factor as unit_price,
    returns.price * factors.price_factor as adjusted_price
from month_ends
inner join {{ ref('int_daily_returns') }} as returns on month_ends.day_number = returns.day_number
inner join {{ ref('int_adjustment_factors') }} as factors
    on returns.security_id = factors.security_id
    and returns.day_number >= factors.from_day
    and returns.day_number < factors.to_day
