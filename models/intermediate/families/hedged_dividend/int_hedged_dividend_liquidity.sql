-- One row per reference date, length of window and security that traded in that window.
-- Traded value and the share of days traded are averaged over every trading day in the window,
-- including the days before the stock's listing. A day counts as traded if it has a close and some
-- volume.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

calendar as (
    select * from {{ ref('int_calendar') }}
),

marks as (
    select * from {{ ref('int_marks') }}
),

-- Variants with the same window share its figures.
windows as (
    select distinct
        reviews.reference_date,
        reviews.liquidity_months,
        reviews.reference_day,
        coalesce(calendar.day_number, 0) as start_day
    from reviews
    left join calendar
        on {{ add_months('reviews.reference_date', '-reviews.liquidity_months') }}
        = calendar.calendar_date
),

days as (
    select
        reference_date,
        liquidity_months,
        reference_day - start_day as day_count,
        {{ each_integer('start_day + 1', 'reference_day') }} as day_number
    from windows
)

select
    days.reference_date,
    days.liquidity_months,
    marks.security_id,
    {{ turnover('sum(' ~ traded_value('marks') ~ ') / max(days.day_count)') }} as turnover,
    {{ steady('count(*) / max(days.day_count)') }} as traded_share
from days
inner join marks on days.day_number = marks.day_number
where not marks.is_carried and marks.volume > 0
group by days.reference_date, days.liquidity_months, marks.security_id
