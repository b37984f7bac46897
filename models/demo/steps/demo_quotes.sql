-- One row per synthetic security and day, including the days on which it is not listed.
-- A day's log return is beta times the market's return, plus a sector and an industry move, plus
-- the stock's own noise with occasional news, plus the planted return. The price also accrues the
-- next dividend, and falls by it on the ex-date. Other corporate actions move the price in one
-- step.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

common_returns as (
    select * from {{ ref('demo_common_returns') }}
),

traits as (
    select * from {{ ref('demo_traits') }}
),

dividends as (
    select * from {{ ref('demo_dividends') }}
),

drawn as (
    select
        profiles.number,
        common_returns.day,
        profiles.daily_risk,
        profiles.beta * common_returns.market_return + common_returns.group_return
        + traits.planted_return - profiles.start_yield / 252 as expected_return,
        {{ demo_bits('own return', 'profiles.issuer', 'common_returns.day') }} as bits
    from profiles
    inner join common_returns using (industry_number)
    inner join traits on profiles.number = traits.number and common_returns.month = traits.month
),

-- Summed in whole millionths. One day in 127 brings news, and four times the usual move.
walks as (
    select
        number,
        day,
        (sum((1e6 * (
            expected_return + daily_risk * if(bits % 127 = 0, 4, 1) * {{ demo_bell('bits') }}
        ))::int) over (partition by number order by day rows unbounded preceding))::int
        / 1e6 as log_growth
    from drawn
),

placed as (
    select
        walks.number,
        walks.day,
        (walks.day + events.dividend_phase) // 63 as span,
        (walks.day + events.dividend_phase) % 63 / 63 as accrued_share,
        if(walks.day >= events.split_day, events.split_ratio, 1) as split_factor,
        profiles.start_price * {{ demo_exp('walks.log_growth') }}
        * if(walks.day >= events.payout_day, 1 - events.payout_share, 1)
        * if(walks.day >= events.bid_day, 1.2e0, 1)
        * if(walks.day >= events.bankruptcy_day, 0.4e0, 1) as bare_price
    from walks
    inner join profiles using (number)
    inner join events using (number)
)

select
    placed.number,
    placed.day,
    placed.split_factor,
    greatest(0.01e0, round(
        (placed.bare_price + coalesce(dividends.amount, 0) * placed.accrued_share)
        / placed.split_factor, 2
    )) as close
from placed
left join dividends using (number, span)
