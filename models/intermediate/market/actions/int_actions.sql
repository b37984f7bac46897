-- One row per corporate action that counts.
-- A large dividend counts as special if the close fell with it. A regular one moves to the end of
-- the morning's order.

select
    security_id,
    day_number,
    moment as filed_moment,
    case
        when outcome in ('regular', 'doubted')
            then moment + {{ moment(0, stage('dividend') ~ ' - ' ~ stage('distribution')) }}
        else moment
    end as moment,
    previous_day,
    ex_date,
    case
        when action_type = 'dividend' and outcome = 'applied' then 'special_dividend'
        else action_type
    end as action_type,
    amount,
    ratio,
    other_security_id,
    payout,
    -- A child that has never traded enters at the value that its parent gave up.
    coalesce(child_price, payout / ratio) as child_price,
    -- What turns the child's currency into its parent's, in which that price is.
    child_rate,
    action_type = 'spin_off' and child_price is null
    and other_security_id is not null and payout / ratio is not null as is_first_price_of_child,
    price_before,
    price_after
from {{ ref('int_walked_actions') }}
-- A spin-off without a value moves no price. It stops the build only if its parent is held.
where outcome in ('applied', 'regular', 'doubted', 'unpriced')
