-- One row per index, close at which it is described, and holding: at its end, and after a review.
-- The holding's weight in the index, and its yield of twelve months' regular dividends.

{{ config(materialized='ephemeral') }}

with closes as (
    select
        'end' as occasion,
        index_id,
        trade_date,
        day_number,
        period_id,
        per_dollar
    from {{ ref('int_index_terms') }}
    qualify trade_date = max(trade_date) over (partition by index_id)
    union all
    select
        'review' as occasion,
        reviews.index_id,
        reviews.effective_date as trade_date,
        reviews.day_number,
        reviews.period_id,
        reviews.exposure_after / nullif(daily.market_value, 0) as per_dollar
    from {{ ref('int_index_reviews') }} as reviews
    inner join {{ ref('int_daily_values') }} as daily
        on reviews.period_id = daily.period_id and reviews.day_number = daily.day_number
),

paid as (
    select min(day_number) as first_day from {{ ref('int_action_days') }}
    where dividend > 0
)

select
    closes.occasion,
    closes.index_id,
    closes.trade_date,
    spans.security_id,
    closes.per_dollar * spans.shares * prices.price as weight,
    -- Payments count only from a stock's first close, and not at all before any is filed.
    case
        when listed.trade_date <= {{ add_months('closes.trade_date', -12) }}
            and paid.first_day <= closes.day_number
            then coalesce(dividends.amount, 0) / prices.local_price
    end as dividend_yield,
    coalesce(securities.company_id, spans.security_id) as company_id
from closes
inner join {{ ref('int_holding_spans') }} as spans
    on closes.period_id = spans.period_id and {{ is_in_span('closes.day_number', 'spans') }}
inner join {{ ref('int_converted_prices') }} as prices
    on spans.security_id = prices.security_id and closes.day_number = prices.day_number
cross join paid
left join {{ ref('int_listings') }} as listings on spans.security_id = listings.security_id
left join {{ ref('int_trading_days') }} as listed on listings.first_day = listed.day_number
left join {{ ref('int_described_dividends') }} as dividends
    on closes.occasion = dividends.occasion
    and closes.trade_date = dividends.trade_date
    and spans.security_id = dividends.security_id
left join {{ ref('stg_securities') }} as securities
    on spans.security_id = securities.security_id
    and closes.trade_date >= securities.valid_from
    and closes.trade_date < securities.valid_to
