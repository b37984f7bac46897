-- Some security has a value of each field by which a definition makes groups, or that a formula
-- compares.

{{ config(tags=['input', 'rules']) }}

select distinct
    place || 'no security has a value of ' || value
    || ', so it cannot be used to group or compare stocks.'
    || ' Add the values to securities or classifications.' as message
from {{ ref('int_definition_rows') }}
where
    type = 'field' and setting not in ('screens.field', 'slice.field')
    and {{ is_requested("'rules'") }}
    and value not in (select known.field from {{ ref('int_field_values') }} as known)
