-- One row per index that holds securities, and review that has taken effect.
-- These are the holdings that the review leaves, with the figures known at that close.

{{ config(materialized='view') }}

select
    index_id,
    trade_date as effective_date,
    holding_count,
    gross_exposure,
    net_exposure,
    top_ten_weight,
    dividend_yield,
    price_to_earnings,
    price_to_book,
    weighted_market_cap,
    median_market_cap,
    smallest_market_cap,
    largest_market_cap,
    earnings_coverage
from {{ ref('int_characteristics') }}
where occasion = 'review'
