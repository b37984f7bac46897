-- One row per key that a definition may have.
-- Those that the seed declares under `*` stand beside every measure.

{{ config(materialized='ephemeral') }}

with declared as (
    select * from {{ ref('definition_keys') }}
),

keys as (
    select
        declared.*,
        coalesce(
            regexp_replace(measured.setting, 'measure$', substr(declared.setting, 3)),
            declared.setting
        ) as path
    from declared
    left join declared as measured
        on declared.setting like '*.%' and measured.setting like '%.measure'
)

select
    {% for column in [
        'type', 'form', 'serves', 'minimum', 'maximum', 'choices', 'pattern', 'needs', 'excludes',
        'at_most', 'suits',
    ] %}
    keys.{{ column }},
    {% endfor %}
    keys.path as setting,
    regexp_replace(keys.path, '[.]?[^.]+$', '') as parent,
    regexp_extract(keys.path, '[^.]*$', 0) as key,
    lists.maximum::int as most_items
from keys
left join declared as lists
    on lists.type = 'keys' and lists.form = 'list' and keys.form is distinct from 'by_id'
    and left(keys.path, length(lists.setting) + 1) = lists.setting || '.'
