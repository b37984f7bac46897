-- One row per trading day of the synthetic market, and of the week after its last price.
-- Days count from 1; months count from January 2012, where the reports begin.

with offsets as (
    select {{ each_integer(0, days_between("date '2015-01-02'", "date '2021-01-08'")) }} as elapsed
),

dates as (
    select {{ add_days("date '2015-01-02'", 'elapsed') }} as trade_date from offsets
),

-- The market's own calendar reads the prices, so it cannot serve here.
trading_days as (
    select dates.trade_date from dates
    left join {{ ref('market_holidays') }} as holidays on dates.trade_date = holidays.holiday_date
    where {{ iso_weekday('dates.trade_date') }} <= 5
        and coalesce(holidays.kind = 'early_close', true)
)

select
    trade_date,
    (row_number() over (order by trade_date))::int as day,
    ((year(trade_date) - 2012) * 12 + month(trade_date) - 1)::int as month,
    trade_date = max(trade_date) over (partition by last_day(trade_date)) as is_month_end,
    year(trade_date) <= 2020 as is_priced
from trading_days
