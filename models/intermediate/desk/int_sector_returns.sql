-- One row per series that is a benchmark or has one, published date, source of return and sector.
-- The sector's share of the series at the open, and what it added to the return before conversion.
-- A date that covers several trading days has the sum of their opens.

{{ config(materialized='ephemeral') }}

with compared as (
    select * from {{ ref('int_benchmarks') }}
    where benchmark_id in (
            select components.index_id from {{ ref('int_index_components') }} as components
        )
),

weights as (
    select * from {{ ref('int_return_weights') }}
    where index_id in (
            select compared.index_id from compared
            union all
            select compared.benchmark_id from compared
        )
)

select
    gains.index_id,
    gains.trade_date,
    'security' as source,
    securities.sector,
    sum(gains.opening_weight) as opening_weight,
    sum(gains.price + gains.dividend + gains.currency) as contribution
from (
    {{ holding_gains('weights') }}
    union all
    {{ premium_gains('weights') }}
) as gains
left join {{ ref('stg_securities') }} as securities
    on gains.security_id = securities.security_id
    and gains.trade_date >= securities.valid_from
    and gains.trade_date < securities.valid_to
group by gains.index_id, gains.trade_date, securities.sector
union all
select
    index_id,
    trade_date,
    source,
    null::string as sector,
    0e0 as opening_weight,
    contribution
from {{ ref('int_other_returns') }}
where source <> 'currency'
