-- One row per index and period: a calendar year, a trailing period that it spans, or its whole
-- life. A period starts from the last level on or before its start date. A year has the
-- calendar's own trading days.

{{ config(materialized='view') }}

with published as (
    select
        *,
        lag(trade_date) over by_date as previous_date,
        lead(trade_date, 1, date '9999-12-31') over by_date as next_date
    from {{ ref('fct_index_levels') }}
    window by_date as (partition by index_id order by trade_date)
),

levels as (
    select
        published.index_id,
        published.trade_date,
        published.next_date,
        published.level,
        published.daily_return,
        calendar.days_in_year,
        -- An excess return has the cost of money taken out already.
        published.daily_return - case
            when indices.return_type = 'excess' and bills.rate_pct is not null then 0
            when indices.currency = 'USD'
                then bills.rate_pct / 36000e0
                    * {{ days_between('published.previous_date', 'published.trade_date') }}
        end as over_bills
    from published
    inner join {{ ref('int_calendar') }} as calendar
        on published.trade_date = calendar.calendar_date
    inner join {{ ref('int_indices') }} as indices on published.index_id = indices.index_id
    left join {{ ref('int_daily_rates') }} as bills
        on published.previous_date = bills.calendar_date and bills.rate_id = 'TBILL_3M'
),

by_period as (
    {{ levels_by_period('levels', ['level', 'days_in_year'], ['daily_return', 'over_bills']) }}
),

paths as (
    select
        *,
        level / max(level) over (partition by index_id, period order by trade_date) - 1 as drawdown
    from by_period
),

measured as (
    select
        index_id,
        period_type,
        period,
        min(trade_date) as start_date,
        max(trade_date) as end_date,
        max_by(level, trade_date) / min_by(level, trade_date) - 1 as period_return,
        stddev_samp(daily_return) * sqrt(max_by(days_in_year, trade_date)) as volatility,
        min(drawdown) as max_drawdown,
        period_order,
        case when count(over_bills) = count(daily_return)
                then avg(over_bills) / nullif(stddev_samp(over_bills), 0)
                    * sqrt(max_by(days_in_year, trade_date))
        end as sharpe_ratio
    from paths
    group by index_id, period_type, period, period_order, from_date
    having min(trade_date) <= from_date and count(*) > 1
)

select
    index_id,
    period_type,
    period,
    start_date,
    end_date,
    period_return,
    volatility,
    max_drawdown,
    case
        when {{ days_between('start_date', 'end_date') }} >= 360 then
            power(1 + period_return, 36525e-2 / {{ days_between('start_date', 'end_date') }}) - 1
    end as annualised_return,
    period_order,
    sharpe_ratio
from measured
