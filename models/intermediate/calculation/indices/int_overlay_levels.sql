-- One row per overlay and date of its underlying, from its start until a level of zero ends it.
-- An overlay may rest on another, so each depth takes a pass of its own.

{{ config(tags=['rules', 'selection']) }}

with roots as (
    select
        index_id,
        trade_date,
        day_number,
        {% for name, type in overlay_terms().items() %}
        null::{{ type }} as {{ name }},
        {% endfor %}
        converted_level as level,
        carried_share as carried_weight,
        0 as pass
    from {{ ref('int_converted_levels') }}
    where index_id in (select overlays.root_id from {{ ref('int_overlays') }} as overlays)
),

{% call(below, above) repeated(
    'levels', 'roots', deepest_allowed(), passes_needed('int_overlays', 'depth'), keeps_each=true
) %}{{ overlay_levels(above, below) }}{% endcall %}

select * from levels
