-- One row per index.
-- A strategy publishes its family's series. An overlay or a blend is of the kind that the series
-- under it share. An official level is of no known kind, and in the market's currency.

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
),

kinds as (
    select
        {% for column, unknown in [
            ('return_type', "'other'"), ('currency', 'market.currency'),
            ('calendar', "'trading_days'"),
        ] %}
        {% set own = 'coalesce(holding.' ~ column ~ ', ' ~ unknown ~ ')' %}
        if(min({{ own }}) = max({{ own }}), min({{ own }}), min({{ unknown }})) as {{ column }},
        {% endfor %}
        chains.index_id
    from {{ ref('int_overlay_chains') }} as chains
    cross join {{ ref('int_market_settings') }} as market
    left join holding on chains.underlying_id = holding.index_id
    left join {{ ref('int_overlays') }} as overlays on chains.underlying_id = overlays.index_id
    where overlays.index_id is null and chains.has_begun
    group by chains.index_id
)

select
    *,
    false as is_blend
from holding
union all
select
    overlays.index_id,
    overlays.name,
    overlays.description,
    overlays.benchmark_id,
    'rules' as family,
    overlays.index_id as strategy_id,
    kinds.return_type,
    kinds.currency,
    null::string as segment,
    null::string as portfolio_return_type,
    kinds.calendar,
    null::string as cash_instrument,
    overlays.rate_id,
    null::double as cash_exposure,
    overlays.underlying_id,
    overlays.base_value,
    overlays.is_blend
from {{ ref('int_overlays') }} as overlays
left join kinds on overlays.index_id = kinds.index_id
