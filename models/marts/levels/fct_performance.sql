-- One row per index and period: a calendar year, a trailing period that it spans, or its whole
-- life. A period starts from the last level on or before its start date. A year has the
-- calendar's own trading days.

{{ config(materialized='view') }}

with levels as (
    select
        index_id,
        trade_date,
        level,
        daily_return,
        calendar.days_in_year,
        lead(trade_date, 1, date '9999-12-31')
            over (partition by index_id order by trade_date) as next_date
    from {{ ref('fct_index_levels') }} as published
    inner join {{ ref('int_calendar') }} as calendar
        on published.trade_date = calendar.calendar_date
),

spans as (
    select
        index_id,
        min(trade_date) as first_date,
        max(trade_date) as last_date
    from levels
    group by index_id
),

periods as (
    select
        spans.index_id,
        'trailing' as period_type,
        lengths.period,
        case lengths.period
            when 'YTD' then make_date(year(spans.last_date) - 1, 12, 31)
            when 'All' then spans.first_date
            else {{ add_months('spans.last_date', '-lengths.months') }}
        end as from_date,
        spans.last_date as to_date
    from spans
    cross join (
        values
        ('1M', 1),
        ('3M', 3),
        ('YTD', 0),
        ('1Y', 12),
        ('3Y', 36),
        ('5Y', 60),
        ('10Y', 120),
        ('All', 0)
    ) as lengths (period, months)
    union all
    select distinct
        levels.index_id,
        'year' as period_type,
        year(levels.trade_date)::string as period,
        greatest(spans.first_date, make_date(year(levels.trade_date) - 1, 12, 31)) as from_date,
        make_date(year(levels.trade_date), 12, 31) as to_date
    from levels
    inner join spans on levels.index_id = spans.index_id
),

paths as (
    select
        periods.*,
        levels.trade_date,
        levels.level,
        levels.days_in_year,
        case when levels.trade_date > periods.from_date then levels.daily_return end
            as daily_return,
        levels.level / max(levels.level) over (
            partition by periods.index_id, periods.period order by levels.trade_date
        ) - 1 as drawdown
    from periods
    inner join levels
        on periods.index_id = levels.index_id
        and periods.from_date < levels.next_date
        and periods.to_date >= levels.trade_date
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
        min(drawdown) as max_drawdown
    from paths
    group by index_id, period_type, period, from_date
    having min(trade_date) <= from_date and count(*) > 1
)

select
    *,
    case
        when {{ days_between('start_date', 'end_date') }} >= 360 then
            power(1 + period_return, 36525e-2 / {{ days_between('start_date', 'end_date') }}) - 1
    end as annualised_return
from measured
