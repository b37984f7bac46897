-- One row per review and ranked stock.
-- Step 2 of the rulebook's constituent selection. Only stocks in the better half of the ranking can
-- be long, and only those in the worse half can be short. The plain picks are the top 75, and the
-- bottom 75 that can be borrowed.

select
    review_id,
    security_id,
    queue.sector,
    queue.industry,
    queue.beta,
    queue.score,
    ranked.rank,
    count(*) over (partition by review_id)::int as ranked_count,
    coalesce(ranked.side > 0, false) as can_long,
    coalesce(ranked.side < 0, false) as can_short,
    ranked.side is not null and reviews.names_per_side >= row_number() over (
        partition by review_id, ranked.side order by ranked.side * ranked.rank
    ) as is_plain_pick
from {{ ref('int_market_neutral_solutions') }} as ranked
inner join {{ ref('int_market_neutral_queue') }} as queue using (review_id, security_id)
inner join {{ ref('int_market_neutral_reviews') }} as reviews using (review_id)
where ranked.state = 'ranked'
