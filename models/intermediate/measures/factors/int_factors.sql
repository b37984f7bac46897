-- One row per reference date of the library, security and factor that it has.
-- The long form of int_factor_values, for joining to a seed of factors.

{{ config(materialized='view') }}

select
    reference_date,
    security_id,
    factor,
    value
from {{ ref('int_factor_values') }} {{ unpivot_factors() }}
