-- One row per trading day.
-- An early close is a trading day; a holiday or an unscheduled closure is not.

select
    calendar_date as trade_date,
    day_number,
    is_early_close,
    days_in_year
from {{ ref('int_calendar') }}
where is_trading_day
