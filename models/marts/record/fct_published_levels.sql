-- One row per version of a published level.
-- A version stands from its build up to, and not including, the build that restated or withdrew it.

{{ config(materialized='view') }}

with versions as (
    select
        *,
        lead(build_id) over by_build as superseded_build_id,
        lead(level, 1, 0e0) over by_build is null as is_withdrawn
    from {{ ref('record_levels') }}
    window by_build as (partition by is_synthetic, index_id, trade_date order by build_id)
)

select
    index_id,
    trade_date,
    level,
    build_id,
    superseded_build_id,
    is_synthetic,
    is_withdrawn
from versions
where level is not null
