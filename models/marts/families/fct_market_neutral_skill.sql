-- One row per review whose week has ended.
-- Spearman's correlation of the scores with the total returns up to the next rebalance. The scores
-- were set before the week began, so the figure is out of sample.

{{ config(tags=['market_neutral']) }}

-- Equal values share the mean of their ranks.
with ranked as (
    select
        scores.review_id,
        scores.score_source,
        (rank() over by_score + count(*) over by_score) / 2e0 as score_rank,
        (rank() over by_return + count(*) over by_return) / 2e0 as return_rank
    from {{ ref('int_market_neutral_scores') }} as scores
    inner join {{ ref('int_market_neutral_outcomes') }} as outcomes
        on scores.review_id = outcomes.review_id and scores.security_id = outcomes.security_id
    where scores.score is not null
    window
        by_score as (partition by scores.review_id order by scores.score),
        by_return as (partition by scores.review_id order by outcomes.total_return)
)

select
    reviews.strategy_id,
    reviews.effective_date,
    ranked.score_source,
    count(*)::int as stock_count,
    {{ steady('covar_pop(ranked.score_rank, ranked.return_rank)
        / nullif(stddev_pop(ranked.score_rank) * stddev_pop(ranked.return_rank), 0)') }}
        as rank_correlation
from ranked
inner join {{ ref('int_market_neutral_reviews') }} as reviews
    on ranked.review_id = reviews.review_id
group by reviews.strategy_id, reviews.effective_date, ranked.score_source
