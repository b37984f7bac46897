-- One row per synthetic security and day with a close.
-- Closes are as traded. A security has none before its listing, after it leaves or while it is
-- halted, and a few other days lack a close or a volume. SYN0311 to SYN0313 each have a close of
-- zero or less, and SYN0314 to SYN0316 each have a price on a day when the exchange was closed.

with quotes as (
    select * from {{ ref('demo_quotes') }}
),

profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

days as (
    select * from {{ ref('demo_days') }}
),

listed as (
    select
        quotes.*,
        profiles.security_id,
        days.trade_date,
        profiles.start_shares * quotes.split_factor * profiles.traded_share as usual_volume,
        -- A first close and a spun-off child's closes are never missing: actions depend on them.
        if(quotes.day = events.first_day or profiles.cohort = 'spin_off_child', 0, missing_pct)
        * 1000 as missing_below,
        {{ demo_bits('trading', 'quotes.number', 'quotes.day') }} as bits
    from quotes
    inner join profiles using (number)
    inner join events using (number)
    inner join days using (day)
    where quotes.day >= events.first_day
        and quotes.day < coalesce(events.exit_day, 9999)
        and not coalesce(quotes.day >= events.halt_day and quotes.day < events.resume_day, false)
)

select
    security_id,
    trade_date,
    case
        when number in (311, 312) and day = 2 * number then 0
        when number = 313 and day = 1200 then -close
        else close
    end as close,
    if(bits % 9973 = 0, 0, usual_volume * (0.4 + 1.2 * bits / 4294967296e0))::bigint as volume
from listed
where bits % 100000 >= missing_below

union all

-- Prices on days when the exchange was shut: a holiday, a Saturday and an unscheduled closure.
select
    profiles.security_id,
    closed.trade_date,
    round(profiles.start_price, 2) as close,
    100 as volume
from (
    values (314, date '2017-07-04'), (315, date '2019-03-09'), (316, date '2018-12-05')
) as closed (number, trade_date)
inner join profiles using (number)
