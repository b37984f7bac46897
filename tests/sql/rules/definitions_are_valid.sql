-- Every value of a definition suits its key, the keys beside it and the inputs.

{{ config(tags=['input', 'definitions']) }}

select place || fault as message
from {{ ref('int_definition_rows') }}
where fault is not null
