{# Inside this package a ref means this package's model, even if a host has one of the same name.
   A host's own refs are not affected. #}
{% macro ref() -%}
    {%- set names = varargs if varargs | length > 1 else ['indexhouse', varargs[0]] -%}
    {{ return(indexhouse.portable(builtins.ref(*names, **kwargs))) }}
{%- endmacro %}


{# DuckDB names its catalog after the file, so a view that kept the catalog would break when the
   warehouse is renamed. #}
{% macro portable(relation) -%}
    {%- set is_here = execute and relation is not string and relation.database == target.database -%}
    {{ return(relation.include(database=false) if is_here else relation) }}
{%- endmacro %}
