-- One row per index and published date.
-- The level is the base value on the base date. Where the series does not span that date, it starts
-- at the base value and is rebased. An overlay's levels are ready as they are.

with levels as (
    select * from {{ ref('int_converted_levels') }}
),

anchors as (
    select
        index_id,
        max(base_date) is not null
        and max(base_date) not between min(trade_date) and max(trade_date) as is_rebased,
        max_by(converted_level, trade_date) filter (where trade_date <= base_date) as base_level,
        min_by(converted_level, trade_date) as first_level
    from levels
    where converted_level > 0
    group by index_id
),

scaled as (
    select
        levels.*,
        anchors.is_rebased,
        levels.base_value * (levels.converted_level / case
            when anchors.is_rebased then anchors.first_level
            else coalesce(anchors.base_level, anchors.first_level)
        end) as index_level
    from levels
    inner join anchors on levels.index_id = anchors.index_id
),

every_kind as (
    select
        index_id,
        trade_date,
        day_number,
        index_level as level,
        -- In the index's currency, so that the level is always the value over the divisor.
        divisor * coalesce(converted_level / nullif(index_level, 0), 1) as divisor,
        index_level * cash_level / nullif(level, 0) as cash_component,
        fx_rate,
        interest,
        previous_level as previous_dollar_level,
        is_rate_carried,
        carried_share as carried_weight,
        is_rebased
    from scaled
    union all
    select
        index_id,
        trade_date,
        day_number,
        level,
        null::double as divisor,
        null::double as cash_component,
        1e0 as fx_rate,
        interest,
        null::double as previous_dollar_level,
        is_rate_carried,
        carried_weight,
        false as is_rebased
    from {{ if_built('rules', 'int_overlay_levels', {
        'index_id': 'string', 'trade_date': 'date', 'day_number': 'int', 'level': 'double',
        'interest': 'double', 'is_rate_carried': 'boolean', 'carried_weight': 'double',
    }) }}
)

select
    *,
    level / lag(level) over by_date - 1 as daily_return,
    fx_rate / lag(fx_rate) over by_date as fx_growth,
    lag(day_number) over by_date as previous_day
from every_kind
where {{ is_not_withdrawn('every_kind') }}
window by_date as (partition by index_id order by trade_date)
