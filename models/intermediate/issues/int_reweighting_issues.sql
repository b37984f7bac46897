-- One row per stock that a reweighting bought, to follow a committee's decision or a list's change.

{{ config(
    tags=['rules', 'selection'],
    meta={'empty_without': ['int_rules_decisions', 'int_rules_list_steps']},
) }}

select
    changes.security_id,
    periods.effective_date as issue_date,
    'reweighting_added_stock' as issue,
    periods.strategy_id as value,
    {{ facts(strategy='periods.strategy_id') }} as facts,
    periods.strategy_id
from {{ ref('int_review_changes') }} as changes
inner join {{ ref('int_periods') }} as periods on changes.period_id = periods.period_id
inner join {{ ref('int_rules_reviews') }} as reviews
    on periods.strategy_id = reviews.strategy_id and periods.effective_date = reviews.effective_date
where changes.change = 'add' and not periods.is_pending and reviews.has_started
    and reviews.is_reweight and (
        exists (
            select 1 from {{ ref('int_rules_decisions') }} as decisions
            where decisions.strategy_id = periods.strategy_id
                and decisions.effective_date = periods.effective_date
        )
        or periods.strategy_id in (
            select steps.strategy_id from {{ ref('int_rules_list_steps') }} as steps
        )
    )
