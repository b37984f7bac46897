-- A review whose stocks all lack a score would leave the last one's holdings in place unnoticed.

{{ config(tags=['dqm', 'input']) }}

with unscored as (
    select
        strategy_id,
        effective_date,
        reviews.score_source
    from {{ unfixed(ref('int_dqm_reviews')) }} as reviews
    left join {{ ref('int_dqm_scores') }} as scores using (strategy_id, effective_date)
    group by all
    having count(scores.score) = 0
),

unweighted as (
    select
        strategy_id,
        effective_date
    from {{ ref('int_dqm_group_scores') }}
    group by all
    having sum(group_weight) = 0
),

started as (
    select
        strategy_id,
        min(effective_date) as first_date
    from {{ ref('int_dqm_weights') }}
    group by all
)

select
    'No stock in the universe of ' || strategy_id || ' has a score for the review effective '
    || effective_date::string || case
        when unscored.score_source = 'model_scores'
            then ': model_scores covers the review but names none of its stocks. '
                || 'Check the security ids, or remove those rows.'
        else
            ': none passes the screens and has both a sector and a value for a weighted factor. '
            || 'Check securities, universe_members and the weights in strategy_overrides.'
    end as message
from unscored
left join unweighted using (strategy_id, effective_date)
left join started using (strategy_id)
where
    unscored.score_source = 'model_scores'
    or unweighted.strategy_id is not null
    or effective_date > started.first_date
