-- One row per portfolio, return type and trading day.
-- The terms of the level at the close, and of the same level at the next open.

{{ config(materialized='view') }}

with levels as (
    select
        levels.*,
        case when policies.dividend = 'reinvest_open' then levels.dividends else 0 end as reinvested
    from {{ ref('int_portfolio_levels') }} as levels
    inner join {{ ref('int_periods') }} as periods on levels.period_id = periods.period_id
    inner join {{ ref('int_policies') }} as policies on periods.policy = policies.policy
)

select
    today.portfolio_id,
    today.return_type,
    today.trade_date,
    today.market_value,
    today.cash,
    today.owed as dividends_owed,
    today.divisor,
    today.level,
    tomorrow.trade_date as next_open_date,
    tomorrow.open_value as next_open_market_value,
    tomorrow.cash + tomorrow.owed - (tomorrow.dividends - tomorrow.reinvested) as next_open_cash,
    tomorrow.reinvested as next_open_dividends_reinvested,
    tomorrow.premium as next_open_revaluation,
    tomorrow.divisor as next_open_divisor,
    tomorrow.value_before_open / tomorrow.previous_divisor as next_open_level
from levels as today
cross join {{ ref('int_horizon') }} as horizon
left join levels as tomorrow
    on today.portfolio_id = tomorrow.portfolio_id
    and today.return_type = tomorrow.return_type
    and today.day_number + 1 = tomorrow.day_number
where today.day_number <= horizon.last_day
