-- One row per review and earlier week that its learners are fitted on.
-- These are the latest 52 weeks that had ended by the review's reference date, so that no learner
-- sees an outcome that was still unknown.

with reviews as (
    select * from {{ ref('int_market_neutral_reviews') }}
),

weeks as (
    select
        review_id,
        count(*) as stock_count
    from {{ ref('int_market_neutral_outcomes') }}
    group by review_id
)

select
    reviews.review_id,
    earlier.review_id as week_id,
    weeks.stock_count
from reviews
inner join reviews as earlier
    on reviews.strategy_id = earlier.strategy_id
    and reviews.reference_day >= earlier.next_effective_day
inner join weeks on earlier.review_id = weeks.review_id
where not reviews.is_warm_up
qualify reviews.training_weeks >= row_number() over (
        partition by reviews.review_id order by earlier.effective_day desc
    )
