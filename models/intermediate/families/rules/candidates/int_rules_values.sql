-- One row per review, eligible stock and step of its definition.
-- The stock's value, and whether that alone fails the step.
-- A stock also fails if a cap's formula, `select.of`, or under `stock_multiple` its float cap, is
-- missing or not above zero. A formula counts as above zero from 1e-14.

{{ config(materialized='view') }}

with listed as (
    select distinct
        rules_id,
        section,
        item,
        value
    from {{ ref('int_definition_items') }}
    where parameter in ('in', 'not_in')
),

valued as (
    select
        stocks.security_id,
        stocks.reference_date,
        stocks.market_cap,
        steps.*,
        case when steps.kind = 'fixed' then named.fixed_weight else measures.value end as value,
        case when steps.kind = 'fixed' then named.fixed_weight else measures.steady_value end
            as steady_value,
        fields.value as field_value,
        listed.value is not null as is_listed
    from {{ ref('int_rules_universe') }} as stocks
    inner join {{ ref('int_measure_requests') }} as steps
        on stocks.strategy_id = steps.strategy_id and stocks.effective_date = steps.effective_date
    left join {{ ref('int_rules_measures') }} as measures
        on steps.request_id = measures.request_id and stocks.security_id = measures.security_id
    left join {{ ref('int_named_securities') }} as named
        on steps.rules_id = named.rules_id and stocks.security_id = named.security_id
    {{ join_field('fields', 'steps.field', 'stocks') }}
    left join listed
        on steps.rules_id = listed.rules_id
        and steps.section = listed.section
        and steps.item = listed.item
        and fields.value = listed.value
    where steps.step_number is not null
)

select
    *,
    case
        when value is null and field_value is null then not passes_missing
        when kind = 'field' then is_listed = is_not_in
        -- Floating point leaves a trace where a return or a difference is zero.
        when needs_size
            then value <= 0 or (steady_value = 0 and kind = 'window')
                or (value < 1e-14 and kind = 'formula')
        else coalesce(steady_value < minimum or steady_value > maximum, false)
    end as is_failed
from valued
