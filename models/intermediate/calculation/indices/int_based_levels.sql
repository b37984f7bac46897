-- One row per index that holds securities and published date.
-- The level is the base value on the base date. Where the series does not span that date, it starts
-- at the base value and is rebased.

{{ config(materialized='ephemeral') }}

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
)

select
    levels.*,
    anchors.is_rebased,
    levels.base_value * (levels.converted_level / case
        when anchors.is_rebased then anchors.first_level
        else coalesce(anchors.base_level, anchors.first_level)
    end) as index_level
from levels
inner join anchors on levels.index_id = anchors.index_id
