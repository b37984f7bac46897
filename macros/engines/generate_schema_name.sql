{# Schemas keep their plain names (`marts`, not `main_marts`). A host project's own rule wins. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
