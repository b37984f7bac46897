-- One row per version of a published level.
-- A version stands from its build up to, and not including, the build that restated it.

{{ config(materialized='view') }}

select
    index_id,
    trade_date,
    level,
    build_id,
    lead(build_id) over (
        partition by is_synthetic, index_id, trade_date order by build_id
    ) as superseded_build_id,
    is_synthetic
from {{ portable(ref('record_levels')) }}
