-- One row per published level and build that changed it.
-- The level as it stood, beside the level that replaced it.

{{ config(materialized='view') }}

select
    index_id,
    trade_date,
    previous_level,
    level,
    1e4 * (level / nullif(previous_level, 0) - 1) as change_bp,
    previous_build_id,
    build_id,
    is_synthetic
from {{ ref('record_levels') }}
where previous_level is not null and level is not null
