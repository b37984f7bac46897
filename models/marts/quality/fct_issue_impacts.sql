-- One row per issue and index whose return of the day it moves.

{{ config(materialized='view') }}

select
    issue,
    security_id,
    issue_date,
    index_id,
    impact_bp
from {{ ref('int_direct_impacts') }}
union all
select * from {{ if_built('rules', 'int_overlay_impacts', {
    'issue': 'string', 'security_id': 'string', 'issue_date': 'date', 'index_id': 'string',
    'impact_bp': 'double',
}) }}
