-- One row per review and company of the starting universe.
-- Profitability is return on equity, and solvency is the mean of debt coverage and interest
-- coverage. Each becomes a z-score across the whole starting universe, using the population
-- standard deviation, and is limited to 3 either way. Quality is the mean of the two. Every mean
-- uses the figures that exist.

with reviews as (
    select * from {{ ref('int_quality_momentum_reviews') }}
),

ratios as (
    select * from {{ ref('int_quality_momentum_ratios') }}
),

components as (
    select
        strategy_id,
        effective_date,
        ratios.security_id,
        reviews.z_score_limit,
        ratios.return_on_equity as profitability,
        {{ mean_of_available(['ratios.debt_coverage', 'ratios.interest_coverage']) }} as solvency
    from ratios
    inner join reviews using (strategy_id, effective_date)
),

standardized as (
    select
        strategy_id,
        effective_date,
        security_id,
        profitability,
        solvency,
        {{ z_score('profitability', 'strategy_id, effective_date', 'z_score_limit') }}
            as profitability_z,
        {{ z_score('solvency', 'strategy_id, effective_date', 'z_score_limit') }} as solvency_z
    from components
)

select
    *,
    {{ steady(mean_of_available(['profitability_z', 'solvency_z'])) }} as quality_score
from standardized
