-- Every value of a definition suits its key, the keys beside it and the inputs.

{{ config(tags=['input', 'definitions']) }}

select place || fault as message
from {{ ref('int_definition_rows') }}
where fault is not null
union all
select
    given.place || given.value || ' is both a built-in measure and a metric in security_metrics.'
    || ' Give the metric another name.' as message
from {{ ref('int_definition_rows') }} as given
left join {{ ref('measure_definitions') }} as measures on given.value = measures.measure
left join {{ ref('factor_definitions') }} as factors
    on given.value = factors.factor and not contains(factors.inputs, 'security_metrics')
where
    given.setting like '%.measure' and coalesce(measures.measure, factors.factor) is not null
    and given.value in (select metrics.metric from {{ ref('stg_security_metrics') }} as metrics)
