-- One row per review and candidate.
-- Gives the candidate's eligibility, and everything that was known about it on the reference date.

{{ config(materialized='view') }}

select
    eligibility.strategy_id,
    eligibility.family,
    eligibility.effective_date,
    reviews.weight_date,
    reviews.weight_day,
    reviews.effective_day,
    reviews.is_warm_up,
    snapshots.*,
    eligibility.universe_source,
    eligibility.style,
    eligibility.class_rank,
    eligibility.failed_rule
from {{ ref('int_eligibility') }} as eligibility
-- Both always match. As inner joins, DuckDB may take them in a ruinous order.
left join {{ ref('int_reviews') }} as reviews
    on eligibility.strategy_id = reviews.strategy_id
    and eligibility.effective_date = reviews.effective_date
left join {{ ref('int_snapshots') }} as snapshots
    on eligibility.reference_date = snapshots.reference_date
    and eligibility.security_id = snapshots.security_id
