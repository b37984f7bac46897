-- One row per index.
-- The reason to give if it has no levels: the first thing it lacks, with the remedy.

{{ config(materialized='ephemeral') }}

with settings as (
    select
        strategy_id,
        {{ parameter('history_start', 'date') }},
        {{ parameter('history_months', 'int') }},
        {{ parameter('min_candidates', 'int') }}
    from {{ ref('int_parameters') }}
    group by strategy_id
),

reviewed as (
    select distinct strategy_id
    from {{ if_built('selection', 'int_reviews', {
        'strategy_id': 'string', 'is_warm_up': 'boolean',
    }) }}
    where not is_warm_up
),

calculated as (
    select distinct index_id from {{ ref('int_converted_levels') }}
    where converted_level > 0
),

obstacles as (
    select
        strategy_id,
        'No review can '
        || coalesce('fill its ' || max(count_to_start)::string || ' places', 'hold a stock')
        || '. The last review was on ' || max(effective_date)::string || '. '
        || max_by(obstacle, effective_date) as reason
    from {{ if_built('rules', 'int_rules_obstacles', {
        'strategy_id': 'string', 'effective_date': 'date', 'count_to_start': 'int',
        'obstacle': 'string',
    }) }}
    group by strategy_id
),

started as (
    select
        components.index_id,
        min(periods.is_pending) as is_pending
    from {{ ref('int_index_components') }} as components
    inner join {{ ref('int_periods') }} as periods on components.portfolio_id = periods.portfolio_id
    group by components.index_id
)

select
    indices.index_id,
    case
        when families.obstacle is not null then families.obstacle
        when not families.is_requested
            then 'This build was limited to families other than ' || indices.family || '.'
        when calculated.index_id is not null then 'Its levels were withdrawn.'
        when settings.history_start > horizon.last_date
            then 'Its history starts on ' || settings.history_start::string
                || ', after the last price. Set an earlier history_start in strategy_overrides.'
        when indices.underlying_id is not null
            then 'It needs levels of ' || indices.underlying_id
                || ' from its start onwards, and data for any rate or volatility target by then.'
                || ' Check that this build calculates that series.'
        when indices.is_blend
            then 'It needs levels of all its parts from its start onwards. Check that this build'
                || ' calculates those series.'
        when started.index_id is null and obstacles.reason is not null then obstacles.reason
        when started.is_pending
            or (started.index_id is null and indices.family in ('rules', 'baskets'))
            then 'Its first review takes effect after the last price, which is dated '
                || horizon.last_date::string || '.'
        when started.index_id is null and reviewed.strategy_id is null
            then 'No review has ' || settings.history_months::string
                || ' months of prices before it. Add earlier prices, or lower history_months in'
                || ' strategy_overrides.'
        when started.index_id is null
            then 'No review has ' || settings.min_candidates::string
                || ' candidates. Lower min_candidates in strategy_overrides, or check that prices'
                || ' have volumes and that securities have sectors, exchanges and domiciles.'
        when indices.currency <> market.currency
            then 'fx_rates has no ' || indices.currency || ' rate'
                || coalesce(' on a day with one for ' || nullif(market.currency, 'USD'), '') || '.'
        when indices.rate_id is not null then 'rates has no ' || indices.rate_id || ' rate.'
        else 'One of its legs never held a stock.'
    end as reason
from {{ ref('int_indices') }} as indices
inner join {{ ref('int_families') }} as families on indices.family = families.family
cross join {{ ref('int_horizon') }} as horizon
cross join {{ ref('int_market_settings') }} as market
left join settings on indices.strategy_id = settings.strategy_id
left join reviewed on indices.strategy_id = reviewed.strategy_id
left join obstacles on indices.strategy_id = obstacles.strategy_id
left join started on indices.index_id = started.index_id
left join calculated on indices.index_id = calculated.index_id
