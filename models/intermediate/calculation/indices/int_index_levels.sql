-- One row per index and published date.
-- The indices that hold securities, and the overlays and blends that rest on them.

with every_kind as (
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
    from {{ ref('int_based_levels') }}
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
        'part_number': 'int',
    }) }}
    where part_number = 1
)

select
    *,
    level / lag(level) over by_date - 1 as daily_return,
    fx_rate / lag(fx_rate) over by_date as fx_growth,
    lag(day_number) over by_date as previous_day
from every_kind
where {{ is_not_withdrawn('every_kind') }}
window by_date as (partition by index_id order by trade_date)
