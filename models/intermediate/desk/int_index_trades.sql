-- One row per index, review and security held just before or after it.
-- The trade is the new weight in the index less the drifted one, over both legs. Traded value is
-- the mean of `capacity_days` up to that close, in the market's currency, and null if they show no
-- volume. A day without a close counts as zero, unless the stock's own exchange was closed.

{{ config(materialized='ephemeral') }}

with trades as (
    select
        reviews.index_id,
        reviews.effective_date,
        reviews.day_number,
        changes.security_id,
        sum(
            reviews.exposure_after * changes.weight_after
            - reviews.exposure_before * changes.weight_before
        ) as trade_weight
    from {{ ref('int_index_reviews') }} as reviews
    inner join {{ ref('int_review_changes') }} as changes on reviews.period_id = changes.period_id
    group by reviews.index_id, reviews.effective_date, reviews.day_number, changes.security_id
),

windows as (
    select distinct
        trades.security_id,
        greatest(trades.day_number - settings.capacity_days + 1, 0) as first_day,
        trades.day_number as last_day
    from trades
    cross join {{ ref('int_market_settings') }} as settings
),

spans as (
    select
        *,
        {{ each_integer(bucket_of('first_day'), bucket_of('last_day')) }} as bucket
    from windows
),

liquidity as (
    select
        spans.security_id,
        spans.last_day as day_number,
        nullif(avg({{ traded_value('returns') }} * returns.fx_rate), 0) as traded_value
    from {{ ref('int_daily_returns') }} as returns
    inner join spans
        on returns.security_id = spans.security_id
        and {{ is_in_span('returns.day_number', 'spans') }}
    left join {{ ref('int_own_holidays') }} as holidays
        on returns.security_id = holidays.security_id and returns.day_number = holidays.day_number
    where holidays.security_id is null
    group by spans.security_id, spans.last_day
)

select
    trades.*,
    liquidity.traded_value
from trades
left join liquidity
    on trades.security_id = liquidity.security_id and trades.day_number = liquidity.day_number
