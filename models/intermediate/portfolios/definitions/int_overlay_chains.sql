-- One row per overlay or blend and series anywhere beneath it, with the longest way down to that.
-- The search stops one step past the depth that is allowed, and so gets out of a circle.
-- A way has not begun if it depends on a change that is still to come.

{{ config(tags='overlays') }}

{% set direct %}
select distinct
    index_id,
    part_id as underlying_id,
    has_begun,
    1 as distance
from {{ ref('int_series_parts') }}
{% endset %}

with {% call(before, after) repeated_until_empty('chains', direct) %}
{{ after }} as (
    select distinct
        above.index_id,
        parts.part_id as underlying_id,
        above.has_begun and parts.has_begun as has_begun,
        above.distance + 1 as distance
    from {{ before }} as above
    inner join {{ ref('int_series_parts') }} as parts on above.underlying_id = parts.index_id
    where above.distance <= {{ deepest_allowed() }}
)
{%- endcall %}

select
    index_id,
    underlying_id,
    max(has_begun) as has_begun,
    max(distance) as distance
from chains
group by index_id, underlying_id
