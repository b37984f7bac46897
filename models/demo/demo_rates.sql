-- One row per synthetic rate (OBFR and TBILL_3M) and day, with one day in 50 missing.
-- Rates climb by quarter points, ease, and then fall so low that the interest on collateral is
-- negative.

with days as (
    select * from {{ ref('demo_days') }}
),

policy as (
    select
        day,
        trade_date,
        case
            when day <= 1150 then 0.15 + 0.25 * (day // 120)
            when day <= 1300 then 2.4 - 0.25 * ((day - 1100) // 50)
            else 0.05
        end as rate_pct,
        unnest(['OBFR', 'TBILL_3M']) as rate_id
    from days
    where is_priced
)

select
    rate_id,
    trade_date as rate_date,
    (rate_pct + 0.01 * {{ demo_integer('rate', 0, "if(rate_id = 'OBFR', 2, 9)", 'day') }})::double
        as rate_pct
from policy
where day = 1 or {{ demo_uniform('rate gap', 'day', 'length(rate_id)') }} >= 0.02
