-- One row per review of a definition and stock that it holds.
-- These are the selected stocks or, if the review is fixed, the stocks of the fixed review.

{{ config(materialized='view') }}

select
    strategy_id,
    effective_date,
    members.security_id
from {{ ref('int_rules_members') }} as members
inner join {{ ref('int_rules_reviews') }} as reviews using (strategy_id, effective_date)
where not reviews.is_fixed
union all
select
    strategy_id,
    effective_date,
    fixed.security_id
from {{ ref('int_fixed_reviews') }} as fixed
inner join {{ ref('int_rules_reviews') }} using (strategy_id, effective_date)
