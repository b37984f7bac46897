-- One row per reference date of the library and security that trades on it.
-- Its snapshot, its company's figures and its metrics, side by side for the formulas.

{{ config(materialized='view') }}

with stocks as (
    select
        snapshots.*,
        dates.days_in_year
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_factor_dates') }} as dates
        on snapshots.reference_date = dates.reference_date
    where snapshots.is_trading
)

select * from stocks
left join {{ ref('int_financials') }} using (reference_date, company_id)
left join {{ ref('int_metrics') }} using (reference_date, security_id)
