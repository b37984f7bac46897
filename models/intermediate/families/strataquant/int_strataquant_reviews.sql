-- One row per StrataQuant review.
-- Rule 5.1: its dates, and the parameters in force on its effective date.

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
