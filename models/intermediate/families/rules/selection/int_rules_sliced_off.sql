-- One row per selection and eligible stock that is outside its definition's slice.

{{ config(tags='parts') }}

select
    strategy_id,
    effective_date,
    security_id
from {{ ref('int_rules_values') }}
where section = 'slice' and is_failed
