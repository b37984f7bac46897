-- One row per build and input row that it gained, changed or lost, appended.
-- The command compares the inputs with those of the warehouse that it replaces.

with build as (
    {{ current_build() }}
),

changes as (
    {{ handed_over('input_changes') }}
)

select
    build.build_id,
    changes.*
from build
cross join changes
