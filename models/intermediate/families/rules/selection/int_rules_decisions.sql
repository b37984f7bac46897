-- One row per review that only resets weights, and stock that the committee removed or replaced
-- since the previous review.

{{ config(materialized='view') }}

with reviews as (
    select
        *,
        lag(effective_date) over (partition by strategy_id order by effective_date) as previous_date
    from {{ ref('int_rules_reviews') }}
    where has_started and (is_reweight or is_fixed or least(ranked_count, target_count) > 0)
)

select
    reviews.strategy_id,
    reviews.effective_date,
    decisions.security_id,
    case when decisions.decision = 'replace' then decisions.other_security_id end as replacement_id,
    decisions.decision = 'replace' and decisions.other_security_id is null as takes_next_best
from reviews
inner join {{ ref('stg_committee_decisions') }} as decisions
    on reviews.strategy_id = decisions.strategy_id
    and reviews.previous_date < decisions.effective_date
    and reviews.effective_date >= decisions.effective_date
where reviews.is_reweight and decisions.decision in ('remove', 'replace')
