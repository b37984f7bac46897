-- One row per review and stock in its universe.
-- Step 2 of the rulebook's constituent selection. If the user supplied any score for the review,
-- only the supplied scores are used, and a stock without one cannot be selected. Otherwise the
-- score is the built-in model's.

with supplied as (
    select
        reviews.review_id,
        scores.security_id,
        scores.score
    from {{ ref('int_supplied_scores') }} as scores
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on scores.strategy_id = reviews.strategy_id
        and scores.effective_date = reviews.effective_date
),

reviews as (
    select
        review_id,
        review_id in (select supplied.review_id from supplied) as is_supplied
    from {{ ref('int_market_neutral_reviews') }}
    where not is_warm_up
),

signals as (
    select count(*) as signal_count from {{ ref('market_neutral_signals') }}
)

select
    screens.review_id,
    screens.security_id,
    screens.sector,
    screens.industry,
    screens.company_market_cap,
    screens.beta,
    screens.is_halted,
    case when reviews.is_supplied then supplied.score else forecasts.score end as score,
    case
        when reviews.is_supplied then 'supplied'
        when forecasts.trained_weeks > 0 then 'ensemble'
        else 'equal_weights'
    end as score_source,
    case
        when reviews.is_supplied then 1e0
        else coalesce(forecasts.signal_count, 0)::double / signals.signal_count
    end as coverage
from {{ ref('int_market_neutral_screens') }} as screens
inner join reviews on screens.review_id = reviews.review_id
cross join signals
left join {{ ref('int_market_neutral_neutral_forecasts') }} as forecasts
    on screens.review_id = forecasts.review_id and screens.size_rank = forecasts.size_rank
left join supplied
    on screens.review_id = supplied.review_id and screens.security_id = supplied.security_id
where screens.failed_rule is null
