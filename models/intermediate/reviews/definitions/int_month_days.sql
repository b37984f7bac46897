-- One row per month and day in it that a schedule can name.
-- A closed day moves to the trading day before, but a month starts on its first trading day.

{{ config(materialized='ephemeral') }}

with dates as (
    select
        *,
        {{ month_number('calendar_date') }} as month_number,
        day(calendar_date) as day_of_month,
        day(last_day(calendar_date)) - day(calendar_date) as days_left
    from {{ ref('int_calendar') }}
)

select
    dates.month_number,
    weeks.ordinal,
    dates.weekday_number,
    dates.calendar_date,
    dates.day_number
from dates
inner join (
    values (1, 'first'), (8, 'second'), (15, 'third'), (22, 'fourth'), (null, 'last')
) as weeks (first_day, ordinal)
    on coalesce(dates.day_of_month - weeks.first_day, dates.days_left) between 0 and 6
union all
select
    month_number,
    case when days_left = 0 then 'month end' else 'month start' end as ordinal,
    weekday_number,
    calendar_date,
    case when days_left = 0 then day_number else next_day_number end as day_number
from dates
where days_left = 0 or day_of_month = 1
