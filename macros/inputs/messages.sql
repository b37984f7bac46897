{# SQL for the start of a message about a row of `input`: its file and row where the loader knew them. #}
{% macro place_in_input(input) -%}
    coalesce(source_file || ', row ' || source_row::string, source_file, '{{ input }}') || ': '
{%- endmacro %}
