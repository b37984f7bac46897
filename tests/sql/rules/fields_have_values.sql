-- Some security has a value of each field by which a definition makes groups.

{{ config(tags=['input', 'rules']) }}

select
    place || 'no security has a value of ' || value || ', so all would be one group.'
    || ' Add the values to securities or classifications.' as message
from {{ ref('int_definition_rows') }}
where
    setting in ('select.per_group.field', 'caps.group.field') and {{ is_requested("'rules'") }}
    and value not in (select known.field from {{ ref('int_field_values') }} as known)
