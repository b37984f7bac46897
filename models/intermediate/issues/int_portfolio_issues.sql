-- One row per basket review, decision or exit that a portfolio could not take at face value.

{{ config(materialized='ephemeral') }}

select
    'baskets' as input_table,
    null::string as security_id,
    effective_date as issue_date,
    'weights_rescaled' as issue,
    basket_id || ' sums to ' || round(total_weight, 6)::string as value,
    'used' as action_taken
from {{ ref('int_basket_reviews') }}
where abs(total_weight - 1) > 1e-3 and abs(total_weight - 100) > 1e-1
union all
select
    'baskets' as input_table,
    null::string as security_id,
    filed_date as issue_date,
    'review_on_closed_day' as issue,
    basket_id as value,
    'fallback' as action_taken
from {{ ref('int_basket_reviews') }}
where filed_date <> effective_date
union all
select
    'corporate_actions' as input_table,
    events.security_id,
    days.trade_date as issue_date,
    'last_holding_left' as issue,
    periods.portfolio_id as value,
    'fallback' as action_taken
from {{ ref('int_holding_events') }} as events
inner join {{ ref('int_daily_values') }} as remaining
    on events.period_id = remaining.period_id and events.day_number = remaining.day_number
inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
inner join {{ ref('int_trading_days') }} as days on events.day_number = days.day_number
where events.is_exit and remaining.market_value = 0
union all
select
    'committee_decisions' as input_table,
    security_id,
    effective_date as issue_date,
    'decision_without_holding' as issue,
    strategy_id as value,
    'ignored' as action_taken
from {{ ref('fct_committee_decisions') }}
where status = 'not_held'
