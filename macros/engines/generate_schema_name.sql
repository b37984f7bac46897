{# A host project's own rule wins. Without one, schemas keep their plain names: `marts`, not
   `main_marts`. The var indexhouse_schema_prefix goes before the name in both cases. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set name = custom_schema_name and var('indexhouse_schema_prefix', '') ~ custom_schema_name -%}
    {%- set host = context.get(project_name, {}) if project_name != 'indexhouse' else {} -%}
    {%- set rule = host.get('generate_schema_name') or adapter.dispatch('generate_schema_name', 'dbt') -%}
    {{ rule(name, node) if rule.macro.package_name != 'dbt' else name or target.schema }}
{%- endmacro %}
