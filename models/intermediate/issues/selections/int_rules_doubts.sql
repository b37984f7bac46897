-- One row per review of a definition, stock and doubt that only a definition can raise.

{{ config(tags='rules') }}

select
    *,
    null::string as measure,
    'selected_by_id' as issue
from {{ ref('int_tied_places') }}
union all
select
    *,
    'stale_metric' as issue
from {{ ref('int_stale_metrics') }}
