-- One row per portfolio and review.
-- A period runs from its review's close to the next review's, or to the open after the last price.
-- A basket's leg has a period at each of its reviews, even with nothing to hold.
-- The ids are numbered in one partition on Spark, which is 1.2 million rows for 10,000 portfolios
-- reviewed quarterly over 30 years.

with targets as (
    select
        portfolio_id,
        effective_date,
        max(weight_day) as weight_day,
        count(given_shares) > 0 as has_given_shares
    from {{ ref('int_target_weights') }}
    group by portfolio_id, effective_date
),

legs as (
    select legs.* from {{ ref('int_basket_legs') }} as legs
    inner join {{ ref('int_horizon') }} as horizon on legs.weight_day <= horizon.last_day
),

reviews as (
    select
        portfolio_id,
        effective_date,
        coalesce(targets.weight_day, legs.weight_day) as weight_day,
        coalesce(targets.has_given_shares, false) as has_given_shares,
        targets.weight_day is null as is_empty,
        legs.exposure as leg_exposure
    from targets
    full outer join legs using (portfolio_id, effective_date)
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
    coalesce(numbered.leg_exposure, portfolios.exposure) as exposure,
    least(lead(numbered.start_day, 1, {{ never() }}) over by_date, horizon.last_day + 1) as end_day,
    lead(numbered.period_id) over by_date as next_period_id,
    lag(numbered.period_id) over by_date as previous_period_id,
    numbered.start_day > horizon.last_day as is_pending
from numbered
inner join {{ ref('int_portfolios') }} as portfolios
    on numbered.portfolio_id = portfolios.portfolio_id
cross join {{ ref('int_horizon') }} as horizon
window by_date as (partition by numbered.portfolio_id order by numbered.start_day)
