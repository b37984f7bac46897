-- One row per strategy, parameter and interval in which it has one value.
-- A definition's parameters are its keys, and its `text` as written. A change has a `reason`,
-- and no value for a key that it takes away.

{{ config(materialized='view') }}

select
    strategy_id,
    parameter,
    valid_from,
    valid_to,
    value,
    default_value,
    is_overridden,
    description
from {{ ref('int_parameters') }}
union all
select
    definition_id as strategy_id,
    concat_ws('.', setting, case when item <> '1' or setting not like 'caps.%' then item end)
        as parameter,
    valid_from,
    valid_to,
    {{ joined('value', 'not is_taken_away', ', ') }} as value,
    null::string as default_value,
    false as is_overridden,
    null::string as description
from {{ ref('stg_index_definitions') }}
where top_key <> 'operations'
group by definition_id, setting, item, valid_from, valid_to
