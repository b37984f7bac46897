-- One row per index that names a benchmark.
-- A name that is an id means that series. Any other means its series of the index's return type,
-- in the index's currency if there is one. No other return type stands in for a missing one.

{{ config(materialized='view') }}

with offered as (
    select
        index_id,
        max(currency) as currency
    from (
        select
            index_id,
            currency
        from {{ ref('int_indices') }}
        union all
        select distinct
            index_id,
            null::string as currency
        from {{ ref('stg_official_levels') }}
        where level > 0
    ) as ids
    group by index_id
),

named as (
    select
        index_id,
        strategy_id,
        currency,
        benchmark_id as given_id,
        benchmark_id
        || case return_type when 'price' then '_PR' when 'net' then '_NTR' else '_TR' end
            as typed_id
    from {{ ref('int_indices') }}
    where benchmark_id is not null
),

chosen as (
    select
        named.*,
        coalesce(given.index_id, converted.index_id, typed.index_id) as found_id,
        -- Official levels are in the market's currency, unless they were chosen for another.
        case
            when given.index_id is not null then given.currency
            when converted.index_id is not null then coalesce(converted.currency, named.currency)
            else typed.currency
        end as found_currency
    from named
    left join offered as given on named.given_id = given.index_id
    left join offered as converted on named.typed_id || '_' || named.currency = converted.index_id
    left join offered as typed on named.typed_id = typed.index_id
)

select
    chosen.index_id,
    chosen.currency,
    coalesce(
        chosen.found_id,
        -- Where only this return type is missing, the id that was looked for says so.
        case when count(chosen.found_id) over (partition by chosen.strategy_id) > 0
                then chosen.typed_id
        end,
        chosen.given_id
    ) as benchmark_id,
    coalesce(chosen.found_currency, market.currency) as benchmark_currency,
    chosen.strategy_id
from chosen
cross join {{ ref('int_market_settings') }} as market
