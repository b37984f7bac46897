-- One row per review and stock of its universe.
-- Scoring: the weighted mean of the groups that exist, unless the user supplied the scores.

with built_in as (
    select
        strategy_id,
        effective_date,
        security_id,
        {{ steady('sum(group_weight * group_score) / nullif(sum(group_weight), 0)') }}
            as built_in_score
    from {{ ref('int_dqm_group_scores') }}
    group by strategy_id, effective_date, security_id
)

select
    strategy_id,
    effective_date,
    security_id,
    universe.sector,
    universe.industry,
    universe.company_market_cap,
    reviews.score_source,
    case
        when reviews.score_source = 'model_scores' then supplied.score
        else built_in.built_in_score
    end as score
from {{ ref('int_dqm_universe') }} as universe
inner join {{ ref('int_dqm_reviews') }} as reviews using (strategy_id, effective_date)
left join built_in using (strategy_id, effective_date, security_id)
left join {{ ref('int_supplied_scores') }} as supplied
    using (strategy_id, effective_date, security_id)
where universe.failed_rule is null
