-- One row per trading day on which the market has a return.
-- Common shares and ADRs that closed that day, weighted by market cap at the last month end.

with weights as (
    select
        prices.month_number + 1 as month_number,
        prices.security_id,
        prices.unit_price * counts.unit_shares as market_cap
    from {{ ref('int_month_end_prices') }} as prices
    inner join {{ ref('int_share_counts') }} as counts
        on prices.security_id = counts.security_id
        and prices.trade_date >= counts.known_date
        and prices.trade_date < counts.superseded_date
    left join {{ ref('stg_securities') }} as securities
        on prices.security_id = securities.security_id
        and prices.trade_date >= securities.valid_from
        and prices.trade_date < securities.valid_to
    where coalesce(securities.security_type, 'common') in ('common', 'adr')
),

days as (
    select
        day_number,
        {{ month_number('trade_date') }} as month_number
    from {{ ref('int_trading_days') }}
)

select
    returns.day_number,
    sum(weights.market_cap * returns.total_return) / nullif(sum(weights.market_cap), 0)
        as market_return
from {{ ref('int_daily_returns') }} as returns
inner join days on returns.day_number = days.day_number
-- As an inner join, DuckDB would make its hash table of the returns.
left join weights
    on returns.security_id = weights.security_id and days.month_number = weights.month_number
where not returns.is_carried
group by returns.day_number
having count(weights.security_id) > 0
