-- One row per reference date and company that reports in another currency than the market's.
-- The worth of one unit on that date, or null if there is no rate yet.

{{ config(tags='currencies') }}

with companies as (
    select distinct
        reports.company_id,
        reports.currency
    from {{ ref('stg_fundamentals') }} as reports
    inner join {{ ref('int_market_settings') }} as settings on reports.currency <> settings.currency
),

dates as (
    select distinct reference_date from {{ ref('int_reviews') }}
)

select
    companies.company_id,
    dates.reference_date,
    true as is_foreign,
    1 / rates.units as fx_rate
from companies
cross join dates
left join {{ ref('int_exchange_rates') }} as rates
    on companies.currency = rates.currency and dates.reference_date = rates.calendar_date
