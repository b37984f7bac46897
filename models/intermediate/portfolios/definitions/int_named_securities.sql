-- One row per version of a definition and security that it names as its universe.

{{ config(materialized='ephemeral') }}

select distinct
    rules_id,
    case when setting = 'weight.fixed' then item else value end as security_id,
    case when setting = 'weight.fixed' then value::double end as fixed_weight
from {{ ref('int_definition_rows') }}
where setting in ('universe.securities', 'weight.fixed')
