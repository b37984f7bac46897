-- One row per review and candidate.
-- Its eligibility, beside all that was known of it on the reference date.

{{ config(materialized='view') }}

select
    reviews.strategy_id,
    reviews.family,
    reviews.effective_date,
    reviews.weight_date,
    reviews.weight_day,
    reviews.effective_day,
    reviews.is_warm_up,
    reviews.measures,
    snapshots.*,
    eligibility.universe_source,
    eligibility.style,
    eligibility.class_rank,
    eligibility.failed_rule
from {{ ref('int_eligibility') }} as eligibility
inner join {{ ref('int_reviews') }} as reviews
    on eligibility.strategy_id = reviews.strategy_id
    and eligibility.effective_date = reviews.effective_date
inner join {{ ref('int_snapshots') }} as snapshots
    on eligibility.reference_date = snapshots.reference_date
    and eligibility.security_id = snapshots.security_id
