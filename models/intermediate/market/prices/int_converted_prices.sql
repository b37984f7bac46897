-- One row per security and trading day, from its first price to the open after the last close.
-- Its prices in the market's currency, beside the local ones. A price takes the day's rate, and the
-- opening price that of the day before.

{{ config(materialized='view') }}

{% set converts = is_built('currencies') %}

select
    security_id,
    day_number,
    is_carried,
    price as local_price,
    open_price as local_open_price,
    {% if converts %}
    currency,
    fx_rate,
    open_currency,
    open_rate,
    returns.price * fx_rate as price,
    returns.open_price * open_rate as open_price,
    returns.dividend * ex_date_rate as dividend,
    returns.dividend * open_rate as dividend_at_open,
    coalesce(returns.price * (fx_rate - previous_rate), 0) as currency_gain
    {% else %}
    null::string as currency,
    1e0 as fx_rate,
    null::string as open_currency,
    1e0 as open_rate,
    price,
    open_price,
    dividend,
    0e0 as currency_gain
    {% endif %}
from {{ ref('int_daily_returns') }} as returns
