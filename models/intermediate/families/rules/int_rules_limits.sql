-- One row per review of a definition with caps and stock that it holds, with the caps that bind it.

{{ config(materialized='view') }}

with held as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.reference_date,
        uncapped.stock_cap
    from {{ ref('int_rules_held') }}
    inner join {{ ref('int_rules_reviews') }} as reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_uncapped') }} as uncapped
        using (strategy_id, effective_date, security_id)
)

select
    held.strategy_id,
    held.effective_date,
    held.security_id,
    coalesce(held.stock_cap, definitions.caps_stock) as stock_cap,
    groups.value as group_value,
    definitions.caps_group_max as group_cap,
    definitions.caps_large_above as large_above,
    definitions.caps_large_total as large_total
from held
inner join {{ ref('int_definitions') }} as definitions on held.strategy_id = definitions.strategy_id
{{ join_field('groups', 'definitions.caps_group_field', 'held') }}
