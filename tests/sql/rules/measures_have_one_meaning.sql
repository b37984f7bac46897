-- A definition does not name a metric of the user's own by the name of a built-in measure.

{{ config(tags=['input', 'definitions'], meta={'empty_without': ['stg_security_metrics']}) }}

select distinct
    given.place || given.value || ' is both a built-in measure and a metric in security_metrics.'
    || ' Give the metric another name.' as message
from {{ ref('int_definition_rows') }} as given
inner join {{ ref('int_measure_names') }} as measures on given.value = measures.measure
where
    given.type = 'measure' and not given.is_formula and measures.kind <> 'metric'
    and not contains(coalesce(measures.inputs, ''), 'security_metrics')
    and given.value in (select metrics.metric from {{ ref('stg_security_metrics') }} as metrics)
