-- One row per strategy and verdict at its latest review.
-- Shows where the candidates went: how many each rule turned away, and how many were selected.

with latest as (
    select
        strategy_id,
        max(effective_date) as effective_date
    from {{ ref('fct_reviews') }}
    group by strategy_id
)

select
    strategy_id,
    effective_date,
    coalesce(audit.rule, 'selected') as verdict,
    audit.rule_section,
    count(*) as candidate_count,
    count(audit.fallbacks) as with_fallbacks
from {{ ref('fct_selection_audit') }} as audit
inner join latest using (strategy_id, effective_date)
group by all
order by strategy_id asc, candidate_count desc, verdict asc
