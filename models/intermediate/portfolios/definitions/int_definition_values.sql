-- One row per version of a definition's rules and value in it.
-- Each dated change begins a version, which `rules_id` names.

{{ config(materialized='ephemeral') }}

with versions as (
    select
        definition_id,
        valid_from as rules_from,
        lead(valid_from, 1, date '9999-12-31') over (partition by definition_id order by valid_from)
            as rules_to
    from {{ ref('stg_index_definitions') }}
    group by definition_id, valid_from
)

select
    given.*,
    versions.rules_from,
    versions.rules_to,
    versions.rules_from::string || ' ' || given.definition_id as rules_id
from {{ ref('stg_index_definitions') }} as given
inner join versions
    on given.definition_id = versions.definition_id
    and given.valid_from <= versions.rules_from
    and given.valid_to > versions.rules_from
where given.setting <> 'text' and not given.is_taken_away
