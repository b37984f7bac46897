-- One row per StrataQuant review.
-- Rulebook section 5.1. Gives the review's dates and the parameters in force on its effective date.
-- For example, the data and weights of 2014-12-31 take effect after the close of 2015-01-06.

with reviews as (
    select * from {{ ref('int_reviews') }}
    where family = 'strataquant' and not is_warm_up
),

parameters as (
    select * from {{ ref('int_review_parameters') }}
)

select
    strategy_id,
    effective_date,
    reviews.reference_date,
    reviews.reference_day,
    reviews.as_of_date,
    {{ parameter('screen_liquidity', 'boolean') }},
    {{ parameter('min_turnover') }},
    {{ parameter('liquidity_days', 'int') }},
    {{ parameter('rolling_days', 'int') }},
    {{ parameter('quarter_lag_months', 'int') }},
    {{ parameter('year_end_lag_months', 'int') }},
    {{ parameter('annual_lag_months', 'int') }},
    {{ parameter('max_report_age_months', 'int') }},
    {{ parameter('keep_share') }},
    {{ parameter('min_count', 'int') }}
from reviews
inner join parameters using (strategy_id, effective_date)
group by all
