-- One row per review and selected stock.
-- Step 5: its weight is in proportion to the product of its measures, each raised to its power.

with members as (
    select * from {{ ref('int_rules_members') }}
),

products as (
    select
        strategy_id,
        effective_date,
        security_id,
        sum(case when steps.section = 'weight' then steps.power * ln(steps.value) else 0 end)
            as log_size,
        max(steps.value) filter (where steps.measure = 'float_cap') as float_cap
    from members
    inner join {{ ref('int_rules_values') }} as steps
        using (strategy_id, effective_date, security_id)
    where steps.section in ('weight', 'caps') and not steps.is_failed
    group by strategy_id, effective_date, security_id
),

tilts as (
    select
        strategy_id,
        sum(power) as power
    from {{ ref('int_definition_steps') }}
    where measure = 'score_tilt'
    group by strategy_id
),

z_scores as (
    select
        strategy_id,
        effective_date as selection_date,
        security_id,
        tilts.power,
        {{ z_score('ranks.exact_merit', 'strategy_id, effective_date', '3e0') }} as z
    from {{ ref('int_rules_ranks') }} as ranks
    inner join tilts using (strategy_id)
),

tilted as (
    select
        *,
        case when z >= 0 then 1 + z else 1 / (1 - z) end as score_tilt
    from z_scores
),

sized as (
    select
        strategy_id,
        effective_date,
        security_id,
        stocks.reference_date,
        stocks.market_cap,
        products.float_cap,
        tilted.score_tilt,
        exp(coalesce(products.log_size, 0) + coalesce(tilted.power * ln(tilted.score_tilt), 0))
            as size
    from members
    inner join {{ ref('int_rules_universe') }} as stocks
        using (strategy_id, effective_date, security_id)
    inner join {{ ref('int_rules_reviews') }} using (strategy_id, effective_date)
    left join tilted using (strategy_id, selection_date, security_id)
    left join products using (strategy_id, effective_date, security_id)
)

select
    sized.*,
    sized.size / sum(sized.size) over review as uncapped_weight,
    least(
        definitions.caps_stock,
        definitions.caps_stock_multiple * sized.float_cap / sum(sized.float_cap) over review
    ) as stock_cap,
    definitions.caps_group_field as group_field,
    groups.value as group_value,
    definitions.caps_group_max as group_cap,
    definitions.caps_large_above as large_above,
    definitions.caps_large_total as large_total
from sized
inner join {{ ref('int_definitions') }} as definitions
    on sized.strategy_id = definitions.strategy_id
{{ join_field('groups', 'definitions.caps_group_field', 'sized') }}
window review as (partition by sized.strategy_id, sized.effective_date)
