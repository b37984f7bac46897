{# In a query grouped over parameter rows: one parameter as a typed column. #}
{% macro parameter(name, type='double') -%}
    (max(value) filter (where parameter = '{{ name }}'))::{{ type }} as {{ name }}
{%- endmacro %}
