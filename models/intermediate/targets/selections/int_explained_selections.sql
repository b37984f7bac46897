-- One row per review and candidate of every rulebook.
-- The verdict in words: those of the failed rule, and the committee's own where it decided.

{{ config(materialized='view') }}

with rules as (
    select * from {{ ref('int_selection_rules') }}
),

last_steps as (
    select
        strategy_id,
        max_by(rule_section, step_number) as rule_section
    from rules
    where rule not in ('fixed_review', 'portfolio_not_started')
    group by strategy_id
)

select
    selections.strategy_id,
    selections.effective_date,
    selections.security_id,
    selections.failed_rule is null as is_selected,
    selections.portfolio_id,
    selections.failed_rule as rule,
    case
        when selections.failed_rule is null and selections.fixed_reason is not null
            then 'The review was fixed, and includes it.'
        when selections.failed_rule is null and contains(selections.fallbacks, 'frozen_holding')
            then 'It is halted, so it keeps its shares.'
        when selections.failed_rule is null then 'It passed every rule.'
        else concat_ws(' ', coalesce(rules.reason, selections.failed_rule), exclusions.reason)
    end as reason,
    case
        when selections.fixed_reason is not null then 'Fixed review'
        else coalesce(rules.rule_section, last_steps.rule_section)
    end as rule_section,
    selections.score,
    selections.rank,
    selections.fallbacks
from {{ ref('int_selections') }} as selections
inner join last_steps on selections.strategy_id = last_steps.strategy_id
left join rules
    on selections.strategy_id = rules.strategy_id and selections.failed_rule = rules.rule
    and selections.effective_date >= rules.rules_from and selections.effective_date < rules.rules_to
left join {{ ref('int_exclusions') }} as exclusions
    on selections.strategy_id = exclusions.strategy_id
    and selections.effective_date = exclusions.effective_date
    and selections.security_id = exclusions.security_id
