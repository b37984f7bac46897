-- One row per level that a build published first or changed, appended.
-- A change under 1e-11 of the level is float noise. Synthetic and real levels never meet.

with build as (
    {{ current_build() }}
),

levels as (
    select
        build.build_id,
        build.is_synthetic,
        calculated.index_id,
        calculated.trade_date,
        calculated.level
    from build
    cross join {{ ref('fct_index_levels') }} as calculated
),

standing as (
    select
        is_synthetic,
        index_id,
        trade_date,
        max_by(level, build_id) as level,
        max(build_id) as build_id
    from {{ this if is_incremental() else 'levels where false' }}
    group by is_synthetic, index_id, trade_date
)

select
    levels.*,
    standing.build_id as previous_build_id,
    standing.level as previous_level
from levels
left join standing using (is_synthetic, index_id, trade_date)
where standing.level is null
    or abs(levels.level - standing.level) > 1e-11 * abs(standing.level)
