-- One row per security and interval in which an accepted share count gives its float factor.

{{ config(materialized='view') }}

select
    security_id,
    known_date as valid_from,
    superseded_date as valid_to,
    float_factor
from {{ ref('int_share_counts') }}
where float_factor is not null and known_date < superseded_date
