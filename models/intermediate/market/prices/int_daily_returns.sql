-- One row per security and trading day, from its first price to the open after the last close.
-- Returns run from the previous price as adjusted by the day's actions.

with marks as (
    select * from {{ ref('int_marks') }}
),

opened as (
    select
        marks.*,
        coalesce(action_days.open_price, previous.price) as open_price,
        coalesce(action_days.dividend, 0) as dividend
    from marks
    left join marks as previous
        on marks.security_id = previous.security_id and marks.day_number - 1 = previous.day_number
    left join {{ ref('int_action_days') }} as action_days
        on marks.security_id = action_days.security_id
        and marks.day_number = action_days.day_number
)

select
    *,
    price / open_price - 1 as price_return,
    (price + dividend) / open_price - 1 as total_return
from opened
