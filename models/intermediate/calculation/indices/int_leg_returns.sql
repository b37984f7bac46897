-- One row per long/short index, leg and trading day.
-- Each review resets the legs to their exposures, so a leg's return runs from the last review.

with legs as (
    select
        components.index_id,
        components.portfolio_id,
        periods.exposure,
        coalesce(next_periods.exposure, periods.exposure) as exposure_after_review,
        levels.day_number,
        levels.trade_date,
        levels.level,
        levels.carried_weight,
        levels.previous_value is null or levels.value_after_review is not null as is_review
    from {{ ref('int_index_components') }} as components
    inner join {{ ref('int_portfolio_levels') }} as levels
        on components.portfolio_id = levels.portfolio_id
        and components.return_type = levels.return_type
    inner join {{ ref('int_periods') }} as periods on levels.period_id = periods.period_id
    left join {{ ref('int_periods') }} as next_periods
        on periods.next_period_id = next_periods.period_id
        and levels.day_number = next_periods.start_day
    cross join {{ ref('int_horizon') }} as horizon
    where components.is_combined and levels.day_number <= horizon.last_day
),

together as (
    select
        *,
        max(is_review) over (partition by index_id, day_number) as is_reset
    from legs
    qualify count(*) over (partition by index_id, day_number) > 1
),

since_reset as (
    select
        *,
        coalesce(
            max(case when is_reset then day_number end) over (
                partition by index_id, portfolio_id
                order by day_number rows between unbounded preceding and 1 preceding
            ),
            day_number
        ) as reset_day
    from together
)

select
    today.index_id,
    today.portfolio_id,
    today.exposure,
    today.exposure_after_review,
    today.day_number,
    today.trade_date,
    today.is_reset,
    today.reset_day,
    today.carried_weight,
    reset.trade_date as reset_date,
    reset.level as reset_level,
    today.level / reset.level - 1 as leg_return
from since_reset as today
inner join since_reset as reset
    on today.index_id = reset.index_id
    and today.portfolio_id = reset.portfolio_id
    and today.reset_day = reset.day_number
