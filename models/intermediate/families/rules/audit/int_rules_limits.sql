-- One row per review of a definition with caps, stock that it holds and capped field.
-- Gives the limits that the weights must meet when they take effect. A stock that is held only
-- because the review is fixed is subject to the caps that are plain numbers. A cap with a trigger,
-- such as `when_above`, counts as broken only when the weight is beyond the trigger.

{{ config(materialized='view') }}

{% set stock = 'strategy_id, effective_date, security_id' %}

with held as (
    select
        {{ stock }},
        reviews.reference_date,
        coalesce(units.unit_id, security_id) as unit_id
    from {{ ref('int_rules_held') }}
    inner join {{ ref('int_rules_reviews') }} as reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_units') }} as units using ({{ stock }})
)

select
    held.strategy_id,
    held.effective_date,
    held.security_id,
    held.unit_id,
    coalesce(fields.field_number, 1) as field_number,
    coalesce(caps.stock_cap, definitions.caps_when_above, definitions.plain_stock_cap) as stock_cap,
    if(caps.security_id is null, groups.value, caps.group_value) as group_value,
    coalesce(caps.group_cap, fields.plain_cap) as group_cap,
    definitions.caps_large_above as large_above,
    greatest(definitions.caps_large_total, definitions.caps_large_when_total) as large_total
from held
inner join {{ ref('int_review_rules') }} as definitions
    on held.strategy_id = definitions.strategy_id
    and held.effective_date = definitions.effective_date
left join {{ ref('int_capped_fields') }} as fields on definitions.rules_id = fields.rules_id
{{ join_field('groups', 'fields.field', 'held') }}
left join {{ ref('int_rules_caps') }} as caps
    on held.strategy_id = caps.strategy_id
    and held.effective_date = caps.effective_date
    and held.unit_id = caps.security_id
    and coalesce(fields.field_number, 1) = caps.field_number
where definitions.has_caps
