-- One row per version of a definition and capped field, with the cap if that is no formula.

{{ config(materialized='view') }}

select
    rules_id,
    item::int as item,
    (row_number() over (partition by rules_id order by item::int))::int as field_number,
    max(case when type = 'field' then value end) as field,
    max(case when type = 'number' then value end)::double as plain_cap
from {{ ref('int_definition_rows') }}
where setting like 'caps.group.%'
group by rules_id, item
