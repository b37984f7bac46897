{# For use in a view. DuckDB names its catalog after the file, so a view that kept the catalog
   would break when the warehouse is renamed. #}
{% macro portable(relation) -%}
    {%- if execute and relation is not string and relation.database == target.database -%}
        {{ relation.include(database=false) }}
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}
