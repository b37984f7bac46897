-- One row per review and stock of its selection.
-- An index that holds a part of another's selection takes that as it stood, fixed or not.

{{ config(materialized='view') }}

with sources as (
    select
        definitions.strategy_id,
        parents.strategy_id as parent_id
    from {{ ref('int_definitions') }} as definitions
    left join {{ ref('int_definitions') }} as parents on definitions.follows = parents.strategy_id
)

select
    sources.strategy_id,
    selected.effective_date,
    selected.security_id
from sources
inner join {{ ref('int_rules_selected') }} as selected
    on coalesce(sources.parent_id, sources.strategy_id) = selected.strategy_id
left join {{ ref('int_rules_reviews') }} as parents
    on sources.parent_id = parents.strategy_id and selected.effective_date = parents.effective_date
where not coalesce(parents.is_fixed, false)
union all
select
    sources.strategy_id,
    fixed.effective_date,
    fixed.security_id
from sources
inner join {{ ref('int_fixed_reviews') }} as fixed on sources.parent_id = fixed.strategy_id
