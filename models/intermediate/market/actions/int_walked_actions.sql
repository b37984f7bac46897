-- One row per filed action, with the price before and after it and whether it applied.
-- A spin-off's value may rest on its child's price, which the child's own actions move. Three
-- passes settle those prices first; a test fails the build if they were too few.
-- That takes a chain of more than three spin-offs, each valued by the next one's unquoted child,
-- and the remedy is to give one an amount. A child that has not traded is carried at the spin-off's
-- value divided by its ratio.

with recursive steps as (
    {{ steps_to_walk(ref('int_child_prices_3')) }}
),

{{ walk_actions('walk', 'steps') }}

select
    steps.security_id,
    steps.day_number,
    steps.moment,
    steps.previous_day,
    steps.ex_date,
    steps.action_type,
    steps.amount,
    steps.ratio,
    steps.other_security_id,
    steps.source_file,
    steps.source_row,
    walk.outcome,
    walk.payout,
    walk.child_price,
    steps.child_rate,
    walk.price_before,
    walk.price_after
from steps
inner join walk on steps.moment = walk.moment
