-- One row per review and stock of its selection.
-- A sub-index that extends its parent uses the parent's actual selection, even if that was fixed.

{{ config(materialized='view') }}

with sources as (
    select
        own.strategy_id,
        own.effective_date,
        parents.strategy_id as parent_id,
        coalesce(parents.is_fixed, false) as is_fixed
    from {{ ref('int_review_rules') }} as own
    left join {{ ref('int_rules_reviews') }} as parents
        on own.follows = parents.strategy_id and own.effective_date = parents.effective_date
)

select
    sources.strategy_id,
    selected.effective_date,
    selected.security_id
from sources
inner join {{ ref('int_rules_selected') }} as selected
    on coalesce(sources.parent_id, sources.strategy_id) = selected.strategy_id
    and sources.effective_date = selected.effective_date
where not sources.is_fixed
union all
select
    sources.strategy_id,
    fixed.effective_date,
    fixed.security_id
from sources
inner join {{ ref('int_fixed_reviews') }} as fixed
    on sources.parent_id = fixed.strategy_id and sources.effective_date = fixed.effective_date
