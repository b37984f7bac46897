-- One row per synthetic security and quarter end.
-- Counts follow splits and drift with buybacks, and a few have no publication date or no float
-- factor. SYN0321 to SYN0323 each have one count that is wrong by a factor of 20 or 1,000. SYN1230
-- has a true twelvefold rise, which is accepted once a second report confirms it.

with periods as (
    select * from {{ ref('demo_periods') }}
),

profiles as (
    select * from {{ ref('demo_profiles') }}
)

select
    profiles.security_id,
    periods.period_end as as_of_date,
    case when {{ demo_uniform('undated count', 'number', 'month') }} >= 0.02
            then periods.filing_date
    end as available_date,
    (periods.share_count * case
        when number = 321 and periods.month between 66 and 68 then 1000
        when number = 322 and periods.month between 84 and 86 then 20
        when number = 323 and periods.month between 90 and 92 then 0.001e0
        -- A lasting twelvefold rise, which the next report confirms.
        when number = 1230 and periods.month >= 78 then 12
        else 1
    end)::bigint as shares_outstanding,
    if(number % 37 = 0, null, profiles.float_factor) as float_factor
from periods
inner join profiles using (number)
where profiles.cohort != 'no_share_count' and periods.filing_date <= date '2020-12-31'
