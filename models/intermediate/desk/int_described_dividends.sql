-- One row per close at which indices are described, and held stock with an action in the last year.
-- The regular dividends of those twelve months, each put per share of the date by the splits since.

{{ config(materialized='ephemeral') }}

with payments as (
    select
        held.occasion,
        held.trade_date,
        actions.security_id,
        actions.dividend * actions.split_ratio / exp(sum(ln(actions.split_ratio)) over (
            partition by held.occasion, held.trade_date, actions.security_id
            order by actions.day_number desc
        )) as amount
    from {{ ref('int_action_days') }} as actions
    inner join {{ ref('int_trading_days') }} as days on actions.day_number = days.day_number
    inner join {{ ref('int_described_stocks') }} as held
        on actions.security_id = held.security_id
        and days.trade_date <= held.trade_date
        and days.trade_date > {{ add_months('held.trade_date', -12) }}
)

select
    occasion,
    trade_date,
    security_id,
    sum(amount) as amount
from payments
group by occasion, trade_date, security_id
