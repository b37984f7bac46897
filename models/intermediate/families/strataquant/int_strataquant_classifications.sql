-- One row per security and interval under the user's scheme `strataquant`.
-- The value names one of the nine sectors, in upper or lower case. An empty value, or `none`, keeps
-- the stock out of all nine.

{{ config(materialized='view') }}

with sectors as (
    select distinct sector from {{ ref('strataquant_sectors') }}
)

select
    given.security_id,
    given.valid_from,
    given.valid_to,
    given.value,
    sectors.sector,
    sectors.sector is not null or coalesce(lower(trim(given.value)), '') in ('', 'none') as is_known
from {{ ref('stg_classifications') }} as given
left join sectors on {{ letters_of('given.value') }} = {{ letters_of('sectors.sector') }}
where given.scheme = 'strataquant'
