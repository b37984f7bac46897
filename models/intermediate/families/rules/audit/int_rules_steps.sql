-- One row per review of a definition, eligible stock and step that it reached.
-- The threshold shown for a `top` screen is the last value that was kept. The threshold shown for a
-- rank is the last rank that was selected.

{{ config(materialized='view') }}

{% set stock = 'strategy_id, effective_date, security_id' %}
{% set review = 'over (partition by strategy_id, effective_date)' %}

with starts as (
    select
        strategy_id,
        min(effective_date) as start_date
    from {{ ref('int_rules_held') }}
    group by strategy_id
),

audit as (
    select audit.* from {{ ref('int_rules_audit') }} as audit
    inner join starts on audit.strategy_id = starts.strategy_id
    where audit.is_eligible and audit.effective_date >= starts.start_date
),

own_steps as (
    select
        {{ stock }},
        step_number,
        steps.needs_size,
        case when step_number = audit.failed_step then audit.full_group end as full_group,
        steps.steady_value as value,
        steps.field_value,
        steps.minimum,
        steps.maximum,
        steps.direction,
        parts.method,
        parts.part,
        coalesce(steps.top, steps.top_count) is not null and not steps.is_failed as is_ranked,
        steps.direction * min(case
            when audit.failed_step is distinct from step_number
                then steps.direction * steps.steady_value
        end) over (partition by strategy_id, effective_date, step_number) as last_kept
    from {{ ref('int_rules_values') }} as steps
    inner join audit using ({{ stock }})
    left join {{ ref('int_rules_score_parts') }} as parts using ({{ stock }}, step_number)
    where step_number <= coalesce(audit.failed_step, step_number)
        and coalesce(audit.failed_rule not in ('removed_by_committee', 'not_a_member'), true)
        and (steps.section <> 'slice' or coalesce(failed_rule in ('slice_1', 'neutral'), true))
),

firsts as (
    select
        strategy_id,
        min(effective_date) as first_date
    from {{ ref('int_rules_reviews') }}
    where has_started
    group by strategy_id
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
        reviews.holds_rest and reviews.target_count > 0 as holds_rest,
        shares.share_above,
        case
            when audit.was_member then shares.to_stay
            when effective_date = firsts.first_date then shares.coverage
            else shares.to_enter
        end as most_above,
        coalesce(
            min(case when not audit.is_selected then ranks.rank end) {{ review }} - 1,
            greatest(reviews.target_count, max(ranks.rank) {{ review }})
        ) as last_taken,
        min(case when audit.was_member and not audit.is_selected then ranks.rank end) {{ review }}
        - 1 as last_stayer
    from {{ ref('int_rules_ranks') }} as ranks
    inner join audit using ({{ stock }})
    inner join {{ ref('int_rules_reviews') }} as reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_coverage') }} as shares using ({{ stock }})
    left join firsts using (strategy_id)
),

formulas as (
    select
        {{ stock }},
        requests.measure,
        formulas.steady_value as value
    from {{ ref('int_measure_requests') }} as requests
    inner join {{ ref('int_rules_universe') }} using (strategy_id, effective_date)
    inner join starts using (strategy_id)
    left join {{ ref('int_rules_formulas') }} as formulas using (request_id, security_id)
    where requests.section = 'measures' and effective_date >= starts.start_date
),

groups as (
    select
        units.security_id,
        bounds.strategy_id,
        bounds.effective_date,
        bounds.field_number,
        bounds.group_value,
        bounds.group_weight,
        bounds.group_cap
    from {{ ref('int_rules_units') }} as units
    inner join {{ ref('int_rules_bounds') }} as bounds
        on units.strategy_id = bounds.strategy_id
        and units.effective_date = bounds.effective_date
        and units.unit_id = bounds.security_id
    where bounds.group_cap > 0
),

neutral as (
    select neutral.* from {{ ref('int_rules_neutral') }} as neutral
    inner join audit using ({{ stock }})
    where coalesce(audit.failed_rule, 'neutral') = 'neutral'
)

select
    {{ stock }},
    {{ step_rule('step_number') }} as rule,
    value,
    case
        when needs_size then '>'
        when full_group is not null then null
        when is_ranked then case when direction > 0 then '>=' else '<=' end
        when value > maximum or (minimum is null and maximum is not null) then '<='
        when minimum is not null then '>='
    end as comparison,
    case
        when needs_size then 0
        when full_group is not null then null
        when is_ranked then last_kept
        when value > maximum then maximum
        else coalesce(minimum, maximum)
    end as threshold,
    case
        when value is null then coalesce(field_value, 'No value')
        when full_group is not null then full_group || ' was already full of better-ranked stocks'
        when method = 'z' then 'z-score ' || {{ plain_number('round(part, 3)') }}
        when method = 'rank' then 'Rank ' || {{ plain_number('part') }}
    end as note
from own_steps
{% set weights = ref('int_rules_weights') %}
{% set cut_off = 'case when may_stay
    then least(last_stayer, greatest(select_stay, last_taken)) else last_taken end' %}
{% set stayer = "case when may_stay then 'Selected at the last review' end" %}
{% for rule, source, value, comparison, threshold, note, condition in [
    ("'removed_by_committee'", 'audit', 'null', '', 'null', 'null',
        "failed_rule = 'removed_by_committee'"),
    ("'not_a_member'", 'audit', 'null', '', 'null', 'null',
        "is_reweight and failed_rule is distinct from 'removed_by_committee'"),
    ("'formula_' || measure", 'formulas', 'value', '', 'null',
        "case when value is null then 'No value' end", 'true'),
    ("'score'", 'ranked', 'score', '', 'null', 'null', 'score is not null'),
    ("'group_rank'", 'ranked', 'group_rank', '<=', 'group_limit', 'group_value', 'group_limit > 0'),
    ("'coverage'", 'ranked', 'share_above', '<', 'case when not holds_rest then most_above end',
        'null', 'share_above is not null'),
    ("'rank'", 'ranked', 'rank', '<=', 'case when share_above is null then ' ~ cut_off ~ ' end',
        stayer, 'rank is not null and not holds_rest'),
    ("'rest'", 'ranked', 'rank', '>', cut_off, stayer, 'rank is not null and holds_rest'),
    ("'score_tilt'", weights, 'score_tilt', '', 'null', 'null', 'score_tilt > 0'),
    ("'neutral'", 'neutral', 'round(group_float_cap, 2)', '>', '0', 'group_value', 'true'),
    ("'uncapped_weight'", weights, 'uncapped_weight', '', 'null', 'null', 'has_caps'),
    (group_rule('field_number'), 'groups', 'group_weight', '<=', 'group_cap', 'group_value', 'true'),
    ("'company_weight'", weights, 'company_weight', '<=', 'stock_cap', 'null', 'company_weight > 0'),
    ("'capped_weight'", weights, 'weight', '<=', 'stock_cap',
        "'Bound by the ' || bound_by || ' cap'", 'has_caps'),
] %}
union all
select
    {{ stock }},
    {{ rule }} as rule,
    ({{ value }})::double as value,
    case when {{ threshold }} is not null then '{{ comparison }}' end as comparison,
    ({{ threshold }})::double as threshold,
    ({{ note }})::string as note
from {{ source }}
where {{ condition }}
{% endfor %}
