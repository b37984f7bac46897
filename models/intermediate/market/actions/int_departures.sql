-- One row per merger or delisting.
-- The security has left the market until its next close, if it ever has one.

select
    actions.security_id,
    actions.day_number,
    actions.moment,
    actions.action_type,
    actions.amount,
    actions.ratio,
    actions.other_security_id,
    coalesce(gaps.to_day, actions.day_number + 1) as quoted_again_day
from {{ ref('int_actions') }} as actions
left join {{ ref('int_price_gaps') }} as gaps
    on actions.security_id = gaps.security_id
    and actions.day_number + 1 >= gaps.from_day
    and actions.day_number + 1 < gaps.to_day
where actions.action_type in ('merger', 'delisting')
