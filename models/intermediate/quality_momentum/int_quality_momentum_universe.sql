-- One row per review and company of the starting universe.
-- A company enters once, by its most liquid eligible listing.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

candidates as (
    select * from {{ ref('int_candidates') }}
)

select
    strategy_id,
    effective_date,
    candidates.security_id,
    candidates.company_id,
    reviews.reference_date,
    candidates.sector,
    candidates.industry,
    candidates.price,
    candidates.price_factor,
    candidates.company_market_cap,
    candidates.company_float_cap
from reviews
inner join candidates using (strategy_id, effective_date)
where candidates.failed_rule is null
