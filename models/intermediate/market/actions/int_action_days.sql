-- One row per security and day on which an action sets its opening price.
-- The day opens at the price after its last action; a new child opens at its spin-off value.

with walked as (
    select * from {{ ref('int_walked_actions') }}
)

select
    security_id,
    day_number,
    min_by(price_before, moment) as previous_price,
    max_by(price_after, moment) as open_price,
    exp(sum(
        case when action_type in ('split', 'bonus') then ln(price_before / price_after) else 0 end
    )) as split_ratio,
    sum(case when outcome in ('regular', 'doubted') then amount else 0 end) as dividend
from walked
group by security_id, day_number
union all
select
    other_security_id as security_id,
    day_number,
    child_price / child_rate as previous_price,
    child_price / child_rate as open_price,
    1e0 as split_ratio,
    0e0 as dividend
from {{ ref('int_actions') }}
where is_first_price_of_child
