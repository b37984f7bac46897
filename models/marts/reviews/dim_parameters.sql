-- One row per strategy, parameter and interval in which it has one value.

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
