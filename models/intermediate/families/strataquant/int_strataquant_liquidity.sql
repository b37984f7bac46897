-- One row per eligible stock at a review that screens for liquidity.
-- Rulebook section 5.2. The last 60 trading days contain 56 five-day averages of traded value, and
-- every one must exceed $5 million. A day without a trade counts as zero, so a new listing fails,
-- and so does a stock that was halted for a week.

with reviews as (
    select
        *,
        least(rolling_days, liquidity_days) as window_days,
        {{ each_integer('reference_day - liquidity_days + 1', 'reference_day') }} as day_number
    from {{ ref('int_strataquant_reviews') }}
    where screen_liquidity
),

eligible as (
    select * from {{ ref('int_candidates') }}
    where failed_rule is null
),

returns as (
    select * from {{ ref('int_daily_returns') }}
),

-- A day without a trade, even one before the listing, counts as zero.
turnovers as (
    select
        reviews.*,
        eligible.security_id,
        coalesce({{ traded_value('returns') }}, 0) as turnover
    from reviews
    inner join eligible using (strategy_id, effective_date)
    left join returns
        on eligible.security_id = returns.security_id and reviews.day_number = returns.day_number
),

-- Spark needs a frame of constant width, so the days are scaled to make a window 1,000 wide.
rolling as (
    select
        *,
        sum(turnover) over (
            partition by strategy_id, effective_date, security_id
            order by {{ whole_quotient('day_number * 1000', 'window_days') }}
            range between 999 preceding and current row
        ) / window_days as rolling_turnover
    from turnovers
)

select
    strategy_id,
    effective_date,
    security_id,
    min_turnover,
    {{ turnover('min(rolling_turnover)') }} as lowest_turnover,
    {{ turnover('min(rolling_turnover)') }} > min_turnover as is_liquid
from rolling
where day_number >= reference_day - liquidity_days + window_days
group by strategy_id, effective_date, security_id, min_turnover
