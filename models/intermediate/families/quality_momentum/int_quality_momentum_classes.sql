-- One row per review and eligible share class with a share count.
-- A company's weight counts only the classes that are in the universe and pass the eligibility
-- rules that all families share.

select
    strategy_id,
    effective_date,
    company_id,
    security_id,
    weight_day,
    price,
    split_factor,
    shares_outstanding * float_factor as float_shares
from {{ ref('int_candidates') }}
where
    family = 'quality_momentum'
    and is_counted_class
    and coalesce(failed_rule, 'secondary_class') = 'secondary_class'
