-- One row per review, stock of its universe with a sector, and factor that the stock has.
-- Scoring: a z-score within the sector, clamped, and signed so that higher is better.

with observed as (
    select
        universe.strategy_id,
        universe.effective_date,
        universe.security_id,
        universe.sector,
        reviews.z_score_limit,
        listed.factor,
        listed.factor_group,
        listed.direction,
        factors.value
    from {{ ref('int_dqm_universe') }} as universe
    inner join {{ ref('int_dqm_reviews') }} as reviews
        on universe.strategy_id = reviews.strategy_id
        and universe.effective_date = reviews.effective_date
    inner join {{ ref('int_factors') }} as factors
        on universe.reference_date = factors.reference_date
        and universe.security_id = factors.security_id
    inner join {{ ref('dqm_factors') }} as listed on factors.factor = listed.factor
    where universe.failed_rule is null and universe.sector is not null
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
