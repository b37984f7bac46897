-- One row per index.
-- A strategy publishes its family's series. An overlay is of the same kind as the series under it.

with holding as (
    select
        strategies.series_prefix || indices.index_id as index_id,
        indices.name
        || case when strategies.series_prefix = '' then '' else ', ' || strategies.strategy_id end
            as name,
        null::string as description,
        benchmarks.value as benchmark_id,
        strategies.family,
        strategies.strategy_id,
        indices.return_type,
        indices.currency,
        coalesce(indices.segment, '') as segment,
        indices.portfolio_return_type,
        indices.calendar,
        indices.cash_instrument,
        indices.rate_id,
        indices.cash_exposure,
        null::string as underlying_id,
        null::double as base_value
    from {{ ref('int_strategies') }} as strategies
    inner join {{ ref('indices') }} as indices on strategies.family = indices.family
    left join {{ ref('int_parameters') }} as benchmarks
        on strategies.strategy_id = benchmarks.strategy_id and benchmarks.parameter = 'benchmark'
    union all
    select
        *,
        '' as segment,
        return_type as portfolio_return_type,
        'trading_days' as calendar,
        null::string as cash_instrument,
        null::string as rate_id,
        null::double as cash_exposure,
        null::string as underlying_id,
        null::double as base_value
    from {{ ref('int_own_indices') }}
)

select * from holding
union all
select
    overlays.index_id,
    overlays.name,
    overlays.description,
    overlays.benchmark_id,
    'rules' as family,
    overlays.index_id as strategy_id,
    holding.return_type,
    holding.currency,
    null::string as segment,
    null::string as portfolio_return_type,
    holding.calendar,
    null::string as cash_instrument,
    overlays.rate_id,
    null::double as cash_exposure,
    overlays.underlying_id,
    overlays.base_value
from {{ ref('int_overlays') }} as overlays
left join holding on overlays.root_id = holding.index_id
