-- One row per calendar date.
-- A date on which the market is closed stands for the trading day before it.

{{ config(materialized='view') }}

select
    calendar.calendar_date,
    calendar.is_trading_day,
    calendar.is_early_close,
    calendar.is_unscheduled_closure,
    today.trade_date,
    tomorrow.trade_date as next_trade_date,
    calendar.days_in_year
from {{ ref('int_calendar') }} as calendar
left join {{ ref('int_trading_days') }} as today on calendar.day_number = today.day_number
left join {{ ref('int_trading_days') }} as tomorrow on calendar.day_number + 1 = tomorrow.day_number
