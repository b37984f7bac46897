-- One row per overlay or blend and problem with its underlying series.
-- An official series jumps, ends early, or has a hole of over a week or twice its usual interval.
-- Or a trading cost has no reviews to fall on, or the parts of a blend are in several currencies.

{{ config(tags=['rules', 'selection', 'overlays']) }}

with official as (
    select
        index_id as part_id,
        trade_date,
        day_number,
        level,
        lag(level) over by_date as previous_level,
        level / lag(level) over by_date - 1 as move,
        {{ days_between('trade_date', 'lead(trade_date) over by_date') }} as interval_days
    from {{ ref('int_overlay_roots') }}
    where is_official
    window by_date as (partition by index_id order by trade_date)
),

habits as (
    select
        part_id,
        greatest(7, 2 * coalesce(median(interval_days), 0)) as longest_wait
    from official
    group by part_id
),

-- A blend holds a part from a review on, whose close may be the part's last.
uses as (
    select
        index_id,
        underlying_id as part_id,
        trade_date,
        previous_date is not null as is_moved
    from {{ ref('int_overlay_levels') }}
    union all
    select
        parts.index_id,
        parts.part_id,
        max(levels.trade_date) as trade_date,
        false as is_moved
    from {{ ref('int_series_parts') }} as parts
    inner join {{ ref('int_definitions') }} as rules on parts.rules_id = rules.rules_id
    inner join {{ ref('int_overlay_levels') }} as levels on parts.index_id = levels.index_id
    group by parts.index_id, parts.part_id, rules.rules_from, rules.rules_to
    having max(levels.trade_date) >= rules.rules_from and max(levels.trade_date) < rules.rules_to
),

found as (
    select distinct
        uses.index_id,
        days.trade_date as issue_date,
        'stale_underlying' as issue,
        ', has no level after ' || official.trade_date::string as detail,
        {{ facts(
            series='uses.index_id',
            part='official.part_id',
            level_date='official.trade_date',
        ) }} as facts,
        official.part_id
    from uses
    inner join official on uses.part_id = official.part_id and uses.trade_date = official.trade_date
    inner join habits on official.part_id = habits.part_id
    inner join {{ ref('int_horizon') }} as horizon on official.day_number < horizon.last_day
    inner join {{ ref('int_trading_days') }} as days on official.day_number + 1 = days.day_number
    where coalesce(official.interval_days > habits.longest_wait, true)
    union all
    select
        uses.index_id,
        uses.trade_date as issue_date,
        'underlying_jump' as issue,
        ', moved by ' || {{ percentage('official.move') }} as detail,
        {{ facts(
            series='uses.index_id',
            part='official.part_id',
            before=figure('official.previous_level'),
            after=figure('official.level'),
            move=rise_or_fall('official.move'),
        ) }} as facts,
        official.part_id
    from uses
    inner join official on uses.part_id = official.part_id and uses.trade_date = official.trade_date
    inner join {{ ref('int_market_settings') }} as settings
        on abs(official.move) > settings.suspicious_move
    where uses.is_moved
),

doubted as (
    select distinct
        rules.strategy_id as index_id,
        'setting_has_no_effect' as issue,
        {{ facts(
            strategy='rules.strategy_id',
            setting="'trading_cost'",
            cause="rules.underlying || ' has no reviews of stocks'",
        ) }} as facts,
        'trading_cost, as ' || rules.underlying || ' has no reviews of stocks' as detail
    from {{ ref('int_definitions') }} as rules
    left join {{ ref('int_indices') }} as indices on rules.underlying = indices.index_id
    where rules.trading_cost > 0 and indices.segment is null
    union all
    select
        parts.index_id,
        'currencies_blended' as issue,
        {{ facts(
            series='parts.index_id',
            one='min(coalesce(indices.currency, market.currency))',
            other='max(coalesce(indices.currency, market.currency))',
        ) }} as facts,
        min(coalesce(indices.currency, market.currency)) || ' and '
        || max(coalesce(indices.currency, market.currency)) as detail
    from {{ ref('int_series_parts') }} as parts
    cross join {{ ref('int_market_settings') }} as market
    left join {{ ref('int_indices') }} as indices on parts.part_id = indices.index_id
    where parts.has_begun
    group by parts.index_id
    having count(distinct coalesce(indices.currency, market.currency)) > 1
)

select
    'official_levels' as input_table,
    null::string as security_id,
    issue_date,
    issue,
    part_id || ', under ' || index_id || detail as value,
    facts,
    'used' as action_taken,
    index_id as owner_id
from found
union all
select
    'index_definitions' as input_table,
    null::string as security_id,
    null::date as issue_date,
    issue,
    index_id || ': ' || detail as value,
    facts,
    'used' as action_taken,
    index_id as owner_id
from doubted
