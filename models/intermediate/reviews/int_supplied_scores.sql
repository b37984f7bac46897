-- One row per review and security with a score of the user's own.
-- A score serves the first review whose reference date is on or after it; the latest one wins.

select
    reviews.strategy_id,
    reviews.effective_date,
    scores.security_id,
    max_by(scores.score, scores.as_of_date) as score
from {{ ref('int_reviews') }} as reviews
inner join {{ ref('stg_model_scores') }} as scores
    on reviews.strategy_id = scores.strategy_id
    and reviews.previous_reference_date < scores.as_of_date
    and reviews.reference_date >= scores.as_of_date
where scores.score is not null
group by reviews.strategy_id, reviews.effective_date, scores.security_id
