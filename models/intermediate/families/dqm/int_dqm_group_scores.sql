-- One row per review, stock and group in which it has a factor.
-- A group's score is the mean of the factor scores that the stock has in that group. Its weight is
-- the parameter `weight.<group>.<sector>` if that is set, and otherwise `weight.<group>`.

with weights as (
    select * from {{ ref('int_review_parameters') }}
    where family = 'dqm' and parameter like 'weight.%'
),

averaged as (
    select
        strategy_id,
        effective_date,
        security_id,
        sector,
        factor_group,
        avg(factor_score) as group_score,
        count(*)::int as factor_count
    from {{ ref('int_dqm_factor_scores') }}
    group by all
)

select
    averaged.*,
    coalesce(of_sector.value, of_group.value)::double as group_weight
from averaged
left join weights as of_group
    on averaged.strategy_id = of_group.strategy_id
    and averaged.effective_date = of_group.effective_date
    and 'weight.' || averaged.factor_group = of_group.parameter
left join weights as of_sector
    on averaged.strategy_id = of_sector.strategy_id
    and averaged.effective_date = of_sector.effective_date
    and 'weight.' || averaged.factor_group || '.' || replace(lower(averaged.sector), ' ', '_')
    = of_sector.parameter
