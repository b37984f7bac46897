-- One row per period and trading day, from its effective date on.
-- The market value is shares times price over everything held at the close. The same shares at
-- their opening prices give a second route to the morning's value, which a test compares.
-- The join is never stored, and it partitions well on Spark. By arithmetic, 10,000 portfolios of
-- 500 stocks over 30 years of a market of 10,000 give 38 billion pairs over 2.4 million keys
-- (security and 32-day bucket), and no key yields over half a million. That needs about a thousand
-- shuffle partitions of 128 MB, and the sum by period and day is then the largest shuffle.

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
