-- A leaver cannot cost a portfolio more than it was worth. That takes an action that raises the
-- holding's value through the divisor, such as a reverse split under price weighting, and an exit
-- at a loss on the same morning.

{{ config(tags='input') }}

with mornings as (
    select
        period_id,
        portfolio_id,
        day_number,
        market_value + cash as closing_value,
        premium,
        premium + lag(market_value + cash) over (
            partition by period_id, return_type order by day_number
        ) as value_before_open
    from {{ ref('int_daily_flows') }}
)

select distinct
    'corporate_actions: ' || events.security_id || ' leaves ' || mornings.portfolio_id || ' on '
    || days.trade_date::string || ' at a loss greater than the whole portfolio, because of another '
    || 'action that morning. Correct the terms, or give the two actions different'
    || ' ex-dates.' as message
from mornings
inner join {{ ref('int_holding_events') }} as events
    on mornings.period_id = events.period_id and mornings.day_number = events.day_number
inner join {{ ref('int_live_periods') }} as live on mornings.period_id = live.period_id
inner join {{ ref('int_trading_days') }} as days on mornings.day_number = days.day_number
where
    mornings.value_before_open <= 0 and mornings.closing_value > 0
    and mornings.premium < 0 and events.premium < 0
