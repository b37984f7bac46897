-- One row per reference date and security that has had a close by then.
-- Returns over 1, 3, 6 and 12 months; missing where the security had no close at the start.

{% set spans = [1, 3, 6, 12] %}

with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

spans as (
    select distinct
        reviews.reference_date,
        lengths.months
    from {{ ref('int_reviews') }} as reviews
    cross join (values ({{ spans | join('), (') }})) as lengths (months)
),

starts as (
    select
        spans.*,
        calendar.day_number,
        returns.security_id,
        returns.price * factors.price_factor as adjusted_price,
        returns.price * factors.total_return_factor as total_return_price
    from spans
    inner join {{ ref('int_calendar') }} as calendar
        on {{ add_months('spans.reference_date', '-spans.months') }} = calendar.calendar_date
    inner join {{ ref('int_daily_returns') }} as returns on calendar.day_number = returns.day_number
    inner join {{ ref('int_adjustment_factors') }} as factors
        on returns.security_id = factors.security_id
        and returns.day_number >= factors.from_day
        and returns.day_number < factors.to_day
),

changes as (
    select
        snapshots.reference_date,
        snapshots.security_id,
        starts.months,
        snapshots.price * snapshots.price_factor / starts.adjusted_price - 1 as price_return,
        snapshots.price * snapshots.total_return_factor / starts.total_return_price - 1
            as total_return
    from snapshots
    left join starts
        on snapshots.reference_date = starts.reference_date
        and snapshots.security_id = starts.security_id
        and snapshots.first_price_day <= starts.day_number
)

select
    {% for months in spans %}
    max(price_return) filter (where months = {{ months }}) as price_return_{{ months }}m,
    max(total_return) filter (where months = {{ months }}) as total_return_{{ months }}m,
    {% endfor %}
    reference_date,
    security_id
from changes
group by reference_date, security_id
