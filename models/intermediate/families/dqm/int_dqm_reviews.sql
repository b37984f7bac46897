-- One row per DQM review.
-- Gives the review's parameters, and says whether the user's scores replace the built-in model. The
-- rulebook's selection date is our `reference_date`, and its reference date is our `weight_date`.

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
