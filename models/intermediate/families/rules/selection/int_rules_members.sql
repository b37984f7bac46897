-- One row per review and stock that its rules would hold: the selection, or a part of it.

{{ config(materialized='view') }}

select selected.* from {{ ref('int_rules_selected') }} as selected
inner join {{ ref('int_definitions') }} as definitions
    on selected.strategy_id = definitions.strategy_id
where not definitions.has_part
union all
select * from {{ ref('int_rules_parts') }}
