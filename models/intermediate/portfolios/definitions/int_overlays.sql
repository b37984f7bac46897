-- One row per overlay or blend.
-- Its depth is 1 on series that are neither, and one more for each that lies between.

{{ config(tags='overlays') }}

with depths as (
    select
        index_id,
        max(distance) as depth
    from {{ ref('int_overlay_chains') }}
    group by index_id
)

select
    definitions.strategy_id as index_id,
    definitions.kind = 'blend' as is_blend,
    depths.depth,
    coalesce(definitions.name, definitions.strategy_id) as name,
    definitions.description,
    definitions.benchmark as benchmark_id,
    definitions.underlying as underlying_id,
    definitions.start as start_date,
    definitions.start_day,
    definitions.base_value,
    definitions.rate as rate_id
from {{ ref('int_definitions') }} as definitions
left join depths on definitions.strategy_id = depths.index_id
where definitions.kind <> 'selection' and definitions.is_current
