-- One row per value that belongs to a step of a definition's version, or that implies one.
-- Fixed weights are a weight measure. `neutral`, `stock_multiple` and coverage need float caps.

{{ config(materialized='ephemeral') }}

with given as (
    select * from {{ ref('int_definition_rows') }}
)

select
    rules_id,
    regexp_extract(setting, '^[a-z]*', 0) as section,
    coalesce(item::int, 1) as item,
    case
        when is_formula then 'formula'
        else replace(regexp_replace(setting, '^[a-z]*[.](measures[.])?', ''), '.', '_')
    end as parameter,
    value
from given
where (item is not null or setting like 'slice.%') and setting not like 'caps.%'
    and setting not in ('weight.fixed', 'measures', 'operations.formula', 'blend')
{% for settings, section, item, parameter, value, condition in [
    (['weight.fixed'], 'weight', 1, 'measure', "'fixed'", 'true'),
    (['caps.stock_multiple'], 'caps', 1, 'measure', "'float_cap'", 'true'),
    (['caps.stock', 'caps.group.max'], 'caps', '2 + coalesce(item::int, 0)', 'formula', 'value',
        'is_formula'),
    (['select.coverage', 'select.band'], 'select', 1, 'default', "'float_cap'", 'true'),
    (['select.of'], 'select', 1, 'formula', 'value', 'is_formula'),
    (['select.of'], 'select', 1, 'measure', 'value', 'not is_formula'),
    (['neutral'], 'neutral', 1, 'measure', "'float_cap'", 'true'),
    (['neutral'], 'neutral', 1, 'field', 'value', 'true'),
] %}
union all
select distinct
    rules_id,
    '{{ section }}' as section,
    {{ item }} as item,
    '{{ parameter }}' as parameter,
    {{ value }} as value
from given
where setting in {{ texts(settings) }} and {{ condition }}
{% endfor %}
{% for parameter, value in [('formula', 'value'), ('operands', 'item')] %}
union all
select
    rules_id,
    'measures' as section,
    (dense_rank() over (partition by rules_id order by item::int, value))::int as item,
    '{{ parameter }}' as parameter,
    {{ value }} as value
from given
where setting = 'operations.formula'
{% endfor %}
