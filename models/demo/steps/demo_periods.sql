-- One row per synthetic security and fiscal quarter, from 2012 or two years before its listing.
-- Seven companies in ten end their year in December; the rest in January, March, June or September.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

traits as (
    select * from {{ ref('demo_traits') }}
),

days as (
    select * from {{ ref('demo_days') }}
),

lives as (
    select
        profiles.number,
        profiles.issuer,
        profiles.start_shares,
        events.split_ratio,
        splits.trade_date as split_date,
        if(events.payout_type = 'rights', payouts.trade_date, null) as rights_date,
        if(events.first_day = 1, 0, listings.month - 24) as first_month,
        coalesce(exits.month, 108) as exit_month,
        coalesce([1, 3, 6, 9][{{ demo_integer('year end', 1, 13, 'issuer') }}], 12) as year_end,
        0.05 * {{ demo_uniform('issuance', 'issuer') }} - 0.03 as yearly_issuance
    from profiles
    inner join events using (number)
    inner join days as listings on events.first_day = listings.day
    left join days as exits on events.exit_day = exits.day
    left join days as splits on events.split_day = splits.day
    left join days as payouts on events.payout_day = payouts.day
)

select
    lives.number,
    traits.month,
    traits.quality,
    last_day(make_date(2012 + traits.month // 12, traits.month % 12 + 1, 1)) as period_end,
    (traits.month + 24 - lives.year_end) // 12 as fiscal_year,
    (traits.month + 24 - lives.year_end) % 12 // 3 + 1 as fiscal_quarter,
    period_end + {{ demo_integer('filing', 25, 45, 'issuer', 'month') }}
    + if(fiscal_quarter = 4, 20, 0) as filing_date,
    (
        lives.start_shares * (1 + lives.yearly_issuance * (traits.month - 36) / 12)
        * if(period_end >= lives.split_date, lives.split_ratio, 1)
        * if(period_end >= lives.rights_date, 1.25, 1)
    )::bigint as share_count
from lives
inner join traits using (number)
where (traits.month + 13 - lives.year_end) % 3 = 0
    and traits.month >= lives.first_month
    and traits.month < lives.exit_month
