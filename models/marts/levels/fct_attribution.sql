-- One row per index, published date and source of return: a security, the cash or the currency,
-- and for an overlay or a blend what is under it and each of its costs.
-- A day's contributions add up to the index's daily return.

{{ config(materialized='view') }}

with weights as (
    select * from {{ ref('int_return_weights') }}
),

premiums as (
    {{ premium_gains('weights') }}
),

-- Only on these dates can a security gain twice: over two days, in two legs, or by leaving too.
-- All other rows need no sum, and so stream to a reader.
crowded_dates as (
    select
        weights.index_id,
        weights.trade_date
    from weights
    left join {{ ref('int_born_lots') }} as born on weights.period_id = born.period_id
    group by weights.index_id, weights.trade_date
    having min(weights.day_number) < max(weights.day_number)
        or (min(weights.period_id) < max(weights.period_id) and count(born.period_id) > 0)
    union
    select
        index_id,
        trade_date
    from premiums
),

{% for name, test in [('plain', 'is null'), ('crowded', 'is not null')] %}
{{ name }} as (
    select weights.* from weights
    left join crowded_dates
        on weights.index_id = crowded_dates.index_id
        and weights.trade_date = crowded_dates.trade_date
    where crowded_dates.index_id {{ test }}
),
{% endfor %}

parts as (
    {{ holding_gains('crowded') }}
    union all
    select * from premiums
),

gains as (
    {{ holding_gains('plain') }}
    union all
    select
        index_id,
        trade_date,
        security_id,
        sum(price) as price,
        sum(dividend) as dividend,
        sum(currency) as currency,
        sum(opening_weight) as opening_weight
    from parts
    group by index_id, trade_date, security_id
)

select
    gains.index_id,
    gains.trade_date,
    'security' as source,
    gains.security_id,
    securities.sector,
    gains.price as price_contribution,
    gains.dividend as dividend_contribution,
    gains.price + gains.dividend + gains.currency as contribution,
    gains.currency as currency_contribution
from gains
left join {{ ref('stg_securities') }} as securities
    on gains.security_id = securities.security_id
    and gains.trade_date >= securities.valid_from
    and gains.trade_date < securities.valid_to
union all
select
    index_id,
    trade_date,
    source,
    null::string as security_id,
    null::string as sector,
    0e0 as price_contribution,
    0e0 as dividend_contribution,
    contribution,
    0e0 as currency_contribution
from {{ ref('int_other_returns') }}
