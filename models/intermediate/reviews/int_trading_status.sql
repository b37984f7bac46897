-- One row per reference date and security that has had a close by then.
-- A security trades if it has a recent close and has not left the market. Days on which its own
-- exchange is closed do not age a close.

{{ config(meta={'is_scratch': true}) }}

with dates as (
    select * from {{ ref('int_snapshot_dates') }}
),

suspensions as (
    select * from {{ ref('int_suspensions') }}
),

priced as (
    select
        dates.*,
        returns.security_id,
        returns.price,
        returns.currency,
        returns.fx_rate,
        listings.first_day as first_price_day,
        coalesce(gaps.from_day - 1, dates.reference_day) as last_price_day
    from dates
    inner join {{ ref('int_daily_returns') }} as returns on dates.reference_day = returns.day_number
    -- As an inner join, DuckDB would take it first, for every day.
    left join {{ ref('int_listings') }} as listings on returns.security_id = listings.security_id
    left join {{ ref('int_price_gaps') }} as gaps
        on returns.security_id = gaps.security_id
        and dates.reference_day >= gaps.from_day
        and dates.reference_day < gaps.to_day
    where dates.reference_day >= coalesce(listings.first_day, {{ never() }})
),

holidays as (
    select
        priced.reference_day,
        priced.security_id,
        count(*) as day_count
    from priced
    inner join {{ ref('int_own_holidays') }} as closed
        on priced.security_id = closed.security_id
        and priced.last_price_day < closed.day_number
        and priced.reference_day >= closed.day_number
    group by priced.reference_day, priced.security_id
),

departed as (
    select distinct
        dates.reference_day,
        departures.security_id
    from dates
    inner join {{ ref('int_departures') }} as departures
        on dates.reference_day >= departures.day_number
        and dates.reference_day < departures.quoted_again_day
)

select
    priced.*,
    departed.security_id is null
    and priced.reference_day - priced.last_price_day - coalesce(holidays.day_count, 0)
    < settings.recent_price_days as is_trading,
    coalesce(priced.currency <> settings.currency, false) as is_foreign,
    halts.security_id is not null as is_halted,
    halts.to_day as resume_day,
    bankruptcies.security_id is not null as is_bankrupt
from priced
cross join {{ ref('int_market_settings') }} as settings
left join holidays
    on priced.security_id = holidays.security_id and priced.reference_day = holidays.reference_day
left join departed
    on priced.security_id = departed.security_id and priced.reference_day = departed.reference_day
left join suspensions as halts
    on priced.security_id = halts.security_id
    and priced.reference_day >= halts.from_day
    and priced.reference_day < halts.to_day
    and halts.kind = 'halt'
left join suspensions as bankruptcies
    on priced.security_id = bankruptcies.security_id
    and priced.reference_day >= bankruptcies.from_day
    and priced.reference_day < bankruptcies.to_day
    and bankruptcies.kind = 'bankruptcy'
