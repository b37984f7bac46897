-- One row per build and input row that it gained, changed or lost.
-- Undone from the latest inputs, these give the inputs of any earlier build.

{{ config(materialized='view') }}

select
    build_id,
    input_table,
    case
        when previous_row is null then 'gained'
        when new_row is null then 'lost'
        else 'changed'
    end as change,
    security_id,
    row_date,
    previous_row,
    new_row,
    source_file,
    source_row
from {{ ref('record_input_changes') }}
