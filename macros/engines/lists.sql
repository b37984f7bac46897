{# An aggregate: the first five texts, in order, of the rows that meet `condition`, as one text. #}
{% macro first_few(text, condition) -%}
    {%- set texts = 'array_sort(array_agg(' ~ text ~ ') filter (where ' ~ condition ~ '))' -%}
    {{ adapter.dispatch('first_few', 'indexhouse')(texts) }}
{%- endmacro %}

{% macro default__first_few(texts) -%}
    array_to_string({{ texts }}[:5], ', ')
{%- endmacro %}

{% macro spark__first_few(texts) -%}
    array_join(slice({{ texts }}, 1, 5), ', ')
{%- endmacro %}


{# An aggregate: the texts of the rows that meet `condition`, sorted and joined; null for none. #}
{% macro joined(text, condition, separator=' ') -%}
    {%- set texts = 'array_sort(array_agg(' ~ text ~ ') filter (where ' ~ condition ~ '))' -%}
    nullif({{ adapter.dispatch('joined', 'indexhouse')() }}({{ texts }}, '{{ separator }}'), '')
{%- endmacro %}

{% macro default__joined() %}array_to_string{% endmacro %}

{% macro spark__joined() %}array_join{% endmacro %}
