-- One row per review, stock of its universe with a sector, and factor that the stock has.
-- Scoring: a z-score within the sector, clamped, and signed so that higher is better.

-- The stocks are joined first, as the planner takes the long form for far smaller than it is.
with stocks as (
    select
        universe.strategy_id,
        universe.effective_date,
        universe.sector,
        reviews.z_score_limit,
        factors.*
    from {{ ref('int_dqm_universe') }} as universe
    inner join {{ ref('int_dqm_reviews') }} as reviews
        on universe.strategy_id = reviews.strategy_id
        and universe.effective_date = reviews.effective_date
    inner join {{ ref('int_factor_values') }} as factors
        on universe.reference_date = factors.reference_date
        and universe.security_id = factors.security_id
    where universe.failed_rule is null and universe.sector is not null
),

observed as (
    select * from stocks {{ unpivot_factors() }}
)

select
    strategy_id,
    effective_date,
    security_id,
    sector,
    factor,
    factor_group,
    value,
    direction * {{ z_score(
        'value', 'strategy_id, effective_date, sector, factor', 'z_score_limit'
    ) }} as factor_score
from observed
inner join {{ ref('dqm_factors') }} using (factor)
