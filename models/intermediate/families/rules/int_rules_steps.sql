-- One row per review of a definition, eligible stock and step that it reached.
-- The threshold of `top` is the last value kept, and that of a rank the last rank taken.

{{ config(materialized='view') }}

{% set stock = 'strategy_id, effective_date, security_id' %}
{% set review = 'over (partition by strategy_id, effective_date)' %}

with audit as (
    select * from {{ ref('int_rules_audit') }}
    where is_eligible
),

own_steps as (
    select
        {{ stock }},
        step_number,
        steps.section,
        steps.steady_value as value,
        steps.field_value,
        steps.minimum,
        steps.maximum,
        steps.direction,
        parts.method,
        parts.part,
        steps.top is not null and not steps.is_failed as is_ranked,
        steps.direction * min(case
            when audit.failed_step is distinct from step_number
                then steps.direction * steps.steady_value
        end) over (partition by strategy_id, effective_date, step_number) as last_kept
    from {{ ref('int_rules_values') }} as steps
    inner join audit using ({{ stock }})
    left join {{ ref('int_rules_score_parts') }} as parts using ({{ stock }}, step_number)
    where step_number <= coalesce(audit.failed_step, step_number)
        and coalesce(audit.failed_rule not in ('removed_by_committee', 'not_a_member'), true)
),

ranked as (
    select
        {{ stock }},
        ranks.score,
        ranks.rank,
        ranks.group_value,
        ranks.group_rank,
        ranks.group_limit,
        audit.was_member and reviews.select_stay > 0 as may_stay,
        reviews.select_stay,
        coalesce(min(audit.reserve_rank) {{ review }} - 1, reviews.target_count) as last_taken,
        min(case when audit.was_member then audit.reserve_rank end) {{ review }} - 1 as last_stayer
    from {{ ref('int_rules_ranks') }} as ranks
    inner join audit using ({{ stock }})
    inner join {{ ref('int_rules_reviews') }} as reviews using (strategy_id, effective_date)
)

select
    {{ stock }},
    {{ step_rule('step_number') }} as rule,
    value,
    case
        when section in ('weight', 'caps') then '>'
        when is_ranked then case when direction > 0 then '>=' else '<=' end
        when value > maximum or (minimum is null and maximum is not null) then '<='
        when minimum is not null then '>='
    end as comparison,
    case
        when section in ('weight', 'caps') then 0
        when is_ranked then last_kept
        when value > maximum then maximum
        else coalesce(minimum, maximum)
    end as threshold,
    case
        when value is null then coalesce(field_value, 'No value')
        when method = 'z' then 'z-score ' || {{ plain_number('round(part, 3)') }}
        when method = 'rank' then 'Rank ' || {{ plain_number('part') }}
    end as note
from own_steps
{% for rule, source, value, threshold, note, condition in [
    ('removed_by_committee', 'audit', 'null', 'null', 'null', "failed_rule = 'removed_by_committee'"),
    ('not_a_member', 'audit', 'null', 'null', 'null',
        "is_reweight and failed_rule is distinct from 'removed_by_committee'"),
    ('score', 'ranked', 'score', 'null', 'null', 'score is not null'),
    ('group_rank', 'ranked', 'group_rank', 'group_limit', 'group_value', 'group_limit > 0'),
    ('rank', 'ranked', 'rank',
        'case when may_stay
            then least(last_stayer, greatest(select_stay, last_taken)) else last_taken end',
        "case when may_stay then 'Selected at the last review' end", 'rank is not null'),
    ('score_tilt', ref('int_rules_weights'), 'score_tilt', 'null', 'null', 'score_tilt > 0'),
    ('uncapped_weight', ref('int_rules_weights'), 'uncapped_weight', 'null', 'null', 'has_caps'),
    ('group_weight', ref('int_rules_weights'), 'group_weight', 'group_cap', 'group_value', 'group_cap > 0'),
    ('capped_weight', ref('int_rules_weights'), 'weight', 'stock_cap',
        "'Bound by the ' || bound_by || ' cap'", 'has_caps'),
] %}
union all
select
    {{ stock }},
    '{{ rule }}' as rule,
    ({{ value }})::double as value,
    case when {{ threshold }} is not null then '<=' end as comparison,
    ({{ threshold }})::double as threshold,
    ({{ note }})::string as note
from {{ source }}
where {{ condition }}
{% endfor %}
