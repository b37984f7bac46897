-- One row per security that is described, priced or spun off.
-- The description is the latest one in force by the last close.

with described as (
    select securities.* from {{ ref('stg_securities') }} as securities
    cross join {{ ref('int_horizon') }} as horizon
    qualify row_number() over (
            partition by securities.security_id
            order by securities.valid_from > horizon.last_date asc, securities.valid_from desc
        ) = 1
),

listings as (
    select * from {{ ref('int_listings') }}
),

days as (
    select * from {{ ref('int_trading_days') }}
),

ids as (
    select security_id from described
    union distinct
    select security_id from listings
    union distinct
    select security_id from {{ ref('int_action_days') }}
)

select
    ids.security_id,
    coalesce(described.ticker, ids.security_id) as ticker,
    described.name,
    coalesce(described.company_id, ids.security_id) as company_id,
    described.sector,
    described.industry,
    described.exchange,
    described.domicile,
    earliest.trade_date as first_price_date,
    latest.trade_date as last_price_date,
    described.isin,
    described.sedol,
    described.cusip,
    described.figi
from ids
left join described on ids.security_id = described.security_id
left join listings on ids.security_id = listings.security_id
left join days as earliest on listings.first_day = earliest.day_number
left join days as latest on listings.last_day = latest.day_number
