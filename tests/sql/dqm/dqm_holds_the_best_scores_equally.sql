-- Each review holds as many stocks as it can up to its count, equally, and none that a stock left
-- out outscores, unless that one is gone.

{{ config(tags=['dqm']) }}

with reviews as (
    select
        strategy_id,
        effective_date,
        max(parameters.selected_count) as selected_count,
        count(scores.score) as scored_count,
        count(weights.weight) as held_count,
        max(weights.weight) - min(weights.weight) as weight_gap,
        min(scores.score) filter (where weights.weight is not null) as worst_held,
        max(scores.score) filter (where weights.weight is null) as best_left_out
    from {{ ref('int_dqm_scores') }} as scores
    inner join {{ ref('int_dqm_reviews') }} as parameters using (strategy_id, effective_date)
    left join {{ ref('int_dqm_weights') }} as weights
        using (strategy_id, effective_date, security_id)
    left join {{ ref('int_dqm_departures') }} as gone
        using (strategy_id, effective_date, security_id)
    where gone.strategy_id is null
    group by strategy_id, effective_date
)

select
    'The review of ' || strategy_id || ' effective ' || effective_date::string || ' holds '
    || held_count::string || ' stocks, which are not its best '
    || least(selected_count, scored_count)::string || ' at equal weights. '
    || 'This is a fault in the DQM models: please report it.' as message
from reviews
where
    held_count != least(selected_count, scored_count)
    or weight_gap > 0
    or best_left_out > worst_held
