-- One row per security and trading day, from its first price to the open after the last close.
-- Returns run from the opening price, in the currency in which the day opened.
-- `currency` is null for a security that is only ever in the market's.

{{ config(materialized='view') }}

with prices as (
    {% if converts() %}
    select * from {{ ref('int_daily_prices') }}
    {% else %}
    select *, null::string as currency, 1e0 as fx_rate, 1e0 as as_opened
    from {{ ref('int_daily_prices') }}
    {% endif %}
)

select
    *,
    price * as_opened / open_price - 1 as price_return,
    (price * as_opened + dividend) / open_price - 1 as total_return
from prices
