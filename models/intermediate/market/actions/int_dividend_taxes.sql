-- One row per security and ex-date of a regular dividend whose country has a tax rate of its own.
-- The country is the domicile on that trading day.

{{ config(tags='withholding') }}

select distinct
    actions.security_id,
    actions.day_number,
    taxes.rate
from {{ ref('int_actions') }} as actions
inner join {{ ref('int_trading_days') }} as days on actions.day_number = days.day_number
inner join {{ ref('stg_securities') }} as securities
    on actions.security_id = securities.security_id
    and days.trade_date >= securities.valid_from
    and days.trade_date < securities.valid_to
inner join {{ ref('stg_withholding_rates') }} as taxes on securities.domicile = taxes.domicile
where actions.action_type = 'dividend'
