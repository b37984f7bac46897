-- One row per filed action, with the closes that it needs.
-- Actions with no close between them form one run, which starts from the close before it.
-- Every amount and close is in the currency in which the security opens.

with actions as (
    select * from {{ ref('int_filed_actions') }}
),

needed as (
    select
        security_id,
        day_number
    from actions
    union distinct
    select
        other_security_id as security_id,
        day_number
    from actions
    where action_type = 'spin_off'
),

quotes as (
    select
        needed.*,
        today.close,
        coalesce(yesterday.day_number, gaps.from_day - 1) as previous_day,
        coalesce(yesterday.close, gaps.last_close) as previous_close
    from needed
    left join {{ ref('int_closes') }} as today
        on needed.security_id = today.security_id and needed.day_number = today.day_number
    left join {{ ref('int_closes') }} as yesterday
        on needed.security_id = yesterday.security_id
        and needed.day_number - 1 = yesterday.day_number
    left join {{ ref('int_price_gaps') }} as gaps
        on needed.security_id = gaps.security_id
        and needed.day_number > gaps.from_day
        and needed.day_number <= gaps.to_day
)

select
    actions.security_id,
    actions.day_number,
    actions.stage,
    actions.moment,
    actions.ex_date,
    actions.action_type,
    actions.ratio,
    actions.other_security_id,
    actions.source_file,
    actions.source_row,
    {% if converts() %}
    actions.amount * rates.amount_rate as amount,
    own.close * rates.as_opened as close,
    child.close * rates.child_close_rate as child_close,
    rates.child_rate,
    {% else %}
    actions.amount,
    own.close,
    child.close as child_close,
    1e0 as child_rate,
    {% endif %}
    own.previous_day,
    own.previous_close,
    coalesce(child.previous_day, 0) as child_previous_day,
    child.previous_close as child_previous_close,
    row_number() over (partition by actions.security_id, own.previous_day order by actions.moment)
        as step_number,
    actions.stage = {{ stage('distribution') }} and row_number() over (
        partition by actions.security_id, actions.day_number, actions.stage order by actions.moment
    ) = 1 as is_first_distribution
from actions
inner join quotes as own
    on actions.security_id = own.security_id and actions.day_number = own.day_number
left join quotes as child
    on actions.other_security_id = child.security_id
    and actions.day_number = child.day_number
    and actions.action_type = 'spin_off'
{% if converts() %}
inner join {{ ref('int_action_rates') }} as rates on actions.moment = rates.moment
{% endif %}
