-- One row per security and trading day, from its first price to the open after the last close.
-- The day opens at the previous price as adjusted by its actions. Prices are local.

with opened as (
    select
        marks.*,
        coalesce(action_days.open_price, previous.price) as open_price,
        coalesce(action_days.dividend, 0) as dividend
    from {{ ref('int_marks') }} as marks
    left join {{ ref('int_marks') }} as previous
        on marks.security_id = previous.security_id and marks.day_number - 1 = previous.day_number
    left join {{ ref('int_action_days') }} as action_days
        on marks.security_id = action_days.security_id
        and marks.day_number = action_days.day_number
)

{% if converts() %}
select
    opened.*,
    rates.currency,
    {% for rate in ['fx_rate', 'previous_rate', 'open_rate', 'ex_date_rate', 'as_opened'] %}
    {{ rate_of('rates', rate) }} as {{ rate }},
    {% endfor %}
    rates.open_currency
from opened
{{ join_quotation('rates', 'opened.security_id', 'opened.day_number') }}
{% else %}
select * from opened
{% endif %}
