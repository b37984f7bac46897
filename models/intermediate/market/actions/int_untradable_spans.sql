-- One row per security and run of days before whose open it cannot be bought.
-- It has no close yet, has left the market, is suspended, or has had no close for too long.

{{ config(materialized='ephemeral') }}

select
    security_id,
    0 as from_day,
    first_day + 1 as to_day
from {{ ref('int_listings') }}
union all
select
    security_id,
    day_number as from_day,
    quoted_again_day + 1 as to_day
from {{ ref('int_departures') }}
union all
select
    security_id,
    from_day,
    to_day
from {{ ref('int_suspensions') }}
union all
select
    gaps.security_id,
    gaps.from_day + settings.recent_price_days as from_day,
    gaps.to_day + 1 as to_day
from {{ ref('int_price_gaps') }} as gaps
cross join {{ ref('int_market_settings') }} as settings
inner join {{ ref('int_horizon') }} as horizon on gaps.from_day <= horizon.last_day
