-- One row per lot and trading day on whose close it is held. An effective date is in two periods.
-- Shares are the lot's units times the day's share factor.

{{ config(materialized='view') }}

with spans as (
    select
        lots.period_id,
        lots.security_id,
        lots.policy,
        greatest(lots.first_day, coalesce(factors.from_day, 0)) as first_day,
        least(lots.last_day, coalesce(factors.to_day, {{ never() }}) - 1) as last_day,
        lots.units * coalesce(factors.factor, 1) as shares
    from {{ ref('int_lots') }} as lots
    left join {{ ref('int_share_factors') }} as factors
        on lots.policy = factors.policy
        and lots.security_id = factors.security_id
        and lots.first_day < factors.to_day
        and lots.last_day >= factors.from_day
),

bucketed as (
    select
        *,
        {{ each_integer(bucket_of('first_day'), bucket_of('last_day')) }} as bucket
    from spans
    where last_day >= first_day
)

select
    bucketed.period_id,
    returns.day_number,
    bucketed.security_id,
    bucketed.shares,
    returns.price,
    returns.open_price,
    {% if is_built('currencies') %}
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
inner join bucketed
    on returns.security_id = bucketed.security_id
    and {{ bucket_of('returns.day_number') }} = bucketed.bucket
    and returns.day_number between bucketed.first_day and bucketed.last_day
{% if is_built('currencies') %}
left join {{ ref('policies') }} as policies on bucketed.policy = policies.policy
{% endif %}
