-- One row per review, candidate and selection step that it reached.
-- Each shows the candidate's value beside the threshold.

{{ config(materialized='view', tags='selection') }}

with candidates as (
    select * from {{ ref('int_candidates') }}
),

own_steps as (
    {{ union_families('int_{}_steps', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'rule': 'string', 'value': 'double', 'comparison': 'string', 'threshold': 'double',
        'note': 'string',
    }) }}
),

steps as (
    select * from own_steps
    union all
    select
        candidates.family,
        candidates.strategy_id,
        candidates.effective_date,
        candidates.security_id,
        shared.rule,
        (case shared.rule
            when 'no_recent_price' then candidates.reference_day - candidates.last_price_day
            when 'secondary_class' then candidates.class_rank
        end)::double as value,
        case shared.rule when 'no_recent_price' then '<' when 'secondary_class' then '=' end
            as comparison,
        (case shared.rule
            when 'no_recent_price' then settings.recent_price_days when 'secondary_class' then 1
        end)::double as threshold,
        case shared.rule
            when 'not_in_universe' then candidates.universe_source
            when 'fixed_review' then verdicts.fixed_reason
        end as note
    from candidates
    cross join {{ ref('int_market_settings') }} as settings
    cross join {{ ref('shared_rules') }} as shared
    inner join {{ ref('int_selections') }} as verdicts
        on candidates.strategy_id = verdicts.strategy_id
        and candidates.effective_date = verdicts.effective_date
        and candidates.security_id = verdicts.security_id
    left join {{ ref('shared_rules') }} as failed on verdicts.own_failed_rule = failed.rule
    where case shared.rule
            when 'fixed_review' then verdicts.fixed_reason is not null
            when 'portfolio_not_started' then false
            else shared.step_number <= coalesce(failed.step_number, shared.step_number)
        end
)

select
    steps.strategy_id,
    steps.effective_date,
    steps.security_id,
    rules.step_number,
    steps.rule,
    rules.rule_section,
    rules.description,
    steps.value,
    steps.comparison,
    steps.threshold,
    steps.note,
    coalesce(steps.rule in (selections.failed_rule, selections.own_failed_rule), false) as is_failed
from steps
inner join {{ ref('int_selection_rules') }} as rules
    on steps.strategy_id = rules.strategy_id and steps.rule = rules.rule
    and steps.effective_date >= rules.rules_from and steps.effective_date < rules.rules_to
-- Every step has its selection. An inner join would let the planner pair all rules with them first.
left join {{ ref('int_selections') }} as selections
    on steps.strategy_id = selections.strategy_id
    and steps.effective_date = selections.effective_date
    and steps.security_id = selections.security_id
