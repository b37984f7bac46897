-- Every value of a definition suits its key, the keys beside it and the inputs.

{{ config(tags=['input', 'definitions']) }}

select place || fault as message
from {{ ref('int_definition_rows') }}
where fault is not null
union all
select
    place || 'a definition can have at most {{ deepest_allowed() }} screens with `top` or'
    || ' `count`, each `per_group` among them, and this is one more. Use `min` or `max` for some.'
        as message
from {{ ref('int_definition_rows') }}
where setting in ('screens.top', 'screens.count', 'screens.per_group.max')
qualify row_number() over (partition by strategy_id order by try_cast(item as int), item, setting)
    = {{ deepest_allowed() }} + 1
