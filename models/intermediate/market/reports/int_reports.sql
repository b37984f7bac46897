-- One row per company, period and version of its report.
-- A report is known from its date; without a believable one, a fixed delay after the period end.

with dated as (
    select
        reports.*,
        case
            when reports.available_date > reports.period_end then reports.available_date
            else {{ add_days('reports.period_end', 'settings.report_delay_days') }}
        end as known_date
    from {{ ref('stg_fundamentals') }} as reports
    cross join {{ ref('int_market_settings') }} as settings
)

select
    *,
    lead(known_date, 1, date '9999-12-31') over versions as superseded_date,
    row_number() over versions = 1 as is_first_report
from dated
window versions as (
    partition by company_id, period_end, period_type
    order by known_date, available_date nulls first
)
