-- One row per basket, and per definition that holds securities.
-- The settings that the two kinds of users' own index share.

{{ config(materialized='ephemeral') }}

select distinct
    baskets.basket_id as strategy_id,
    'baskets' as family,
    coalesce(settings.name, baskets.basket_id) as name,
    null::string as description,
    settings.benchmark as benchmark_id,
    coalesce(settings.policy, 'standard') as policy_name,
    null::string as treatments,
    coalesce(settings.base_value, 1000) as base_value,
    settings.withholding_rate,
    settings.currencies
from {{ ref('int_basket_reviews') }} as baskets
left join {{ ref('stg_basket_settings') }} as settings on baskets.basket_id = settings.basket_id
union all
select
    strategy_id,
    'rules' as family,
    coalesce(name, strategy_id) as name,
    description,
    benchmark as benchmark_id,
    policy_name,
    treatments,
    base_value,
    withholding_rate,
    currencies
from {{ ref('int_definitions') }}
where kind = 'selection' and is_current
