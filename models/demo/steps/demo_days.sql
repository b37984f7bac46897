-- One row per trading day of the synthetic market, and of the week after its last price.
-- Days count from 1; months count from January 2012, where the reports begin.

with trading_days as (
    select * from {{ ref('int_trading_days') }}
)

select
    trade_date,
    (row_number() over (order by trade_date))::int as day,
    ((year(trade_date) - 2012) * 12 + month(trade_date) - 1)::int as month,
    trade_date = max(trade_date) over (partition by last_day(trade_date)) as is_month_end,
    year(trade_date) <= 2020 as is_priced
from trading_days
where trade_date between date '2015-01-02' and date '2021-01-08'
