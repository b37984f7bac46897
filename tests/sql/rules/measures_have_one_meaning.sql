-- A definition does not name a metric of the user's own by the name of a built-in measure.

{{ config(tags=['input', 'definitions']) }}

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
