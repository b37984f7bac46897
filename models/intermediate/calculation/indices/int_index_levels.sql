-- One row per index and published date.
-- The level is the base value on the base date. Where the series does not span that date, it starts
-- at the base value and is rebased.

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
)

select
    index_id,
    trade_date,
    day_number,
    index_level as level,
    index_level / lag(index_level) over by_date - 1 as daily_return,
    -- In the index's currency, so that the level is always the value over the divisor.
    divisor * coalesce(converted_level / nullif(index_level, 0), 1) as divisor,
    index_level * cash_level / nullif(level, 0) as cash_component,
    fx_rate,
    fx_rate / lag(fx_rate) over by_date as fx_growth,
    interest,
    previous_level as previous_dollar_level,
    lag(day_number) over by_date as previous_day,
    is_rate_carried,
    carried_share as carried_weight,
    is_rebased
from scaled
where {{ is_not_withdrawn('scaled') }}
window by_date as (partition by index_id order by trade_date)
