-- One row per synthetic payout, merger or delisting.
-- The terms are calculated from the previous closes, so that they match the moves in the prices.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

quotes as (
    select * from {{ ref('demo_quotes') }}
),

payouts as (
    select
        events.*,
        own.close * own.split_factor
        / if(events.payout_day >= events.split_day, events.split_ratio, 1) as price,
        child.close as child_price
    from events
    inner join quotes as own on events.number = own.number and events.payout_day - 1 = own.day
    left join quotes as child on events.child = child.number and events.payout_day = child.day
),

exits as (
    select
        profiles.number,
        profiles.cohort,
        profiles.relative,
        events.exit_day,
        own.close as price,
        acquirer.close as acquirer_price,
        case profiles.cohort when 'stock_merger' then 1 when 'mixed_merger' then 0.6 end as in_stock
    from profiles
    inner join events using (number)
    inner join quotes as own on events.number = own.number and events.exit_day - 1 = own.day
    inner join quotes as acquirer on profiles.relative = acquirer.number and own.day = acquirer.day
    where profiles.cohort != 'vanished'
)

select
    number,
    payout_day as day,
    payout_type as action_type,
    case
        when payout_type = 'rights' then round(0.8 * price, 2)
        -- Only a child that trades late needs its value stated.
        when child is null or child % 3 = 1 then round(payout_share * price, 2)
    end as amount,
    if(payout_type = 'rights', 0.25, round(payout_share * price / child_price, 4)) as ratio,
    child as other_number
from payouts

union all

select
    number,
    exit_day as day,
    if(cohort like '%merger%', 'merger', 'delisting') as action_type,
    case
        when cohort = 'cash_merger' then round(1.02 * price, 2)
        when cohort = 'mixed_merger' then round(1.02 * (1 - in_stock) * price, 2)
        when cohort = 'liquidated' or (cohort = 'delisted' and number % 3 = 0) then 0
        when cohort = 'delisted' and number % 3 = 1 then round(0.9 * price, 2)
    end as amount,
    round(1.02 * in_stock * price / acquirer_price, 4) as ratio,
    if(in_stock is null, null, relative) as other_number
from exits
