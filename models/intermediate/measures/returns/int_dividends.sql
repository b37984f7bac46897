-- One row per security and trading day on which it went ex a regular dividend.
-- Amounts are restated in the shares and the currency of the security's first price, so that
-- neither a split nor a change of currency looks like a cut. A dividend is taken to be in the
-- currency of the security's price at that day's open.

select
    actions.security_id,
    actions.day_number,
    sum(
        actions.amount * factors.amount_factor
        {% if converts() %}
        / coalesce(quoted.as_opened, 1e0)
        {% endif %}
    ) as unit_amount
from {{ ref('int_actions') }} as actions
inner join {{ ref('int_adjustment_factors') }} as factors
    on actions.security_id = factors.security_id
    and actions.day_number >= factors.from_day
    and actions.day_number < factors.to_day
{% if converts() %}
{{ join_quotation('quoted', 'actions.security_id', 'actions.day_number') }}
{% endif %}
where actions.action_type = 'dividend'
group by actions.security_id, actions.day_number
