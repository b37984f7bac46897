-- One row per index, calculated or not.
-- An index without levels says why.

with spans as (
    select
        index_id,
        min(trade_date) as start_date,
        max(trade_date) as end_date,
        max(is_rebased) as is_rebased
    from {{ ref('int_index_levels') }}
    group by index_id
),

owners as (
    select distinct
        strategy_id,
        if(family = 'rules', policy, policy_name) as policy,
        base_date,
        base_value
    from {{ ref('int_portfolios') }}
)

select
    indices.index_id,
    indices.name,
    indices.family,
    indices.strategy_id,
    indices.return_type,
    indices.currency,
    owners.policy,
    coalesce(owners.base_date, spans.start_date) as base_date,
    coalesce(indices.base_value, owners.base_value) as base_value,
    spans.start_date,
    spans.end_date,
    coalesce(spans.is_rebased, false) as is_rebased,
    {{ option('synthetic') }} as is_synthetic,
    case when spans.index_id is null then 'skipped' else 'calculated' end as status,
    case when spans.index_id is null then skips.reason end as status_reason,
    indices.description,
    indices.underlying_id,
    benchmarks.benchmark_id,
    indices.is_blend
from {{ ref('int_indices') }} as indices
left join owners on indices.strategy_id = owners.strategy_id
inner join {{ ref('int_skip_reasons') }} as skips on indices.index_id = skips.index_id
left join spans on indices.index_id = spans.index_id
left join {{ ref('int_benchmarks') }} as benchmarks on indices.index_id = benchmarks.index_id
