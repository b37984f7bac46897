-- A build that calculates no series does not follow one that calculated some.

{{ config(tags=['input', 'whole_series'], meta={
    'heading': 'No series was calculated, so this build would remove all the published ones.',
    'remedy': 'Supply what is missing, or name another file with --warehouse. '
        ~ 'An index needs only prices, and a definition or a basket.',
}) }}

with builds as (
    {{ recorded('record_builds', {'build_id': 'int', 'series_count': 'int'}) }}
)

select distinct family || ': ' || status_reason as message
from {{ ref('dim_indices') }}
where
    (select max_by(builds.series_count, builds.build_id) from builds) > 0
    and not exists (
        select 1 from {{ ref('dim_indices') }} as others
        where others.status = 'calculated'
    )
