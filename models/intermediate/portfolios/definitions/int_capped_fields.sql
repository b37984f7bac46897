-- One row per definition and field whose groups it caps, with the cap if that is no formula.

{{ config(materialized='view') }}

select
    strategy_id,
    item::int as item,
    (row_number() over (partition by strategy_id order by item::int))::int as field_number,
    max(case when type = 'field' then value end) as field,
    max(case when type = 'number' then value end)::double as plain_cap
from {{ ref('int_definition_rows') }}
where setting like 'caps.group.%'
group by strategy_id, item
