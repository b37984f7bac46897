-- One row per month and day in it that a schedule can name.
-- A closed day moves to the trading day before, but a month starts on its first trading day.

{{ config(materialized='ephemeral') }}

with dates as (
    select
        calendar.*,
        {{ month_number('calendar.calendar_date') }} as month_number,
        day(calendar.calendar_date) as day_of_month,
        day(last_day(calendar.calendar_date)) - day(calendar.calendar_date) as days_left,
        weekdays.weekday
    from {{ ref('int_calendar') }} as calendar
    inner join (
        values
        (1, 'monday'), (2, 'tuesday'), (3, 'wednesday'), (4, 'thursday'), (5, 'friday'),
        (6, 'saturday'), (7, 'sunday')
    ) as weekdays (weekday_number, weekday) on calendar.weekday_number = weekdays.weekday_number
)

select
    dates.month_number,
    weeks.ordinal || ' ' || dates.weekday as phrase,
    dates.day_number
from dates
inner join (
    values (1, 'first'), (8, 'second'), (15, 'third'), (22, 'fourth'), (null, 'last')
) as weeks (first_day, ordinal)
    on coalesce(dates.day_of_month - weeks.first_day, dates.days_left) between 0 and 6
union all
select
    month_number,
    case when days_left = 0 then 'month end' else 'month start' end as phrase,
    case when days_left = 0 then day_number else next_day_number end as day_number
from dates
where days_left = 0 or day_of_month = 1
