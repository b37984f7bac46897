-- One row per index that holds securities, at its last close.
-- These are the holdings that made that level, before any review of the day.

{{ config(materialized='view') }}

select
    index_id,
    trade_date,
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
where occasion = 'end'
