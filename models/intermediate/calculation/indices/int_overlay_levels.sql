-- One row per overlay or blend, date and series under it, from its start until it ends.
-- One may rest on another, so each depth takes a pass of its own. A pass hands on the levels that a
-- deeper blend still needs.
-- A blend turns its weights into units at its parts' levels on the weight date. A weight date
-- before the blend's start, or before a new part's first level, moves up to it. A change of parts
-- takes effect at the next review. The build stops if a change needs a rate or returns that do not
-- exist yet.

{{ config(tags=['rules', 'selection', 'overlays']) }}

{% set level = ['index_id', 'trade_date', 'day_number', 'level', 'carried_weight'] %}
{% set roots %}
select {{ padded(overlay_terms(), level, part_number=1, pass=0) }}
from {{ ref('int_overlay_roots') }}
{% endset %}

with {% call(before, after) repeated_until_empty('levels', roots) %}
below as (
    select * from {{ before }}
    where part_number = 1 and pass < {{ deepest_allowed() }}
),

{{ overlay_levels('overlaid', 'below') }},

{{ blend_levels('blended', 'below') }},

{{ after }} as (
    select * from overlaid
    union all
    select * from blended
    union all
    select {{ padded(overlay_terms(), level, part_number=1, pass='(pass + 1)') }}
    from below
    where exists (
            select 1 from {{ ref('int_series_parts') }} as parts
            inner join {{ ref('int_overlays') }} as blends on parts.index_id = blends.index_id
            where parts.part_id = below.index_id and blends.depth > below.pass + 1
        )
)
{%- endcall %}

select * from levels
where underlying_id is not null
