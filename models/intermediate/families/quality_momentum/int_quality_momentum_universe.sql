-- One row per review and company of the starting universe.
-- A company is represented by its eligible listing with the highest 60-day traded value. Its float
-- market cap is the sum over all its eligible share classes.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

candidates as (
    select * from {{ ref('int_candidates') }}
),

float_caps as (
    select
        strategy_id,
        effective_date,
        company_id,
        {{ whole_dollars('sum(price * float_shares)') }} as company_float_cap
    from {{ ref('int_quality_momentum_classes') }}
    group by strategy_id, effective_date, company_id
)

select
    strategy_id,
    effective_date,
    candidates.security_id,
    company_id,
    reviews.reference_date,
    candidates.sector,
    candidates.industry,
    candidates.price,
    candidates.company_market_cap,
    float_caps.company_float_cap
from reviews
inner join candidates using (strategy_id, effective_date)
left join float_caps using (strategy_id, effective_date, company_id)
where candidates.failed_rule is null
