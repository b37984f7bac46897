-- One row per index that holds securities, at its last close.
-- The ratios and caps are those of its long holdings that have the figures, as if held as one firm.

{{ config(materialized='view') }}

with last_terms as (
    select * from {{ ref('int_index_terms') }}
    qualify trade_date = max(trade_date) over (partition by index_id)
),

dates as (
    select distinct
        trade_date,
        day_number
    from last_terms
),

-- Each is put per share of the date, by the splits after it.
payments as (
    select
        dates.trade_date,
        actions.security_id,
        actions.dividend * actions.split_ratio / exp(sum(ln(actions.split_ratio)) over (
            partition by dates.trade_date, actions.security_id order by actions.day_number desc
        )) as amount
    from {{ ref('int_action_days') }} as actions
    inner join {{ ref('int_trading_days') }} as days on actions.day_number = days.day_number
    inner join dates
        on days.trade_date <= dates.trade_date
        and days.trade_date > {{ add_months('dates.trade_date', -12) }}
),

dividends as (
    select
        trade_date,
        security_id,
        sum(amount) as amount
    from payments
    group by trade_date, security_id
),

paid as (
    select count(*) as payment_count from {{ ref('int_action_days') }}
    where dividend > 0
),

held as (
    select
        last_terms.index_id,
        last_terms.trade_date,
        spans.security_id,
        last_terms.per_dollar * spans.shares * prices.price as weight,
        -- Payments count only from a stock's first close, and not at all if none is filed.
        case
            when listed.trade_date <= {{ add_months('last_terms.trade_date', -12) }}
                and paid.payment_count > 0
                then coalesce(dividends.amount, 0) / prices.local_price
        end as dividend_yield,
        coalesce(securities.company_id, spans.security_id) as company_id
    from last_terms
    inner join {{ ref('int_holding_spans') }} as spans
        on last_terms.period_id = spans.period_id
        and {{ is_in_span('last_terms.day_number', 'spans') }}
    inner join {{ ref('int_converted_prices') }} as prices
        on spans.security_id = prices.security_id and last_terms.day_number = prices.day_number
    cross join paid
    left join {{ ref('int_listings') }} as listings on spans.security_id = listings.security_id
    left join {{ ref('int_trading_days') }} as listed on listings.first_day = listed.day_number
    left join dividends
        on last_terms.trade_date = dividends.trade_date
        and spans.security_id = dividends.security_id
    left join {{ ref('stg_securities') }} as securities
        on spans.security_id = securities.security_id
        and last_terms.trade_date >= securities.valid_from
        and last_terms.trade_date < securities.valid_to
),

valued as (
    select
        held.*,
        companies.earnings / companies.market_cap as earnings_yield,
        companies.book_value / companies.market_cap as book_yield,
        greatest(held.weight, 0) as long_weight,
        case when held.weight > 0 then companies.market_cap end as market_cap,
        row_number() over (partition by held.index_id order by held.weight desc) as place
    from held
    left join {{ ref('int_company_values') }} as companies
        on held.trade_date = companies.trade_date and held.company_id = companies.company_id
)

select
    index_id,
    trade_date,
    count(*)::int as holding_count,
    sum(abs(weight)) as gross_exposure,
    sum(weight) as net_exposure,
    sum(long_weight) filter (where place <= 10) as top_ten_weight,
    sum(long_weight * dividend_yield)
    / nullif(sum(long_weight) filter (where dividend_yield is not null), 0) as dividend_yield,
    {% for name in ['earnings', 'book'] %}
    case when sum(long_weight * {{ name }}_yield) > 0
            then sum(long_weight) filter (where {{ name }}_yield is not null)
                / sum(long_weight * {{ name }}_yield)
    end as price_to_{{ name }},
    {% endfor %}
    sum(long_weight * market_cap) / sum(long_weight) filter (where market_cap is not null)
        as weighted_market_cap,
    median(market_cap) as median_market_cap,
    min(market_cap) as smallest_market_cap,
    max(market_cap) as largest_market_cap,
    coalesce(sum(long_weight) filter (where earnings_yield is not null), 0)
    / nullif(sum(long_weight), 0) as earnings_coverage
from valued
group by index_id, trade_date
