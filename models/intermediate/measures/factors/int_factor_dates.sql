-- One row per reference date of a family that reads the factor library.
-- A span of months starts on the trading day on or before the same day of the earlier month.

with dates as (
    select distinct
        reference_date,
        reference_day
    from {{ ref('int_reviews') }}
    where contains(measures, 'factors')
),

calendar as (
    select * from {{ ref('int_calendar') }}
)

select
    dates.*,
    today.days_in_year,
    coalesce(one_year.day_number, 0) as day_1y,
    coalesce(two_years.day_number, 0) as day_2y
from dates
inner join calendar as today on dates.reference_date = today.calendar_date
left join calendar as one_year
    on {{ add_months('dates.reference_date', -12) }} = one_year.calendar_date
left join calendar as two_years
    on {{ add_months('dates.reference_date', -24) }} = two_years.calendar_date
