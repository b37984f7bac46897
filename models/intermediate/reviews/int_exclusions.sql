-- One row per review and security that the committee excludes from it.
-- An exclusion covers the reviews that take effect from its date until it ends.

{{ config(meta={'empty_without': ['stg_committee_decisions']}) }}

select
    reviews.strategy_id,
    reviews.effective_date,
    decisions.security_id,
    max_by(decisions.reason, decisions.effective_date) as reason
from {{ ref('int_reviews') }} as reviews
inner join {{ ref('stg_committee_decisions') }} as decisions
    on reviews.strategy_id = decisions.strategy_id
    and reviews.effective_date >= decisions.effective_date
    and reviews.effective_date < decisions.valid_to
where decisions.decision = 'exclude'
group by reviews.strategy_id, reviews.effective_date, decisions.security_id
