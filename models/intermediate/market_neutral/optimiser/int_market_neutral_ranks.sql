-- One row per review and scored stock.
-- Constituent Selection, step 2: stocks are ranked by score, best first. Strength puts the ranks on
-- a bell curve, so the optimiser meets the same scale whatever model gave the scores.

with ranked as (
    select
        scores.*,
        borrow.can_short,
        row_number() over (
            partition by scores.review_id
            order by scores.score desc, scores.company_market_cap desc, scores.security_id asc
        ) as rank,
        count(*) over by_review as ranked_count,
        min(scores.score) over by_review as lowest_score,
        max(scores.score) over by_review as highest_score
    from {{ ref('int_market_neutral_scores') }} as scores
    inner join {{ ref('int_market_neutral_borrow_costs') }} as borrow
        on scores.review_id = borrow.review_id and scores.security_id = borrow.security_id
    where scores.score is not null
    window by_review as (partition by scores.review_id)
)

select
    review_id,
    security_id,
    sector,
    industry,
    beta,
    can_short,
    score,
    rank::int as rank,
    ranked_count::int as ranked_count,
    coalesce((score - lowest_score) / nullif(highest_score - lowest_score, 0), 0e0) as scaled_score,
    round(ln((ranked_count - rank + 5e-1) / (rank - 5e-1)), 4) as strength
from ranked
