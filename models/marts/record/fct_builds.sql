-- One row per build.
-- What it ran with, and how many levels it added to the record or changed.

{{ config(materialized='view') }}

with builds as (
    select * from {{ portable(ref('record_builds')) }}
),

counts as (
    select
        build_id,
        count(*) - count(previous_build_id) as new_levels,
        count(previous_build_id) as restated_levels
    from {{ portable(ref('record_levels')) }}
    group by build_id
)

select
    builds.*,
    coalesce(counts.new_levels, 0) as new_levels,
    coalesce(counts.restated_levels, 0) as restated_levels
from builds
left join counts on builds.build_id = counts.build_id
