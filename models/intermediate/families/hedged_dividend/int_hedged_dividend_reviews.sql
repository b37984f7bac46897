-- One row per review.
-- Gives the review's dates and the parameters in force on its effective date. Each cap becomes a
-- number of stocks, rounded down: 25% of a `long_count` of 50 is 12 stocks.

with reviews as (
    select * from {{ ref('int_reviews') }}
),

parameters as (
    select
        strategy_id,
        effective_date,
        {{ parameter('min_market_cap') }},
        {{ parameter('liquidity_months', 'int') }},
        {{ parameter('min_turnover') }},
        {{ parameter('min_traded_share') }},
        {{ parameter('min_float') }},
        {{ parameter('screen_reading', 'string') }},
        {{ parameter('list_size', 'int') }},
        {{ parameter('dividend_years', 'int') }},
        {{ parameter('dividend_cut_tolerance') }},
        {{ parameter('max_dividend_delay') }},
        {{ parameter('return_drop_share') }},
        {{ parameter('long_count', 'int') }},
        {{ parameter('sector_cap') }},
        {{ parameter('reit_mlp_cap') }},
        {{ parameter('shorts_per_long', 'int') }},
        {{ parameter('short_yield_bar', 'string') }}
    from {{ ref('int_review_parameters') }}
    where family = 'hedged_dividend'
    group by strategy_id, effective_date
)

select
    parameters.*,
    floor({{ steady('parameters.sector_cap * parameters.long_count') }})::int as sector_places,
    floor({{ steady('parameters.reit_mlp_cap * parameters.long_count') }})::int as reit_mlp_places,
    reviews.reference_date,
    {{ add_months('reviews.reference_date', '-12 * parameters.dividend_years') }}
        as record_start_date,
    reviews.reference_day
from parameters
inner join reviews using (strategy_id, effective_date)
where not reviews.is_warm_up
