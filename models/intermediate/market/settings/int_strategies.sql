-- One row per strategy.
-- Each family ships one strategy under its own name; an override with a new id makes a variant.

with families as (
    select * from {{ ref('families') }}
    where family not in ('rules', 'baskets')
),

variants as (
    select
        strategy_id,
        max(based_on) as family
    from {{ ref('stg_strategy_overrides') }}
    group by strategy_id
)

select
    family as strategy_id,
    family,
    '' as series_prefix
from families
union all
select
    variants.strategy_id,
    variants.family,
    upper(variants.strategy_id) || '_' as series_prefix
from variants
inner join families on variants.family = families.family
where variants.strategy_id not in (select shipped.family from families as shipped)
