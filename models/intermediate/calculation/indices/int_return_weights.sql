-- One row per index, portfolio and trading day.
-- The factors that turn a dollar gained by the portfolio that day into the index's return on the
-- next date it publishes: one for holdings, and one for a leaver's premium, earned before the open.

{{ config(materialized='view') }}

with published as (
    select
        index_id,
        trade_date,
        previous_dollar_level,
        {{ each_integer('previous_day + 1', 'day_number') }} as day_number
    from {{ ref('int_index_levels') }}
    where day_number > previous_day
),

weighted as (
    select
        published.index_id,
        published.trade_date,
        components.portfolio_id,
        components.return_type,
        published.day_number,
        -- A leg counts by its exposure at the last review, grown with the leg since:
        -- index points per point of the leg = exposure * index level then / the leg's level then.
        case
            when components.is_combined
                then legs.exposure * combined.level_at_reset / legs.reset_level
            else 1e0
        end / published.previous_dollar_level as return_per_point
    from published
    inner join {{ ref('int_index_components') }} as components
        on published.index_id = components.index_id
    left join {{ ref('int_leg_returns') }} as legs
        on components.index_id = legs.index_id
        and components.portfolio_id = legs.portfolio_id
        and published.day_number = legs.day_number
    left join {{ ref('int_combined_levels') }} as combined
        on published.index_id = combined.index_id and published.day_number = combined.day_number
)

select
    weighted.index_id,
    weighted.trade_date,
    weighted.portfolio_id,
    weighted.day_number,
    levels.period_id,
    return_types.dividend_share,
    return_types.is_taxed,
    weighted.return_per_point / levels.divisor as per_dollar_held,
    weighted.return_per_point / levels.previous_divisor as per_dollar_of_premium
from weighted
inner join {{ ref('int_portfolio_levels') }} as levels
    on weighted.portfolio_id = levels.portfolio_id
    and weighted.return_type = levels.return_type
    and weighted.day_number = levels.day_number
inner join {{ ref('int_return_types') }} as return_types
    on weighted.portfolio_id = return_types.portfolio_id
    and weighted.return_type = return_types.return_type
