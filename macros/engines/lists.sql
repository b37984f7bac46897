{# The least item of the array `items` that is not in the array `used`; null if there is none. #}
{% macro least_unused(items, used) -%}
    {{ adapter.dispatch('least_unused', 'indexhouse')(items, used) }}
{%- endmacro %}

{% macro default__least_unused(items, used) -%}
    list_min([item for item in {{ items }} if not list_contains({{ used }}, item)])
{%- endmacro %}

{% macro spark__least_unused(items, used) -%}
    array_min(array_except({{ items }}, {{ used }}))
{%- endmacro %}
