-- One row per build.
-- What it ran with, and how many levels it added to the record, changed or withdrew.

{{ config(materialized='view') }}

with builds as (
    select * from {{ ref('record_builds') }}
),

counts as (
    select
        build_id,
        count(*) - count(previous_level) as new_levels,
        count(level + previous_level) as restated_levels,
        count(*) - count(level) as withdrawn_levels
    from {{ ref('record_levels') }}
    group by build_id
)

select
    builds.build_id,
    builds.invocation_id,
    builds.built_at,
    builds.format_version,
    builds.indexhouse_version,
    builds.dbt_version,
    builds.project_sha256,
    builds.is_synthetic,
    builds.families,
    builds.through_date,
    builds.series_count,
    builds.last_date,
    coalesce(counts.new_levels, 0) as new_levels,
    coalesce(counts.restated_levels, 0) as restated_levels,
    coalesce(counts.withdrawn_levels, 0) as withdrawn_levels,
    builds.withdrawal_reason,
    -- Format version 1 held no day back.
    coalesce(builds.allows_incomplete, true) as allows_incomplete,
    builds.inputs_since_build_id,
    coalesce(builds.keeps_reviews, false) as keeps_reviews
from builds
left join counts on builds.build_id = counts.build_id
