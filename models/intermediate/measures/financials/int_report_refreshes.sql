-- One row per company and reference date on which its usable reports change.
-- They change when a report becomes known or turns two years old. Figures are computed only then.

with fact_dates as (
    {{ fact_dates('reports') }}
),

reports as (
    select * from {{ ref('int_reports') }}
),

needs as (
    select max(contains(measures, 'ten_years')) as goes_far_back from {{ ref('int_reviews') }}
),

spans as (
    select
        reference_date,
        lag(reference_date, 1, date '1000-01-01') over (order by reference_date) as previous_date
    from fact_dates
),

dates as (
    select
        *,
        {{ add_months('previous_date', -24) }} as expired_before,
        {{ add_months('reference_date', -24) }} as expired_now
    from spans
),

refreshes as (
    select
        reports.company_id,
        dates.reference_date
    from reports
    inner join dates
        on reports.known_date > dates.previous_date and reports.known_date <= dates.reference_date
    union
    select
        reports.company_id,
        dates.reference_date
    from reports
    inner join dates
        on reports.period_end > dates.expired_before and reports.period_end <= dates.expired_now
)

select
    company_id,
    reference_date as from_date,
    lead(reference_date, 1, date '9999-12-31')
        over (partition by company_id order by reference_date) as to_date,
    {{ add_months('reference_date', -24) }} as expired_through,
    needs.goes_far_back
from refreshes
cross join needs
