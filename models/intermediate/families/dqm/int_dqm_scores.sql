-- One row per review and stock of its universe.
-- The built-in score is the weighted mean of the group scores that the stock has, so a missing
-- group's weight goes to the others. If the user supplied any score for the review, only the
-- supplied scores are used, and a stock then needs no sector.

with built_in as (
    select
        strategy_id,
        effective_date,
        security_id,
        {{ steady('sum(group_weight * group_score) / nullif(sum(group_weight), 0)') }}
            as built_in_score,
        sum(factor_count) as factor_count
    from {{ ref('int_dqm_group_scores') }}
    group by strategy_id, effective_date, security_id
),

listed as (
    select count(*) as factor_count from {{ ref('dqm_factors') }}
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
    end as score,
    case
        when reviews.score_source = 'model_scores' then 1e0
        else built_in.factor_count::double / listed.factor_count
    end as coverage
from {{ ref('int_dqm_universe') }} as universe
inner join {{ ref('int_dqm_reviews') }} as reviews using (strategy_id, effective_date)
left join built_in using (strategy_id, effective_date, security_id)
left join {{ ref('int_supplied_scores') }} as supplied
    using (strategy_id, effective_date, security_id)
cross join listed
where universe.failed_rule is null
