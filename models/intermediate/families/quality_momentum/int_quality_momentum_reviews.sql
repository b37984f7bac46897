-- One row per review.
-- Gives the review's dates and the parameters in force on its effective date.

with reviews as (
    select * from {{ ref('int_reviews') }}
),

parameters as (
    select
        strategy_id,
        effective_date,
        {{ parameter('momentum_months', 'int') }},
        {{ parameter('min_return_share') }},
        {{ parameter('momentum_count', 'int') }},
        {{ parameter('selected_count', 'int') }},
        {{ parameter('z_score_limit') }},
        {{ parameter('stock_cap') }},
        {{ parameter('sector_cap_margin') }},
        {{ parameter('sector_cap_reading', 'string') }},
        {{ parameter('min_candidates', 'int') }}
    from {{ ref('int_review_parameters') }}
    where family = 'quality_momentum'
    group by strategy_id, effective_date
)

select
    parameters.*,
    reviews.reference_date,
    reviews.reference_day
from parameters
inner join reviews using (strategy_id, effective_date)
where not reviews.is_warm_up
