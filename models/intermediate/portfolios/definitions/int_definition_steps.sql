-- One row per version of a definition and screen, measure, formula or operation of a formula.
-- Those that a stock can fail are numbered in the order of the work.

with typed as (
    select
        rules_id,
        section,
        item,
        {{ key_columns(definition_step_columns()) }},
        {{ parameter('formula', 'string') }},
        max(value) filter (where parameter = 'default') as default_measure,
        max(parameter = 'not_in') as is_not_in,
        {{ joined('value', "parameter in ('in', 'not_in')", ', ') }} as listed
    from {{ ref('int_definition_items') }}
    group by rules_id, section, item
)

select
    typed.rules_id,
    section,
    item,
    item + case section
        when 'screens' then 100 when 'weight' then 300 when 'caps' then 400
        when 'select' then 450 when 'score' then 500 when 'slice' then 740
    end as step_number,
    coalesce(formula, typed.measure, default_measure) as measure,
    case
        when formula is not null then 'formula'
        when section = 'weight' and typed.measure = 'fixed' then 'fixed'
        when measures.kind is not null then measures.kind
        when operation is not null then 'operation'
        else 'field'
    end as kind,
    measures.inputs,
    measures.work,
    coalesce(measures.is_amount, false) as is_amount,
    field,
    coalesce(days, case when months is null then measures.default_days end, 0) as days,
    coalesce(months, case when days is null then measures.default_months end, 0) as months,
    skip_days,
    skip_months,
    years_ago,
    max_age_days,
    versus,
    returns,
    min as minimum,
    max as maximum,
    top,
    count as top_count,
    per_group_field,
    per_group_max,
    (count(coalesce(top, count)) over so_far + count(per_group_max) over so_far)::int as top_number,
    is_not_in,
    listed,
    if_missing = 'pass' as passes_missing,
    section in ('weight', 'caps', 'select') as needs_size,
    coalesce(measures.kind = 'cap' and section in ('weight', 'caps', 'neutral'), false)
        as is_of_weights_date,
    case when prefer = 'low' then -1e0 else 1e0 end as direction,
    weight,
    power,
    operation,
    operands,
    depth,
    constant
from typed
left join {{ ref('int_measure_names') }} as measures
    on case when formula is null then coalesce(typed.measure, default_measure) end
    = measures.measure
window so_far as (partition by typed.rules_id, section order by item)
