-- One row per value in an index definition, with the dates between which it holds.
-- A change replaces the whole of a top-level key, or takes it away by the value none. Values stay
-- text until they have been checked. The first group cap needs no item, and a text loses the
-- apostrophe that kept a spreadsheet from running it.

with given as (
    {{ input_table('index_definitions') }}
),

spelled as (
    select
        {% for column in ['definition_id', 'value'] %}
        {{ unguarded(column) }} as {{ column }},
        {% endfor %}
        setting,
        coalesce({{ unguarded('item') }}, case when setting like 'caps.group.%' then '1' end)
            as item,
        regexp_extract(setting, '^[^.]*', 0) as top_key,
        valid_from,
        source_file,
        source_row
    from given
)

select
    *,
    coalesce(
        min(valid_from) over (
            partition by definition_id, top_key
            order by {{ days_between("date '1900-01-01'", 'valid_from') }}
            range between 1 following and unbounded following
        ),
        date '9999-12-31'
    ) as valid_to,
    valid_from > date '1900-01-01' and setting = top_key and value = 'none' as is_taken_away
from spelled
