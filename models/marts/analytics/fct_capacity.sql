-- One row per index that holds securities, and review that has taken effect.
-- A trade allows a fund of capacity_share x traded value / its weight, and the least of those is
-- the capacity. Trades in stocks without volume set nothing, and lower the coverage.

{{ config(materialized='view') }}

with trades as (
    select
        trades.*,
        settings.capacity_share * trades.traded_value / abs(trades.trade_weight) as capacity
    from {{ ref('int_index_trades') }} as trades
    cross join {{ ref('int_market_settings') }} as settings
    -- Less than this is rounding, as when a review keeps a stock's shares.
    where abs(trades.trade_weight) > 1e-12
),

tightest as (
    select
        *,
        count(*) over review as trade_count,
        count(*) over review - count(capacity) over review as unmeasured_count,
        sum(if(capacity is null, 0, abs(trade_weight))) over review
        / sum(abs(trade_weight)) over review as volume_coverage
    from trades
    window review as (partition by index_id, effective_date)
    qualify row_number() over (
            partition by index_id, effective_date
            order by round(ln(capacity), 9) nulls last, security_id
        ) = 1
),

reviews as (
    select distinct
        index_id,
        effective_date
    from {{ ref('int_index_reviews') }}
)

select
    reviews.index_id,
    reviews.effective_date,
    tightest.capacity,
    settings.currency,
    if(tightest.capacity is null, null, tightest.security_id) as security_id,
    if(tightest.capacity is null, null, tightest.trade_weight) as trade_weight,
    tightest.traded_value,
    coalesce(tightest.trade_count, 0)::int as trade_count,
    coalesce(tightest.unmeasured_count, 0)::int as unmeasured_count,
    tightest.volume_coverage
from reviews
cross join {{ ref('int_market_settings') }} as settings
left join tightest
    on reviews.index_id = tightest.index_id and reviews.effective_date = tightest.effective_date
