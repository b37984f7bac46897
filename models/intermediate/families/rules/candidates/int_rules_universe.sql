-- One row per review of a definition and stock that passes the rules that all families share.
-- It carries the market cap, which breaks every later tie.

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
