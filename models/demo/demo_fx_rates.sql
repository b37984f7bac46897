-- One row per day with a synthetic Canadian dollar rate; one day in 50 has none.
-- A random walk from 1.25, in whole ten-thousandths.

with days as (
    select * from {{ ref('demo_days') }}
)

select
    'CAD' as currency,
    trade_date as rate_date,
    (12500 + sum({{ demo_integer('cad', -80, 80, 'day') }}) over (order by day))::int
    / 1e4 as per_usd
from days
where is_priced
qualify day = 1 or {{ demo_uniform('cad gap', 'day') }} >= 0.02
