-- One row per review of a definition and stock that passes the rules that all families share.
-- Step 1. The market cap breaks every tie.

{{ config(materialized='view') }}

select
    strategy_id,
    effective_date,
    security_id,
    reference_date,
    class_rank,
    round(market_cap, 2) as market_cap
from {{ ref('int_eligibility') }}
where family = 'rules' and failed_rule is null
