-- One row per review and stock in its universe.
-- The size rank is unique in a review, so the model's large tables use it as the stock's key.

select
    screens.review_id,
    screens.size_rank,
    screens.security_id,
    screens.sector,
    reviews.reference_date
from {{ ref('int_market_neutral_screens') }} as screens
inner join {{ ref('int_market_neutral_reviews') }} as reviews
    on screens.review_id = reviews.review_id
where screens.failed_rule is null
