-- One row per review and ranked stock.
-- Everything that the optimiser was given and what it chose, so that another can be tried on it.

{{ config(tags=['market_neutral']) }}

select
    reviews.strategy_id,
    reviews.effective_date,
    ranks.security_id,
    ranks.sector,
    ranks.industry,
    scores.score_source,
    ranks.score,
    ranks.rank,
    (ranks.ranked_count + 1e0 - ranks.rank) / ranks.ranked_count as relative_score,
    ranks.beta,
    borrow.borrow_cost_pct,
    borrow.can_short,
    coalesce(positions.net_weight, 0e0) as net_weight
from {{ ref('int_market_neutral_ranks') }} as ranks
inner join {{ ref('int_market_neutral_reviews') }} as reviews on ranks.review_id = reviews.review_id
inner join {{ ref('int_market_neutral_scores') }} as scores
    on ranks.review_id = scores.review_id and ranks.security_id = scores.security_id
inner join {{ ref('int_market_neutral_borrow_costs') }} as borrow
    on ranks.review_id = borrow.review_id and ranks.security_id = borrow.security_id
left join {{ ref('int_market_neutral_positions') }} as positions
    on ranks.review_id = positions.review_id and ranks.security_id = positions.security_id
