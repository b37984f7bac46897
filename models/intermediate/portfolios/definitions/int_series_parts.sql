-- One row per version of an overlay or a blend, and series that it rests on.
-- A blend's weights are scaled to sum to 1.

{{ config(tags='overlays') }}

select
    strategy_id as index_id,
    rules_id,
    place,
    rules_from <= horizon.last_date as has_begun,
    if(setting = 'blend', item, value) as part_id,
    case when setting = 'blend' then try_cast(value as double) end
    / nullif(greatest(sum(try_cast(value as double)) over (partition by rules_id), 0), 0) as weight,
    count(*) over (partition by rules_id) as part_count
from {{ ref('int_definition_rows') }}
cross join {{ ref('int_horizon') }} as horizon
where setting = 'underlying' or (setting = 'blend' and try_cast(value as double) <> 0)
