-- One row per strategy, series of its benchmark and fault: it is not found, stops or jumps.
-- It has stopped after a week without a level, or twice its usual interval if that is longer.

{{ config(materialized='ephemeral') }}

with spans as (
    select
        index_id,
        min(trade_date) as first_date,
        max(trade_date) as last_date
    from {{ ref('int_index_levels') }}
    group by index_id
),

uses as (
    select
        indices.strategy_id,
        indices.benchmark_id,
        min(spans.first_date) as first_date,
        max(spans.last_date) as last_date
    from {{ ref('int_benchmarks') }} as indices
    inner join spans on indices.index_id = spans.index_id
    where indices.benchmark_id not in (select calculated.index_id from spans as calculated)
    group by indices.strategy_id, indices.benchmark_id
),

given as (
    select
        uses.*,
        levels.trade_date,
        levels.source_file,
        levels.source_row,
        levels.level,
        lag(levels.level) over by_date as previous_level,
        levels.level / lag(levels.level) over by_date - 1 as move,
        {{ days_between('lag(levels.trade_date) over by_date', 'levels.trade_date') }}
            as interval_days,
        least(lead(levels.trade_date) over by_date, uses.last_date) as next_date
    from uses
    left join {{ ref('stg_official_levels') }} as levels
        on uses.benchmark_id = levels.index_id and levels.level > 0
    window by_date as (partition by uses.strategy_id, uses.benchmark_id order by levels.trade_date)
),

habits as (
    select
        strategy_id,
        benchmark_id,
        greatest(7, 2 * coalesce(median(interval_days), 0)) as longest_wait
    from given
    group by strategy_id, benchmark_id
),

found as (
    select
        *,
        null::date as issue_date,
        'benchmark_not_found' as issue,
        '' as detail
    from given
    where trade_date is null
    union all
    select
        given.*,
        {{ add_days('given.trade_date', 'habits.longest_wait + 1') }} as issue_date,
        'stale_benchmark' as issue,
        ', has no level after ' || given.trade_date::string as detail
    from given
    inner join habits
        on given.strategy_id = habits.strategy_id and given.benchmark_id = habits.benchmark_id
    where
        given.next_date > given.first_date
        and {{ days_between('given.trade_date', 'given.next_date') }} > habits.longest_wait
    union all
    select
        given.*,
        given.trade_date as issue_date,
        'benchmark_jump' as issue,
        ', moved by ' || {{ percentage('given.move') }} as detail
    from given
    inner join {{ ref('int_market_settings') }} as settings
        on abs(given.move)
        > settings.suspicious_move * case when given.interval_days > 7 then 2 else 1 end
    where given.trade_date > given.first_date and given.trade_date <= given.last_date
)

select
    'official_levels' as input_table,
    null::string as security_id,
    issue_date,
    issue,
    benchmark_id || ', for ' || strategy_id || detail as value,
    {{ facts(
        benchmark='benchmark_id',
        strategy='strategy_id',
        level_date='trade_date',
        days=count_of(days_between('trade_date', 'next_date'), 'day'),
        before=figure('previous_level'),
        after=figure('level'),
        move=rise_or_fall('move'),
    ) }} as facts,
    case when issue_date is null then 'ignored' else 'used' end as action_taken,
    source_file,
    source_row,
    'benchmark of ' || strategy_id as owner_id,
    case when issue = 'stale_benchmark' then next_date end as last_date
from found
