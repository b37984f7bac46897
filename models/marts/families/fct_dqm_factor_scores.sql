-- One row per review, stock and factor behind its stand-in score.
-- The contributions of a stock's factors add up to that score.

{{ config(materialized='view') }}

with group_shares as (
    select
        strategy_id,
        effective_date,
        security_id,
        factor_group,
        group_weight / factor_count / nullif(
            sum(group_weight) over (partition by strategy_id, effective_date, security_id), 0
        ) as factor_weight
    from {{ ref('int_dqm_group_scores') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    scores.factor,
    factor_group,
    scores.sector,
    scores.value,
    scores.factor_score,
    group_shares.factor_weight,
    group_shares.factor_weight * scores.factor_score as contribution
from {{ ref('int_dqm_factor_scores') }} as scores
inner join group_shares using (strategy_id, effective_date, security_id, factor_group)
inner join {{ ref('int_dqm_reviews') }} as reviews using (strategy_id, effective_date)
where reviews.score_source = 'stand_in_model'
