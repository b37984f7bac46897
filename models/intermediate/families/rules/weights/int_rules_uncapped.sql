-- One row per review and selected stock.
-- Its weight is in proportion to the product of its weight measures, each raised to its power. With
-- `neutral`, each group that has a constituent is then scaled to its share of the candidates' float
-- cap.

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
        max(steps.value) filter (where steps.measure = 'float_cap' and steps.kind = 'cap')
            as float_cap,
        max(steps.value) filter (where steps.step_number = 402) as formula_cap
    from members
    inner join {{ ref('int_rules_values') }} as steps
        using (strategy_id, effective_date, security_id)
    where steps.section in ('weight', 'caps') and not steps.is_failed
    group by strategy_id, effective_date, security_id
),

tilts as (
    select
        rules_id,
        sum(power) as power
    from {{ ref('int_definition_steps') }}
    where measure = 'score_tilt'
    group by rules_id
),

z_scores as (
    select
        ranks.strategy_id,
        ranks.effective_date as selection_date,
        ranks.security_id,
        {{ z_score('ranks.exact_merit', 'strategy_id, effective_date', '3e0') }} as z
    from {{ ref('int_rules_ranks') }} as ranks
    where ranks.strategy_id in (
            select definitions.strategy_id from {{ ref('int_definitions') }} as definitions
            where definitions.has_tilt
        )
),

tilted as (
    select
        *,
        case when z >= 0 then 1 + z else 1 / (1 - z) end as score_tilt
    from z_scores
),

logged as (
    select
        strategy_id,
        effective_date,
        security_id,
        stocks.reference_date,
        stocks.market_cap,
        products.float_cap,
        products.formula_cap,
        case when tilts.power is not null then tilted.score_tilt end as score_tilt,
        neutral.group_value as neutral_group,
        neutral.group_float_cap,
        coalesce(products.log_size, 0) + coalesce(tilts.power * ln(tilted.score_tilt), 0)
            as log_size
    from members
    inner join {{ ref('int_rules_universe') }} as stocks
        using (strategy_id, effective_date, security_id)
    inner join {{ ref('int_rules_reviews') }} using (strategy_id, effective_date)
    left join tilts using (rules_id)
    left join tilted using (strategy_id, selection_date, security_id)
    left join products using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_neutral') }} as neutral
        using (strategy_id, effective_date, security_id)
    where coalesce(neutral.group_float_cap > 0, true)
),

{% set in_group = 'over (partition by strategy_id, effective_date, neutral_group)' %}
-- Against the largest, no product overflows.
sized as (
    select
        *,
        exp(greatest(-700, log_size - max(log_size) {{ in_group }})) as size
    from logged
),

neutralised as (
    select
        *,
        size / sum(size) {{ in_group }} * coalesce(group_float_cap, 1) as neutral_size
    from sized
)

select
    *,
    neutral_size / sum(neutral_size) over (partition by strategy_id, effective_date)
        as uncapped_weight
from neutralised
