-- One row per period that starts while its portfolio lives, with the last day that gets a level.
-- A portfolio lives until the last close, unless it is worth nothing at an earlier one.

with ends as (
    select
        portfolio_id,
        min(worthless_day) as day_number
    from {{ ref('int_daily_flows') }}
    group by portfolio_id
)

select
    periods.period_id,
    periods.portfolio_id,
    periods.effective_date,
    least(horizon.last_day, ends.day_number) as last_day
from {{ ref('int_periods') }} as periods
cross join {{ ref('int_horizon') }} as horizon
left join ends on periods.portfolio_id = ends.portfolio_id
where ends.day_number is null or periods.start_day < ends.day_number
