-- One row per selection, remaining stock and measure whose z-score is used in a score or a tilt.

{{ config(materialized='view') }}

select
    ranks.strategy_id,
    ranks.effective_date,
    ranks.security_id,
    requests.step_number,
    requests.measure,
    measures.value
from {{ ref('int_measure_requests') }} as requests
inner join {{ ref('int_definitions') }} as definitions on requests.rules_id = definitions.rules_id
inner join {{ ref('int_rules_ranks') }} as ranks
    on requests.strategy_id = ranks.strategy_id and requests.effective_date = ranks.effective_date
inner join {{ ref('int_rules_measures') }} as measures
    on requests.request_id = measures.request_id and ranks.security_id = measures.security_id
where requests.section = 'score'
    and if(definitions.score_count > 1, definitions.score_combine = 'z', definitions.has_tilt)
