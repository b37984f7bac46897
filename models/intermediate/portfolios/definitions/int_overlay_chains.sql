-- One row per overlay or blend and series anywhere beneath it, with the longest way down to that.
-- The search stops one step past the depth that is allowed, and so gets out of a circle.

{{ config(tags='overlays') }}

{% set direct %}
select distinct
    index_id,
    part_id as underlying_id,
    1 as distance
from {{ ref('int_series_parts') }}
{% endset %}

with {% call(before, after) repeated_until_empty('chains', direct) %}
{{ after }} as (
    select distinct
        above.index_id,
        parts.part_id as underlying_id,
        above.distance + 1 as distance
    from {{ before }} as above
    inner join {{ ref('int_series_parts') }} as parts on above.underlying_id = parts.index_id
    where above.distance <= {{ deepest_allowed() }}
)
{%- endcall %}

select
    index_id,
    underlying_id,
    max(distance) as distance
from chains
group by index_id, underlying_id
