{# Each target of the host builds in schemas of its own. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.name }}_{{ custom_schema_name or 'own' }}
{%- endmacro %}
