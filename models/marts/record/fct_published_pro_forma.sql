-- One row per build and row of the pro-forma of its last evening.

{{ config(materialized='view') }}

select
    build_id,
    is_synthetic,
    portfolio_id,
    trade_date,
    effective_date,
    security_id,
    close,
    shares_before,
    shares_after,
    change,
    weight_before,
    weight_after,
    local_close,
    currency,
    fx_rate,
    ticker,
    name,
    isin,
    sedol,
    cusip,
    figi,
    sector,
    country,
    float_factor,
    capping_factor
from {{ ref('record_pro_forma') }}
