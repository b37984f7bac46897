-- One row per period, security and trading day on whose close it is held. An effective date is in
-- two periods. A payment that the policy takes as special lowers the opening price.

{{ config(materialized='view') }}

select
    spans.period_id,
    returns.day_number,
    spans.security_id,
    spans.shares,
    returns.price,
    returns.open_price - coalesce(special.special_amount * returns.open_rate, 0) as open_price,
    {% if converts() %}
    if(policies.dividend = 'reinvest_open', returns.dividend_at_open, returns.dividend)
    {% else %}
    returns.dividend
    {% endif %}
    * (1 - coalesce(special.special_share, 0)) as dividend,
    returns.is_carried,
    returns.local_price,
    returns.currency,
    returns.fx_rate,
    returns.currency_gain,
    returns.local_open_price - coalesce(special.special_amount, 0) as local_open_price,
    returns.open_currency,
    returns.open_rate
from {{ ref('int_converted_prices') }} as returns
inner join {{ ref('int_holding_spans') }} as spans
    on returns.security_id = spans.security_id
    and {{ is_in_span('returns.day_number', 'spans') }}
left join {{ special_payments() }} as special
    on spans.policy = special.policy
    and spans.security_id = special.security_id
    and returns.day_number = special.day_number
{% if converts() %}
left join {{ ref('int_policies') }} as policies on spans.policy = policies.policy
{% endif %}
