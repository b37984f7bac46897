-- One row per value in an index definition.
-- Values stay text until they have been checked. The first group cap needs no item, and a text
-- loses the apostrophe that kept a spreadsheet from running it.

with given as (
    {{ input_table('index_definitions') }}
)

select
    {% for column in ['definition_id', 'value'] %}
    {{ unguarded(column) }} as {{ column }},
    {% endfor %}
    setting,
    coalesce({{ unguarded('item') }}, case when setting like 'caps.group.%' then '1' end) as item,
    source_file,
    source_row
from given
