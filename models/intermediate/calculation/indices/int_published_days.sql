-- One row per index and date on which it publishes, with its level in dollars before interest.
-- An index on full days skips early closes, and repeats its level on an unscheduled closure.

with levels as (
    select
        components.index_id,
        levels.day_number,
        levels.level,
        levels.carried_weight,
        levels.divisor,
        levels.cash / levels.divisor as cash_level
    from {{ ref('int_index_components') }} as components
    inner join {{ ref('int_portfolio_levels') }} as levels
        on components.portfolio_id = levels.portfolio_id
        and components.return_type = levels.return_type
    where not components.is_combined
    union all
    select
        index_id,
        day_number,
        level,
        carried_weight,
        null::double as divisor,
        null::double as cash_level
    from {{ ref('int_combined_levels') }}
),

owners as (
    select distinct
        strategy_id,
        history_start,
        base_date,
        base_value
    from {{ ref('int_portfolios') }}
)

select
    levels.*,
    calendar.calendar_date as trade_date,
    owners.base_date,
    owners.base_value
from levels
inner join {{ ref('int_indices') }} as indices on levels.index_id = indices.index_id
inner join owners on indices.strategy_id = owners.strategy_id
inner join {{ ref('int_calendar') }} as calendar on levels.day_number = calendar.day_number
cross join {{ ref('int_horizon') }} as horizon
where
    calendar.calendar_date
    between coalesce(owners.history_start, horizon.first_date) and horizon.last_date
    and case indices.calendar
        when 'full_days'
            then (calendar.is_trading_day and not calendar.is_early_close)
                or calendar.is_unscheduled_closure
        else calendar.is_trading_day
    end
