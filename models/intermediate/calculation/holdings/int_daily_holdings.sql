-- One row per period, security and trading day on whose close it is held. An effective date is in
-- two periods.

{{ config(materialized='view') }}

select
    spans.period_id,
    returns.day_number,
    spans.security_id,
    spans.shares,
    returns.price,
    returns.open_price,
    {% if converts() %}
    case
        when policies.dividend = 'reinvest_open' then returns.dividend_at_open else returns.dividend
    end as dividend,
    {% else %}
    returns.dividend,
    {% endif %}
    returns.is_carried,
    returns.local_price,
    returns.currency,
    returns.fx_rate,
    returns.currency_gain,
    returns.local_open_price,
    returns.open_currency,
    returns.open_rate
from {{ ref('int_converted_prices') }} as returns
inner join {{ ref('int_holding_spans') }} as spans
    on returns.security_id = spans.security_id
    and {{ is_in_span('returns.day_number', 'spans') }}
{% if converts() %}
left join {{ ref('policies') }} as policies on spans.policy = policies.policy
{% endif %}
