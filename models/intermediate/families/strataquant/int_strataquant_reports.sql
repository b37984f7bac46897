-- One row per review, ranked stock and usable report, counted back from the latest (0).
-- Rulebook section 5.2. Only the first version of a report is used, so restatements are ignored. A
-- report must have been published, and its lag from the period end must have passed: 4 months for
-- fiscal quarters 1 to 3, 5 for a fourth or unknown quarter, and 14 for a year. Lags run to the end
-- of the calendar month, even if that is a weekend. The latest report can be used for two years
-- from the end of its lag, so an annual report is still used in the January when it turns two.
-- Earlier periods are counted back by days, so a missing quarter leaves a gap in a four-quarter
-- sum.

{{ config(meta={'is_scratch': true}) }}

with reviews as (
    select * from {{ ref('int_strataquant_reviews') }}
),

universe as (
    select * from {{ ref('int_strataquant_universe') }}
),

first_reports as (
    select * from {{ ref('int_reports') }}
    where is_first_report
),

known as (
    select
        strategy_id,
        effective_date,
        universe.security_id,
        reviews.reference_date,
        first_reports.*,
        reviews.as_of_date,
        reviews.max_report_age_months,
        case
            when first_reports.period_type = 'A' then reviews.annual_lag_months
            when first_reports.fiscal_quarter in (1, 2, 3) then reviews.quarter_lag_months
            else reviews.year_end_lag_months
        end as lag_months
    from reviews
    inner join universe using (strategy_id, effective_date)
    inner join first_reports on universe.company_id = first_reports.company_id
    where first_reports.known_date <= reviews.reference_date
),

usable as (
    select
        *,
        first_value(period_end) over latest_first as latest_end,
        first_value({{ add_months('period_end', 'lag_months + max_report_age_months') }})
            over latest_first as expiry_date
    from known
    where {{ add_months('period_end', 'lag_months') }} <= as_of_date
        -- No chain reaches further back.
        and {{ add_months('period_end', 'lag_months + max_report_age_months + 36') }} > as_of_date
    window latest_first as (
        partition by strategy_id, effective_date, security_id, period_type order by period_end desc
    )
),

-- Counting by days leaves a hole where a report is missing, and copes with 52-week years.
counted as (
    select
        *,
        round(
            {{ days_between('period_end', 'latest_end') }}
            / case period_type when 'A' then 365.25e0 else 91.3125e0 end
        )::int as periods_back
    from usable
    where expiry_date > as_of_date
)

select
    strategy_id,
    effective_date,
    security_id,
    company_id,
    reference_date,
    period_type,
    periods_back,
    period_end,
    {{ reported('sales') }} as sales,
    {{ reported('net_income + coalesce(depreciation, 0)') }} as cash_flow,
    {{ reported('net_income_common') }} as net_income_common,
    {{ reported('total_assets') }} as total_assets,
    {{ reported('equity') }} as equity
from counted
{{ join_report_rate() }}
qualify row_number() over (
        partition by strategy_id, effective_date, security_id, period_type, periods_back
        order by period_end desc
    ) = 1
