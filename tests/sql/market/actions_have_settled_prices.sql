-- The price that a spin-off took for its child must be the child's own price at that moment.

with walked as (
    select * from {{ ref('int_walked_actions') }}
),

steps as (
    select * from {{ ref('int_action_steps') }}
),

settled as (
    {{ child_prices('steps', 'walked') }}
)

select
    'The spin-off of ' || walked.security_id || ' on ' || walked.ex_date::string
    || ' cannot be valued, because it ends a long chain of spin-offs whose companies have no'
    || ' closes. Give its value per share as amount in corporate_actions.'
        as message
from walked
inner join steps on walked.moment = steps.moment
left join settled on walked.moment = settled.moment
where
    walked.action_type = 'spin_off'
    and abs(
        coalesce(walked.child_price, 0)
        - coalesce(settled.price, steps.child_previous_close, 0) * steps.child_rate
    ) > 1e-9
