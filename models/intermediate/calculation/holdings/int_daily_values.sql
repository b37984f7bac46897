-- One row per period and trading day, from its effective date on.
-- The market value is shares times price over everything held at the close. The same shares at
-- their opening prices give a second route to the morning's value, which a test compares.

with period_days as (
    select
        period_id,
        {{ each_integer('start_day', 'end_day') }} as day_number
    from {{ ref('int_periods') }}
    where not is_pending
),

valued as (
    select
        period_id,
        day_number,
        sum(shares * price) as market_value,
        sum(shares * open_price) as open_value,
        sum(shares * price) filter (where is_carried) as carried_value
    from {{ ref('int_daily_holdings') }}
    group by period_id, day_number
)

select
    period_days.*,
    coalesce(valued.market_value, 0) as market_value,
    coalesce(valued.open_value, 0) as open_value,
    coalesce(valued.carried_value, 0) as carried_value
from period_days
left join valued
    on period_days.period_id = valued.period_id and period_days.day_number = valued.day_number
