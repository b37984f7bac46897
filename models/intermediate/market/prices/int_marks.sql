-- One row per security and trading day, from its first price to the open after the last close.
-- A security is valued at its close, or else at its carried price.

{{ config(materialized='view') }}

select
    security_id,
    day_number,
    close as price,
    volume,
    false as is_carried
from {{ ref('int_closes') }}
union all
select
    security_id,
    day_number,
    price,
    0e0 as volume,
    true as is_carried
from {{ ref('int_carried_prices') }}
