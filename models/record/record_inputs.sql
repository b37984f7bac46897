-- One row per build and input file, appended.
-- Only the command sees files, so a build on the synthetic market or on tables has no rows.

with build as (
    {{ current_build() }}
),

files as (
    {{ handed_over('input_files') }}
)

select
    build.build_id,
    files.*
from build
cross join files
where {{ (target.name != 'demo') | lower }}
