-- Every value of a definition suits its key, the keys beside it and the inputs.

{{ config(tags=['input', 'definitions']) }}

select place || fault as message
from {{ ref('int_definition_rows') }}
where fault is not null
union all
select
    place || 'a definition can have at most {{ deepest_allowed() }} screens with `top`, and'
    || ' this is one more. Use `min` or `max` for some of them.' as message
from {{ ref('int_definition_rows') }}
where setting = 'screens.top'
qualify row_number() over (partition by strategy_id order by try_cast(item as int), item)
    = {{ deepest_allowed() }} + 1
