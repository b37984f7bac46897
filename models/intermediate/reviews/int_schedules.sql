-- One row per schedule and review in the calendar, before a strategy's offsets.
-- A scheduled date that is closed moves to the trading day before.

with calendar as (
    select * from {{ ref('int_calendar') }}
),

dated as (
    select
        *,
        month(calendar_date) as month_number,
        day(calendar_date) as day_of_month,
        -- Two weeks back from a third Friday is the first Friday.
        lag(day_number, 14) over (order by calendar_date) as day_two_weeks_before
    from calendar
),

-- The weekly schedule skips early closes. It plans on an unscheduled closure, then cancels.
full_days as (
    select
        *,
        lag(day_number) over by_date as previous_day,
        lag(is_unscheduled_closure) over by_date as follows_closure,
        lead(calendar_date) over by_date as next_date,
        {{ add_days('calendar_date', '5 - weekday_number') }} as friday
    from calendar
    where (is_trading_day and not is_early_close) or is_unscheduled_closure
    window by_date as (order by calendar_date)
)

select
    case when month_number % 3 = 0 then 'quarter_end' else 'mid_quarter' end as schedule,
    day_number as reference_day,
    day_number as weight_day,
    day_number as effective_day
from dated
where
    (month_number % 3 = 0 and calendar_date = last_day(calendar_date))
    -- The Wednesday after the second Monday.
    or (month_number % 3 = 2 and weekday_number = 3 and day_of_month between 10 and 16)
union all
select
    'third_friday' as schedule,
    day_two_weeks_before as reference_day,
    day_number as weight_day,
    day_number as effective_day
from dated
where month_number % 3 = 0 and weekday_number = 5 and day_of_month between 15 and 21
union all
select
    'weekly' as schedule,
    previous_day as reference_day,
    previous_day as weight_day,
    day_number as effective_day
from full_days
where next_date > friday and not is_unscheduled_closure and not follows_closure
