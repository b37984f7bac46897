-- One row per member of a review that has caps.
-- Its capped weight over its uncapped one. A kept review keeps its recorded factors, and a member
-- whose weight the caps did not give has none.
-- A stock that the review did not choose, such as a spin-off, has none either. On an effective
-- date, the closing file shows the old review's factors and the next-open file the new one's.

{{ config(tags='selection') }}

{% set weights = {
    'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
    'uncapped_weight': 'double', 'weight': 'double',
} %}

with capped as (
    select
        *,
        true as has_caps
    from {{ if_built('quality_momentum', 'int_quality_momentum_caps', weights) }}
    union all
    select * from {{ if_built('rules', 'int_rules_weights', dict(weights, has_caps='boolean')) }}
    where has_caps
),

kept as (
    select recorded.* from ({{ standing_reviews({'capping_factor': 'double'}) }}) as recorded
    inner join {{ ref('int_fixed_reviews') }} as fixed
        using (portfolio_id, effective_date, security_id)
    where fixed.is_kept
)

select
    targets.portfolio_id,
    targets.effective_date,
    targets.security_id,
    coalesce(
        kept.capping_factor,
        case
            when abs(capped.weight - targets.weight) <= 1e-9
                then capped.weight / nullif(capped.uncapped_weight, 0)
        end
    ) as capping_factor
from {{ ref('int_target_weights') }} as targets
left join capped
    on targets.portfolio_id = capped.strategy_id
    and targets.effective_date = capped.effective_date
    and targets.security_id = capped.security_id
left join kept
    on targets.portfolio_id = kept.portfolio_id
    and targets.effective_date = kept.effective_date
    and targets.security_id = kept.security_id
where kept.capping_factor <> 1 or exists (
        select 1 from capped as members
        where
            members.strategy_id = targets.portfolio_id
            and members.effective_date = targets.effective_date
    )
