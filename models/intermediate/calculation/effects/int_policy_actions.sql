-- One row per policy in use and action that a holder keeps holding through.
-- Where the policy takes part of a day's regular dividends as special, that part is an action of
-- its own. It takes the first one's place, after the morning's other actions, and the rest follows.
-- The special part counts in every return type. A payment stays regular if it is reported as
-- probably false, or if the stock has no close that day, since a carried price does not fall.

{{ config(materialized='view') }}

with actions as (
    select
        policies.policy,
        actions.*,
        special.special_share,
        special.special_amount,
        special.open_price
    from {{ ref('int_actions') }} as actions
    cross join {{ ref('int_policies') }} as policies
    left join {{ special_payments() }} as special
        on policies.policy = special.policy
        and actions.security_id = special.security_id
        and actions.day_number = special.day_number
        and actions.action_type = 'dividend'
    where
        actions.action_type
        in ('split', 'bonus', 'special_dividend', 'spin_off', 'rights', 'dividend')
)

select
    policy,
    security_id,
    day_number,
    filed_moment,
    moment + if(special_share is null, 0, 5000000) as moment,
    action_type,
    amount * (1 - coalesce(special_share, 0)) as amount,
    payout * (1 - coalesce(special_share, 0)) as payout,
    coalesce(open_price - special_amount, price_before) as price_before,
    coalesce(open_price - special_amount, price_after) as price_after,
    ratio,
    other_security_id,
    child_price,
    is_first_price_of_child
from actions
where special_share is distinct from 1
union all
select
    policy,
    security_id,
    day_number,
    min(filed_moment) as filed_moment,
    min(moment) as moment,
    'special_dividend' as action_type,
    special_amount as amount,
    special_amount as payout,
    open_price as price_before,
    open_price - special_amount as price_after,
    null::double as ratio,
    null::string as other_security_id,
    null::double as child_price,
    false as is_first_price_of_child
from actions
where special_share is not null
group by policy, security_id, day_number, special_amount, open_price
