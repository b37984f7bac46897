-- One row per DQM review.
-- Its parameters, and whether the user's scores stand in for the built-in model.

with parameters as (
    select
        strategy_id,
        effective_date,
        {{ parameter('universe_size', 'int') }},
        {{ parameter('selected_count', 'int') }},
        {{ parameter('z_score_limit') }}
    from {{ ref('int_review_parameters') }}
    where family = 'dqm'
    group by strategy_id, effective_date
),

supplied as (
    select distinct
        strategy_id,
        effective_date,
        'model_scores' as score_source
    from {{ ref('int_supplied_scores') }}
)

select
    parameters.*,
    coalesce(supplied.score_source, 'stand_in_model') as score_source
from parameters
left join supplied
    on parameters.strategy_id = supplied.strategy_id
    and parameters.effective_date = supplied.effective_date
