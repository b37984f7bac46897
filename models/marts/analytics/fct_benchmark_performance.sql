-- One row per index with a benchmark and period, of those that their common dates span.
-- Returns run from one common date to the next, and are annualised by how many a year has, so that
-- a benchmark with weekly or monthly levels works too.

{{ config(materialized='view') }}

with levels as (
    select
        paired.*,
        calendar.day_number,
        calendar.days_in_year,
        lead(paired.trade_date, 1, date '9999-12-31') over by_date as next_date,
        paired.level / nullif(lag(paired.level) over by_date, 0) - 1 as own,
        paired.benchmark_level / nullif(lag(paired.benchmark_level) over by_date, 0) - 1 as other
    from {{ ref('fct_benchmark_levels') }} as paired
    inner join {{ ref('int_calendar') }} as calendar on paired.trade_date = calendar.calendar_date
    window by_date as (partition by paired.index_id order by paired.trade_date)
),

paths as (
    {{ levels_by_period('levels', [
        'benchmark_id', 'next_date', 'day_number', 'days_in_year', 'level', 'benchmark_level',
    ], ['own', 'other']) }}
),

measured as (
    select
        index_id,
        benchmark_id,
        period_type,
        period,
        period_order,
        min(trade_date) as start_date,
        max(trade_date) as end_date,
        max_by(level, trade_date) / nullif(min_by(level, trade_date), 0) - 1 as period_return,
        max_by(benchmark_level, trade_date) / nullif(min_by(benchmark_level, trade_date), 0) - 1
            as benchmark_return,
        max_by(days_in_year, trade_date)::double * count(own)
        / nullif(max(day_number) - min(day_number), 0) as returns_a_year,
        avg(own - other) as mean_gap,
        -- Fewer than six returns say nothing of risk.
        case when count(own) >= 6 then stddev_samp(own - other) end as gap_deviation,
        case when count(own) >= 6 then covar_samp(own, other) / nullif(var_samp(other), 0) end
            as beta
    from paths
    group by index_id, benchmark_id, period_type, period, period_order, from_date, to_date
    -- A gap in the benchmark must not stretch a period, or cut it short, by over a tenth or a week.
    {% set slack = 'greatest(7, ' ~ days_between('from_date', 'to_date') ~ ' / 10)' %}
    having {{ days_between('min(trade_date)', 'from_date') }} between 0 and {{ slack }}
        and (
            {{ days_between('max(trade_date)', 'to_date') }} <= {{ slack }}
            or max(next_date) = date '9999-12-31'
        )
        and count(*) > 1
)

select
    index_id,
    benchmark_id,
    period_type,
    period,
    period_order,
    start_date,
    end_date,
    period_return,
    benchmark_return,
    period_return - benchmark_return as excess_return,
    gap_deviation * sqrt(returns_a_year) as tracking_error,
    beta,
    -- Less than this is rounding, as when an index is its own benchmark.
    case when gap_deviation > 1e-12 then mean_gap / gap_deviation * sqrt(returns_a_year) end
        as information_ratio
from measured
