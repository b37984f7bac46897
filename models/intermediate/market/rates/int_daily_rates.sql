-- One row per interest or exchange rate and calendar date, from its first quote to the last close.
-- A date without a quote carries the last one.

with spans as (
    select
        rates.*,
        least(
            {{ days_between('rates.from_date', 'rates.to_date') }},
            {{ days_between('rates.from_date', 'horizon.last_date') }} + 1
        ) as days_served
    from {{ ref('int_rates') }} as rates
    cross join {{ ref('int_horizon') }} as horizon
),

days as (
    select
        *,
        {{ each_integer(0, 'days_served - 1') }} as age
    from spans
    where days_served > 0
)

select
    rate_id,
    currency,
    {{ add_days('from_date', 'age') }} as calendar_date,
    from_date,
    rate_pct,
    per_usd
from days
