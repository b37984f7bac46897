-- One row per security and trading day without a close, up to the open after the last close.
-- The last price is carried, adjusted by each action since.

with action_days as (
    select * from {{ ref('int_action_days') }}
),

gaps as (
    select * from {{ ref('int_price_gaps') }}
    union all
    -- A spun-off child is carried from its birth until it trades.
    select
        actions.other_security_id as security_id,
        actions.day_number as from_day,
        coalesce(listings.first_day, {{ never() }}) as to_day,
        actions.child_price / actions.child_rate as last_close
    from {{ ref('int_actions') }} as actions
    left join {{ ref('int_listings') }} as listings
        on actions.other_security_id = listings.security_id
    where actions.is_first_price_of_child
),

repricings as (
    select
        gaps.security_id,
        gaps.from_day,
        gaps.to_day as gap_end,
        coalesce(action_days.open_price, gaps.last_close) as price
    from gaps
    left join action_days
        on gaps.security_id = action_days.security_id and gaps.from_day = action_days.day_number
    union all
    select
        gaps.security_id,
        action_days.day_number as from_day,
        gaps.to_day as gap_end,
        action_days.open_price as price
    from gaps
    inner join action_days
        on gaps.security_id = action_days.security_id
        and gaps.from_day < action_days.day_number
        and gaps.to_day > action_days.day_number
),

spans as (
    select
        repricings.*,
        least(
            lead(repricings.from_day, 1, {{ never() }})
                over (partition by repricings.security_id order by repricings.from_day),
            repricings.gap_end,
            horizon.last_day + 2
        ) as to_day
    from repricings
    cross join {{ ref('int_horizon') }} as horizon
)

select
    security_id,
    {{ each_integer('from_day', 'to_day - 1') }} as day_number,
    price
from spans
where to_day > from_day
