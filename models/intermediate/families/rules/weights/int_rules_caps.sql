-- One row per review with caps, unit and capped field, or one without a field if none is capped.
-- A unit has the groups and the formulas of its heaviest class. A group's cap is its units' least.

{% set review = 'partition by strategy_id, effective_date' %}

with units as (
    select
        units.*,
        definitions.rules_id,
        least(
            case
                when definitions.caps_when_above is null or {{ is_over_cap(
                        'max(units.unit_weight) over (' ~ review ~ ')', 'definitions.caps_when_above'
                    ) }} then coalesce(definitions.plain_stock_cap, units.formula_cap)
            end,
            definitions.caps_stock_multiple * units.float_cap
            / sum(units.float_cap) over ({{ review }})
        ) as stock_cap
    from {{ ref('int_rules_units') }} as units
    inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
    where units.security_id = units.unit_id
),

formulas as (
    select
        strategy_id,
        effective_date,
        request_id,
        item - 2 as item
    from {{ ref('int_measure_requests') }}
    where section = 'caps' and item > 2
),

grouped as (
    select
        units.strategy_id,
        units.effective_date,
        units.security_id,
        units.market_cap,
        units.unit_weight as uncapped_weight,
        units.stock_cap,
        coalesce(fields.field_number, 1) as field_number,
        fields.field as group_field,
        groups.value as group_value,
        coalesce(fields.plain_cap, caps.value) as own_group_cap
    from units
    left join {{ ref('int_capped_fields') }} as fields on units.rules_id = fields.rules_id
    {{ join_field('groups', 'fields.field', 'units') }}
    left join formulas
        on units.strategy_id = formulas.strategy_id
        and units.effective_date = formulas.effective_date
        and fields.item = formulas.item
    left join {{ ref('int_rules_formulas') }} as caps
        on formulas.request_id = caps.request_id and units.security_id = caps.security_id
),

summed as (
    select
        *,
        min(own_group_cap) over in_group as group_cap,
        sum(uncapped_weight) over in_group as uncapped_group_weight
    from grouped
    window in_group as ({{ review }}, field_number, group_value)
)

select
    *,
    max(
        {{ is_over_cap('uncapped_weight', 'stock_cap') }}
        or {{ is_over_cap('uncapped_group_weight', 'group_cap') }}
    ) over ({{ review }}) as is_over_a_cap
from summed
