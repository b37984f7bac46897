-- One row per selection, stock that is still in and measure whose z-score serves a score or a tilt.

{{ config(materialized='view') }}

with steps as (
    select
        steps.*,
        definitions.score_combine,
        sum((steps.section = 'score')::int) over definition as measure_count,
        max(steps.measure = 'score_tilt') over definition as has_tilt
    from {{ ref('int_definition_steps') }} as steps
    inner join {{ ref('int_definitions') }} as definitions
        on steps.strategy_id = definitions.strategy_id
    window definition as (partition by steps.strategy_id)
)

select
    ranks.strategy_id,
    ranks.effective_date,
    ranks.security_id,
    steps.step_number,
    steps.measure,
    measures.value
from steps
inner join {{ ref('int_measure_requests') }} as requests
    on steps.strategy_id = requests.strategy_id and steps.step_number = requests.step_number
inner join {{ ref('int_rules_ranks') }} as ranks
    on requests.strategy_id = ranks.strategy_id and requests.effective_date = ranks.effective_date
inner join {{ ref('int_rules_measures') }} as measures
    on requests.request_id = measures.request_id and ranks.security_id = measures.security_id
where
    steps.section = 'score'
    and case when steps.measure_count > 1 then steps.score_combine = 'z' else steps.has_tilt end
