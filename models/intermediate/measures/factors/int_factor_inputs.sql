-- One row per reference date of the library and security that trades on it.
-- Its snapshot, its company's figures and its metrics, side by side for the formulas.

{{ config(materialized='view') }}

with stocks as (
    select * from {{ ref('int_snapshots') }}
    where
        is_trading
        and reference_date in (select reference_date from {{ ref('int_factor_dates') }})
)

select * from stocks
left join {{ ref('int_financials') }} using (reference_date, company_id)
left join {{ ref('int_metrics') }} using (reference_date, security_id)
