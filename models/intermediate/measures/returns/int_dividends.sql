-- One row per security and trading day on which it went ex a regular dividend.
-- Amounts are per share at the security's first price, so that a split does not look like a cut.

select
    actions.security_id,
    actions.day_number,
    sum(actions.amount * factors.split_factor) as unit_amount
from {{ ref('int_actions') }} as actions
inner join {{ ref('int_adjustment_factors') }} as factors
    on actions.security_id = factors.security_id
    and actions.day_number >= factors.from_day
    and actions.day_number < factors.to_day
where actions.action_type = 'dividend'
group by actions.security_id, actions.day_number
