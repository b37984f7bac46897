-- One row per definition and screen, weight measure or score measure, in the order of the work.
-- Fixed weights count as a weight measure, and so does the float cap that `stock_multiple` needs.

with given as (
    select * from {{ ref('int_definition_rows') }}
),

items as (
    select
        strategy_id,
        regexp_extract(setting, '^[a-z]*', 0) as section,
        item::int as item,
        replace(regexp_extract(setting, '[^.]*$', 0), 'not_in', 'outside') as parameter,
        value
    from given
    where item is not null and setting <> 'weight.fixed'
    union all
    select distinct
        strategy_id,
        case when setting = 'weight.fixed' then 'weight' else 'caps' end as section,
        1 as item,
        'measure' as parameter,
        case when setting = 'weight.fixed' then 'fixed' else 'float_cap' end as value
    from given
    where setting in ('weight.fixed', 'caps.stock_multiple')
),

typed as (
    select
        strategy_id,
        section,
        item,
        {% for name, type in {
            'measure': 'string', 'field': 'string', 'prefer': 'string', 'if_missing': 'string',
            'days': 'int', 'skip_days': 'int', 'min': 'double', 'max': 'double', 'top': 'double',
            'weight': 'double', 'power': 'double',
        }.items() %}
        {{ parameter(name, type) }},
        {% endfor %}
        max(parameter = 'outside') as is_not_in,
        {{ joined('value', "parameter in ('in', 'outside')", ', ') }} as listed
    from items
    group by strategy_id, section, item
)

select
    typed.strategy_id,
    section,
    item,
    item + case section
        when 'screens' then 100 when 'weight' then 300 when 'caps' then 400 else 500
    end as step_number,
    typed.measure,
    case
        when field is not null then 'field'
        when section = 'weight' and typed.measure = 'fixed' then 'fixed'
        when factors.factor is not null then 'factor'
        else coalesce(measures.kind, 'metric')
    end as kind,
    coalesce(measures.inputs, factors.inputs) as inputs,
    field,
    coalesce(days, measures.default_days, 0) as days,
    coalesce(skip_days, 0) as skip_days,
    min as minimum,
    max as maximum,
    top,
    count(top) over (partition by typed.strategy_id, section order by item) as top_number,
    is_not_in,
    listed,
    coalesce(if_missing = 'pass', false) as passes_missing,
    case when prefer = 'low' then -1e0 else 1e0 end as direction,
    coalesce(weight, 1e0) as weight,
    coalesce(power, 1e0) as power
from typed
left join {{ ref('measure_definitions') }} as measures on typed.measure = measures.measure
left join {{ ref('factor_definitions') }} as factors on typed.measure = factors.factor
