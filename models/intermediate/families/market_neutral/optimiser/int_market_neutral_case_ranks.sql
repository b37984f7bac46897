-- One row per case and stock that it ranks.
-- Constituent Selection, steps 2 and 3: rank by score, best first. The plain picks are the two ends
-- of the ranking, and no pick crosses its middle. Strength puts the ranks on a bell curve, so the
-- pairing meets the same scale whatever model gave the scores.

with ranked as (
    select
        scores.*,
        cases.case_id,
        cases.names_per_side,
        borrow.can_short as can_borrow,
        row_number() over (
            partition by cases.case_id
            order by scores.score desc, scores.company_market_cap desc, scores.security_id asc
        ) as rank,
        count(*) over by_case as ranked_count,
        min(scores.score) over by_case as lowest_score,
        max(scores.score) over by_case as highest_score
    from {{ ref('int_market_neutral_scores') }} as scores
    inner join {{ ref('int_market_neutral_borrow_costs') }} as borrow
        on scores.review_id = borrow.review_id and scores.security_id = borrow.security_id
    inner join {{ ref('int_market_neutral_cases') }} as cases on scores.review_id = cases.review_id
    left join {{ ref('int_market_neutral_halts') }} as halts
        on scores.review_id = halts.review_id and scores.security_id = halts.security_id
    where
        scores.score is not null
        and (halts.security_id is null or (cases.admitted_bits & halts.bit) > 0)
    window by_case as (partition by cases.case_id)
),

sided as (
    select
        *,
        2 * rank <= ranked_count as can_long,
        2 * rank > ranked_count + 1 and can_borrow as can_short
    from ranked
)

select
    case_id,
    security_id,
    sector,
    industry,
    beta,
    can_long,
    can_short,
    score,
    rank::int as rank,
    ranked_count::int as ranked_count,
    can_long and rank <= names_per_side
    or can_short and names_per_side >= sum(can_short::int) over (
        partition by case_id order by rank desc
    ) as is_plain_pick,
    coalesce((score - lowest_score) / nullif(highest_score - lowest_score, 0), 0e0) as scaled_score,
    round(ln((ranked_count - rank + 5e-1) / (rank - 5e-1)), 4) as strength
from sided
