-- One row per review of a definition, stock and metric whose value is over two years old, where the
-- stock is held or that value screens it out.

{{ config(materialized='ephemeral', tags='rules') }}

select
    steps.strategy_id,
    steps.effective_date,
    metrics.security_id,
    steps.measure,
    metrics.as_of_date::string as detail
from {{ ref('int_measure_requests') }} as steps
inner join {{ ref('int_requested_metrics') }} as metrics on steps.request_id = metrics.request_id
inner join {{ ref('int_selections') }} as selections
    on steps.strategy_id = selections.strategy_id
    and steps.effective_date = selections.effective_date
    and metrics.security_id = selections.security_id
where
    metrics.as_of_date < {{ add_months('steps.on_date', -24) }}
    and (
        selections.failed_rule is null
        or selections.failed_rule = {{ step_rule('steps.step_number') }}
    )
