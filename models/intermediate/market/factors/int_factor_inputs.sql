-- One row per reference date of the library and security that trades on it.
-- Its snapshot, its company's figures and its metrics, side by side for the formulas.

{{ config(materialized='view') }}

with stocks as (
    select * from {{ portable(ref('int_snapshots')) }}
    where
        is_trading
        and reference_date in (select reference_date from {{ portable(ref('int_factor_dates')) }})
)

select * from stocks
left join {{ portable(ref('int_financials')) }} using (reference_date, company_id)
left join {{ portable(ref('int_metrics')) }} using (reference_date, security_id)
