-- One row per build, strategy, parameter and date from which it applies, appended.
-- The values that the build ran with, overrides included.

with build as (
    {{ current_build() }}
),

parameters as (
    select * from {{ ref('dim_parameters') }}
)

select
    build.build_id,
    parameters.strategy_id,
    parameters.parameter,
    parameters.valid_from,
    parameters.value
from build
cross join parameters
