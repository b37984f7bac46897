-- One row per review and scored stock, best first.
-- A tie goes to the larger company, then to the lower id. A halted stock has a place here, although
-- it is ranked only if it is a constituent. `sure_side` is the leg that a stock may join no matter
-- which halted stocks are ranked. `strength` grows towards both ends of the ranking.

with placed as (
    select
        scores.*,
        borrow.can_short as can_borrow,
        row_number() over best_first as place,
        count(*) over by_review as scored_count,
        count_if(not scores.is_halted) over best_first as trading_place,
        count_if(scores.is_halted) over by_review as halted_count,
        -- Both legs sum to 1, so only a beta's distance from the others counts.
        round({{ steady('avg(scores.beta) over by_review') }}, 4) as mean_beta
    from {{ ref('int_market_neutral_scores') }} as scores
    inner join {{ ref('int_market_neutral_borrow_costs') }} as borrow
        on scores.review_id = borrow.review_id and scores.security_id = borrow.security_id
    where scores.score is not null
    window
        by_review as (partition by scores.review_id),
        best_first as (
            partition by scores.review_id
            order by scores.score desc, scores.company_market_cap desc, scores.security_id asc
        )
)

select
    review_id,
    security_id,
    sector,
    industry,
    beta,
    score,
    is_halted,
    can_borrow,
    place::int as place,
    abs(2 * place - scored_count - 1)::int as strength,
    mean_beta,
    beta - mean_beta as beta_gap,
    case
        when is_halted then null
        when 2 * (trading_place + halted_count) <= scored_count then 1e0
        when 2 * trading_place > scored_count + 1 and can_borrow then -1e0
    end as sure_side
from placed
