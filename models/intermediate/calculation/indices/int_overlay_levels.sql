-- One row per overlay and date of its underlying, from its start until a level of zero ends it.
-- An overlay may rest on another, so each depth takes a pass of its own.

{{ config(tags=['rules', 'selection']) }}

{% set depths = range(1, deepest('int_overlays', 'depth') + 1) %}

with depth_0 as (
    select
        index_id,
        trade_date,
        day_number,
        converted_level as level,
        carried_share as carried_weight
    from {{ ref('int_converted_levels') }}
    where index_id in (select overlays.root_id from {{ ref('int_overlays') }} as overlays)
),

{% for depth in depths %}
{{ overlay_levels('depth_' ~ depth, 'depth_' ~ (depth - 1), depth) }}{{ ',' if not loop.last }}
{% endfor %}

{% for depth in depths %}
select * from depth_{{ depth }}
{{ 'union all' if not loop.last }}
{% endfor %}
