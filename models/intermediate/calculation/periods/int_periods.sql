-- One row per portfolio and review.
-- A period runs from its review's close to the next review's, or to the open after the last price.

with reviews as (
    select
        portfolio_id,
        effective_date,
        max(weight_day) as weight_day,
        count(given_shares) > 0 as has_given_shares
    from {{ ref('int_target_weights') }}
    group by portfolio_id, effective_date
),

numbered as (
    select
        reviews.*,
        days.day_number as start_day,
        (row_number() over (order by reviews.portfolio_id, reviews.effective_date))::int
            as period_id
    from reviews
    inner join {{ ref('int_trading_days') }} as days on reviews.effective_date = days.trade_date
)

select
    numbered.*,
    portfolios.strategy_id,
    portfolios.policy,
    least(lead(numbered.start_day, 1, {{ never() }}) over by_date, horizon.last_day + 1) as end_day,
    lead(numbered.period_id) over by_date as next_period_id,
    lag(numbered.period_id) over by_date as previous_period_id,
    numbered.start_day > horizon.last_day as is_pending
from numbered
inner join {{ ref('int_portfolios') }} as portfolios
    on numbered.portfolio_id = portfolios.portfolio_id
cross join {{ ref('int_horizon') }} as horizon
window by_date as (partition by numbered.portfolio_id order by numbered.start_day)
