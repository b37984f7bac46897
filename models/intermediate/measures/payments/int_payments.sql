-- One row per security and date on which it paid a regular dividend.

select
    dividends.security_id,
    dividends.day_number,
    days.trade_date as ex_date,
    dividends.unit_amount
from {{ ref('int_dividends') }} as dividends
inner join {{ ref('int_trading_days') }} as days on dividends.day_number = days.day_number
where dividends.unit_amount > 0
