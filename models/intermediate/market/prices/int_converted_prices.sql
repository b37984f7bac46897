-- One row per security and trading day, from its first price to the open after the last close.
-- Its prices in the market's currency, beside the local ones. A price takes the day's rate, and the
-- opening price that of the day before.

{{ config(materialized='view') }}

select
    returns.security_id,
    returns.day_number,
    returns.is_carried,
    returns.price as local_price,
    returns.open_price as local_open_price,
    {% if converts() %}
    returns.currency,
    returns.fx_rate,
    returns.open_currency,
    returns.open_rate,
    returns.price * returns.fx_rate as price,
    returns.open_price * returns.open_rate as open_price,
    returns.dividend * returns.ex_date_rate as dividend,
    returns.dividend * returns.open_rate as dividend_at_open,
    coalesce(returns.price * (returns.fx_rate - returns.previous_rate), 0) as currency_gain
    {% else %}
    null::string as currency,
    1e0 as fx_rate,
    null::string as open_currency,
    1e0 as open_rate,
    returns.price,
    returns.open_price,
    returns.dividend,
    0e0 as currency_gain
    {% endif %}
from {{ ref('int_daily_returns') }} as returns
