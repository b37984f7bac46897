-- One row per index that holds securities, and close at which it is described.
-- The ratios and caps are those of its long holdings that have the figures, as if held as one firm.

{{ config(materialized='ephemeral') }}

with valued as (
    select
        held.*,
        companies.earnings / companies.market_cap as earnings_yield,
        companies.book_value / companies.market_cap as book_yield,
        greatest(held.weight, 0) as long_weight,
        case when held.weight > 0 then companies.market_cap end as market_cap,
        row_number() over (
            partition by held.occasion, held.index_id, held.trade_date order by held.weight desc
        ) as place
    from {{ ref('int_described_holdings') }} as held
    left join {{ ref('int_company_values') }} as companies
        on held.occasion = companies.occasion
        and held.trade_date = companies.trade_date
        and held.company_id = companies.company_id
)

select
    occasion,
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
group by occasion, index_id, trade_date
