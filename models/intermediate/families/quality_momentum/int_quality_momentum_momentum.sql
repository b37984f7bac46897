-- One row per reference date, length of window and security with a return in that window.
-- Momentum is the weighted mean of the daily total returns, divided by their weighted population
-- standard deviation. In a window of 252 days, the oldest day has a weight of 1 and the latest 252.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

calendar as (
    select * from {{ ref('int_calendar') }}
),

returns as (
    select * from {{ ref('int_daily_returns') }}
),

-- Variants with the same window share its scores.
windows as (
    select distinct
        reviews.reference_date,
        reviews.momentum_months,
        reviews.reference_day,
        coalesce(calendar.day_number, 0) as start_day
    from reviews
    left join calendar
        on {{ add_months('reviews.reference_date', '-reviews.momentum_months') }}
        = calendar.calendar_date
),

-- The oldest of n days has a weight of 1, and the latest has n.
days as (
    select
        *,
        {{ each_integer(1, 'reference_day - start_day') }} as day_weight
    from windows
),

moments as (
    select
        days.reference_date,
        days.momentum_months,
        returns.security_id,
        count(*) / max(days.reference_day - days.start_day) as return_share,
        sum(days.day_weight * returns.total_return) / sum(days.day_weight) as mean_return,
        sum(days.day_weight * returns.total_return * returns.total_return) / sum(days.day_weight)
            as mean_square
    from days
    inner join returns on days.start_day + days.day_weight = returns.day_number
    where not returns.is_carried and returns.total_return is not null
    group by days.reference_date, days.momentum_months, returns.security_id
),

deviations as (
    select
        *,
        sqrt(greatest(mean_square - mean_return * mean_return, 0)) as deviation
    from moments
)

select
    reference_date,
    momentum_months,
    security_id,
    {{ steady('return_share') }} as return_share,
    case when {{ steady('deviation') }} > 0 then {{ steady('mean_return / deviation') }} end
        as momentum
from deviations
