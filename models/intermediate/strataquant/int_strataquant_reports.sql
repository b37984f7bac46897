-- One row per review, ranked stock and usable report, counted back from the latest (0).
-- Rule 5.2: figures as first reported, once known and 4, 5 or 14 months after the period's end.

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
        {{ add_months('reviews.reference_date', '-reviews.max_report_age_months') }} as stale_date,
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
        max(period_end) over (
            partition by strategy_id, effective_date, security_id, period_type
        ) as latest_end,
        max(period_end) over (partition by strategy_id, effective_date, security_id) as newest_end
    from known
    where {{ add_months('period_end', 'lag_months') }} <= reference_date
        -- No chain reaches further back.
        and period_end > {{ add_months('stale_date', '-36') }}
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
    where latest_end > stale_date
        -- An annual report turns two before the next has served its lag, so it lasts a year
        -- longer while the quarters are current.
        or (
            period_type = 'A' and newest_end > stale_date
            and latest_end > {{ add_months('stale_date', '-12') }}
        )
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
    sales,
    net_income + coalesce(depreciation, 0) as cash_flow,
    net_income_common,
    total_assets,
    equity
from counted
qualify row_number() over (
        partition by strategy_id, effective_date, security_id, period_type, periods_back
        order by period_end desc
    ) = 1
