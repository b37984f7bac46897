-- One row per level that a build published first, changed or withdrew, appended.
-- A change under 1e-11 of the level is float noise. Synthetic and real levels never meet.
-- A row with no level withdraws one.

with build as (
    {{ current_build() }}
),

standing as (
    {{ standing_levels() }}
),

levels as (
    select
        index_id,
        trade_date,
        level
    from {{ ref('fct_index_levels') }}
    union all
    select
        index_id,
        trade_date,
        null::double as level
    from ({{ levels_under_withdrawal() }}) as named
    where is_withdrawn
)

select
    build.build_id,
    build.is_synthetic,
    index_id,
    trade_date,
    levels.level,
    standing.build_id as previous_build_id,
    standing.level as previous_level
from levels
cross join build
left join standing using (index_id, trade_date)
where coalesce({{ is_restated('levels.level', 'standing.level') }}, true)
