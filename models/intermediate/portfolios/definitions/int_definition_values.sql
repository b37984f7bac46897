-- One row per version of a definition's rules and value in it.
-- Each dated change begins a version, which `rules_id` names.

{{ config(materialized='ephemeral') }}

with given as (
    select * from {{ ref('stg_index_definitions') }}
),

versions as (
    select
        definition_id,
        valid_from as rules_from,
        lead(valid_from, 1, date '9999-12-31') over (partition by definition_id order by valid_from)
            as rules_to
    from given
    group by definition_id, valid_from
)

select
    versions.definition_id,
    -- A version that has no key left still has its id.
    coalesce(given.setting, 'id') as setting,
    coalesce(given.top_key, 'id') as top_key,
    given.item,
    if(given.setting is null, versions.definition_id, given.value) as value,
    given.source_file,
    given.source_row,
    versions.rules_from,
    versions.rules_to,
    versions.rules_from::string || ' ' || versions.definition_id as rules_id
from versions
left join given
    on versions.definition_id = given.definition_id
    and versions.rules_from >= given.valid_from
    and versions.rules_from < given.valid_to
    and given.setting <> 'text' and not given.is_taken_away
