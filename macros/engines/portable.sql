{# Inside this package a ref means this package's model, even if a host has one of the same name.
   A host's own refs are not affected. #}
{% macro ref() -%}
    {%- set names = varargs if varargs | length > 1 else ['indexhouse', varargs[0]] -%}
    {%- set relation = builtins.ref(*names, **kwargs) -%}
    {%- set is_kept_as_sql = execute and model is defined
        and model.get('config', {}).get('materialized') in ('view', 'ephemeral') -%}
    {{ return(indexhouse.portable(relation) if is_kept_as_sql else relation) }}
{%- endmacro %}


{# DuckDB names its catalog after the file, so a view that kept the catalog would break when the
   warehouse is renamed. #}
{% macro portable(relation) -%}
    {%- set is_here = execute and relation is not string and relation.database == target.database -%}
    {{ return(relation.include(database=false) if is_here else relation) }}
{%- endmacro %}
