-- One row per index, date and sector that it or its benchmark holds, where both have holdings.

{{ config(materialized='view') }}

with compared as (
    select
        index_id,
        benchmark_id,
        case when sides.is_own then index_id else benchmark_id end as held_by,
        sides.is_own
    from {{ ref('int_benchmarks') }}
    cross join (values (true), (false)) as sides (is_own)
),

sectors as (
    select
        compared.index_id,
        weights.trade_date,
        compared.benchmark_id,
        weights.sector,
        sum(weights.net_weight) filter (where compared.is_own) as own,
        sum(weights.net_weight) filter (where not compared.is_own) as other
    from {{ ref('fct_sector_weights') }} as weights
    inner join compared on weights.index_id = compared.held_by
    group by compared.index_id, weights.trade_date, compared.benchmark_id, weights.sector
)

select
    index_id,
    trade_date,
    benchmark_id,
    sector,
    coalesce(own, 0) as weight,
    coalesce(other, 0) as benchmark_weight,
    coalesce(own, 0) - coalesce(other, 0) as active_weight
from sectors
qualify count(own) over (partition by index_id, trade_date) > 0
    and count(other) over (partition by index_id, trade_date) > 0
