-- One row per policy in use and one-off payment that it treats as special, in whole or in part.
-- Only what is known on the ex-date counts. A one-off that comes early is an extra payment, and is
-- wholly special. Under `one_offs`, any other one-off is special above the usual amount: of 8 after
-- four payments of 0.5, 7.5 is special. Under `extras`, a large payment that is on time cannot be
-- told from a rise, so the user must enter its additional part as a `special_dividend`. A payment
-- that is reported as probably false stays regular. So does a payment on a day when the stock has
-- no close, because its carried price, which all policies share, does not fall.

with paid as (
    select
        actions.security_id,
        actions.day_number,
        sum(actions.amount) as amount,
        max(actions.outcome = 'doubted') as is_doubted
    from {{ ref('int_walked_actions') }} as actions
    cross join {{ ref('int_horizon') }} as horizon
    left join {{ ref('int_carried_prices') }} as carried
        on actions.security_id = carried.security_id
        and least(actions.day_number, horizon.last_day) = carried.day_number
    where actions.outcome in ('regular', 'doubted') and carried.security_id is null
    group by actions.security_id, actions.day_number
),

parts as (
    select
        policies.policy,
        security_id,
        day_number,
        paid.amount,
        days.open_price,
        if(payments.is_early, 1e0, 1 - payments.usual_amount / payments.unit_amount)
            as special_share
    from {{ ref('int_one_off_payments') }} as payments
    inner join paid using (security_id, day_number)
    inner join {{ ref('int_action_days') }} as days using (security_id, day_number)
    inner join {{ ref('int_policies') }} as policies
        on policies.special_payments = 'one_offs'
        or (policies.special_payments = 'extras' and payments.is_early)
    where payments.ordinary_from_date > payments.ex_date and not paid.is_doubted
)

select
    policy,
    security_id,
    day_number,
    special_share,
    special_share * amount as special_amount,
    open_price
from parts
where special_share * amount < open_price
