-- One row per security and trading day on which it went ex a regular dividend.
-- Amounts are per share at the security's first price, so that a split does not look like a cut.

with actions as (
    select * from {{ ref('int_actions') }}
),

factors as (
    select * from {{ ref('int_adjustment_factors') }}
),

days as (
    select * from {{ ref('int_trading_days') }}
)

select
    actions.security_id,
    days.trade_date as ex_date,
    sum(actions.amount * factors.split_factor) as unit_amount
from actions
inner join days on actions.day_number = days.day_number
inner join factors
    on actions.security_id = factors.security_id
    and actions.day_number >= factors.from_day
    and actions.day_number < factors.to_day
where actions.action_type = 'dividend' and actions.amount > 0
group by actions.security_id, days.trade_date
