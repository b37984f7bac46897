-- One row per build and input file, appended.
-- Only the command sees files, so a build on the synthetic market or on tables has no rows.

{% set listing = source('loader', 'input_files') %}

with build as (
    {{ current_build() }}
),

files as (
    {% if execute and target.name != 'demo' and load_relation(listing) is not none %}
    select * from {{ listing }}
    {% else %}
    select
        null::string as input_table,
        null::string as file,
        null::string as sha256
    where false
    {% endif %}
)

select
    build.build_id,
    files.input_table,
    files.file,
    files.sha256
from build
cross join files
