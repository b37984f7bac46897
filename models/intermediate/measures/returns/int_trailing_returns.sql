-- One row per reference date and security that has had a close by then.
-- Gives the returns over 1, 3, 6 and 12 months. A return is missing if the security had no close by
-- the start of its window. A price return is adjusted for every corporate action except regular
-- dividends, and a total return includes those too. A window starts on the same day of the earlier
-- month, or on the trading day before if the market was closed. For the `month_end_` returns, a
-- window that ends on a month's last trading day also starts on one.

{{ config(meta={'is_scratch': true}) }}

{% set spans = [1, 3, 6, 12] %}

with reviews as (
    select * from {{ ref('int_reviews') }}
    where family is distinct from 'rules' or contains(measures, 'past_returns')
),

snapshots as (
    select * from {{ ref('int_snapshots') }}
    where reference_date in (select reviews.reference_date from reviews)
),

days_back as (
    select
        reviews.*,
        lengths.months,
        {{ add_months('reviews.reference_date', '-lengths.months') }} as start_date
    from reviews
    cross join (values ({{ spans | join('), (') }})) as lengths (months)
),

spans as (
    select
        reference_date,
        months,
        false as is_month_end,
        start_date
    from days_back
    union distinct
    select
        reference_date,
        months,
        true as is_month_end,
        case when as_of_date = last_day(as_of_date) then last_day(start_date) else start_date end
            as start_date
    from days_back
    where contains(measures, 'month_end_returns')
),

starts as (
    select
        spans.*,
        calendar.day_number,
        returns.security_id,
        returns.price * factors.price_factor as adjusted_price,
        returns.price * factors.total_return_factor as total_return_price
    from spans
    inner join {{ ref('int_calendar') }} as calendar on spans.start_date = calendar.calendar_date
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
        starts.is_month_end,
        snapshots.price * snapshots.price_factor / starts.adjusted_price - 1 as price_return,
        snapshots.price * snapshots.total_return_factor / starts.total_return_price - 1
            as total_return
    from snapshots
    left join starts
        on snapshots.reference_date = starts.reference_date
        and snapshots.security_id = starts.security_id
        and snapshots.first_price_day <= starts.day_number
)

-- DuckDB is quicker with a case than with a filter on each of many aggregates.
select
    {% for months in spans %}
    max(case when months = {{ months }} and not is_month_end then price_return end)
        as price_return_{{ months }}m,
    max(case when months = {{ months }} and not is_month_end then total_return end)
        as total_return_{{ months }}m,
    max(case when months = {{ months }} and is_month_end then price_return end)
        as month_end_return_{{ months }}m,
    {% endfor %}
    reference_date,
    security_id
from changes
group by reference_date, security_id
