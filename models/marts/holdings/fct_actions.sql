-- One row per portfolio and corporate action or exit of a security that it holds.
-- Those after the last close are upcoming: they have a treatment, but no amounts yet.

{{ config(materialized='view') }}

with calculated as (
    select
        periods.portfolio_id,
        events.day_number,
        events.moment,
        events.security_id,
        events.cause,
        events.treatment,
        events.other_security_id,
        events.shares,
        events.premium
    from {{ ref('int_holding_events') }} as events
    inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
),

events as (
    select
        calculated.*,
        false as is_upcoming
    from calculated
    inner join {{ ref('int_horizon') }} as horizon on calculated.day_number <= horizon.last_day
    union all
    select
        upcoming.*,
        tomorrow.shares,
        tomorrow.premium,
        true as is_upcoming
    from {{ ref('int_upcoming_actions') }} as upcoming
    left join calculated as tomorrow
        on upcoming.portfolio_id = tomorrow.portfolio_id
        and upcoming.security_id = tomorrow.security_id
        and upcoming.moment = tomorrow.moment
)

select
    events.portfolio_id,
    days.trade_date,
    events.security_id,
    events.cause as action_type,
    events.treatment,
    coalesce(treated.amount, actions.amount, actions.payout) as amount,
    actions.ratio,
    events.other_security_id,
    coalesce(treated.price_before, actions.price_before) as price_before,
    coalesce(treated.price_after, actions.price_after) as price_after,
    events.shares,
    events.premium as revaluation,
    events.moment as sequence,
    events.is_upcoming,
    coalesce({{ 'rates.open_currency' if converts() else 'null' }}, market.currency) as currency,
    {{ rate_of('rates', 'open_rate') if converts() else '1e0' }} as fx_rate
from events
inner join {{ ref('int_trading_days') }} as days on events.day_number = days.day_number
inner join {{ ref('int_portfolios') }} as portfolios
    on events.portfolio_id = portfolios.portfolio_id
left join {{ ref('int_actions') }} as actions on events.moment = actions.moment
left join {{ ref('int_policy_actions') }} as treated
    on portfolios.policy = treated.policy and events.moment = treated.moment
cross join {{ ref('int_market_settings') }} as market
{% if converts() %}
cross join {{ ref('int_horizon') }} as horizon
{{ join_quotation(
    'rates', 'events.security_id', 'least(events.day_number, horizon.last_day + 1)'
) }}
{% endif %}
