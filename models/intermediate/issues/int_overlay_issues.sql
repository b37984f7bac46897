-- One row per overlay or blend and doubt about what it rests on.
-- An official series stops or jumps, a trading cost has no reviews to fall on, or the parts of a
-- blend are in several currencies.

{{ config(tags=['rules', 'selection', 'overlays']) }}

with terms as (
    select * from {{ ref('int_overlay_levels') }}
),

official as (
    select
        index_id as underlying_id,
        max(day_number) as last_day
    from {{ ref('int_overlay_roots') }}
    where is_official
    group by index_id
),

found as (
    select
        terms.index_id,
        days.trade_date as issue_date,
        'stale_underlying' as issue,
        ', has no level after ' || terms.trade_date::string as detail,
        underlying_id
    from terms
    inner join official using (underlying_id)
    inner join {{ ref('int_horizon') }} as horizon on official.last_day < horizon.last_day
    inner join {{ ref('int_trading_days') }} as days on official.last_day + 1 = days.day_number
    left join terms as later
        on terms.index_id = later.index_id and days.day_number = later.day_number
    where terms.day_number = official.last_day and later.index_id is null
    union all
    select
        terms.index_id,
        terms.trade_date as issue_date,
        'underlying_jump' as issue,
        ', moved by ' || {{ percentage('terms.underlying_return') }} as detail,
        underlying_id
    from terms
    inner join official using (underlying_id)
    inner join {{ ref('int_market_settings') }} as settings
        on abs(terms.underlying_return) > settings.suspicious_move
    where terms.previous_date is not null
),

doubted as (
    select distinct
        rules.strategy_id as index_id,
        'trading_cost takes nothing, as ' || rules.underlying || ' holds no stocks of its own'
            as doubt
    from {{ ref('int_definitions') }} as rules
    left join {{ ref('int_indices') }} as indices on rules.underlying = indices.index_id
    where rules.trading_cost > 0 and indices.segment is null
    union all
    select
        parts.index_id,
        'its parts are in several currencies, and none is converted' as doubt
    from {{ ref('int_series_parts') }} as parts
    cross join {{ ref('int_market_settings') }} as market
    left join {{ ref('int_indices') }} as indices on parts.part_id = indices.index_id
    group by parts.index_id
    having count(distinct coalesce(indices.currency, market.currency)) > 1
)

select
    'official_levels' as input_table,
    null::string as security_id,
    issue_date,
    issue,
    underlying_id || ', under ' || index_id || detail as value,
    'used' as action_taken,
    index_id as owner_id
from found
union all
select
    'index_definitions' as input_table,
    null::string as security_id,
    null::date as issue_date,
    'doubtful_setting' as issue,
    index_id || ': ' || doubt as value,
    'used' as action_taken,
    index_id as owner_id
from doubted
