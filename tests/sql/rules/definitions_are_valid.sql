-- Every value of a definition suits its key, the keys beside it and the inputs.

{{ config(tags=['input', 'definitions']) }}

select distinct place || fault as message
from {{ ref('int_definition_rows') }}
where fault is not null
union distinct
select
    place || 'a definition can have at most {{ deepest_allowed() }} screens with `top` or'
    || ' `count`, counting each `per_group`, and this is one more. Use `min` or `max` for some.'
        as message
from {{ ref('int_definition_rows') }}
where setting in ('screens.top', 'screens.count', 'screens.per_group.max')
qualify row_number() over (partition by rules_id order by try_cast(item as int), item, setting)
    = {{ deepest_allowed() }} + 1
union distinct
select
    {{ place_in_definition('given') }}
    || 'a dated change cannot alter this key. Remove the row that is'
    || ' valid from ' || given.valid_from::string || '.' as message
from {{ ref('stg_index_definitions') }} as given
inner join {{ ref('definition_keys') }} as keys on given.top_key = keys.setting
where given.valid_from > date '1900-01-01'
    and (keys.is_permanent or (given.setting = 'blend' and given.is_taken_away))
