-- One row per index, review that took effect by its last close, and portfolio that it holds.
-- The portfolio's share of the index as it had drifted by that close, and as the review sets it.

{{ config(materialized='ephemeral') }}

with ends as (
    select
        index_id,
        max(day_number) as last_day
    from {{ ref('int_index_levels') }}
    group by index_id
)

select
    components.index_id,
    periods.period_id,
    periods.effective_date,
    periods.start_day as day_number,
    coalesce(
        legs.exposure * (1 + legs.leg_return) * combined.level_at_reset / nullif(combined.level, 0),
        periods.exposure
    ) as exposure_before,
    periods.exposure as exposure_after
from {{ ref('int_index_components') }} as components
inner join {{ ref('int_periods') }} as periods on components.portfolio_id = periods.portfolio_id
inner join ends on components.index_id = ends.index_id and periods.start_day <= ends.last_day
left join {{ ref('int_leg_returns') }} as legs
    on components.index_id = legs.index_id
    and components.portfolio_id = legs.portfolio_id
    and periods.start_day = legs.day_number
left join {{ ref('int_combined_levels') }} as combined
    on components.index_id = combined.index_id and periods.start_day = combined.day_number
