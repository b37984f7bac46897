-- One row per strategy, parameter and interval in which it has one value.
-- A definition's parameters are its keys, and its `text` as written.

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
    date '1900-01-01' as valid_from,
    date '9999-12-31' as valid_to,
    {{ joined('value', 'true', ', ') }} as value,
    null::string as default_value,
    false as is_overridden,
    null::string as description
from {{ ref('stg_index_definitions') }}
where setting not like 'operations.%'
group by definition_id, setting, item
