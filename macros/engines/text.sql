{# A text in lower case, with only its letters and digits. #}
{% macro letters_of(text) -%}
    {{ adapter.dispatch('letters_of', 'indexhouse')(text) }}
{%- endmacro %}

{% macro default__letters_of(text) -%}
    regexp_replace(lower({{ text }}), '[^\pL\pN]', '', 'g')
{%- endmacro %}

{% macro spark__letters_of(text) -%}
    regexp_replace(lower({{ text }}), r'[^\pL\pN]', '')
{%- endmacro %}
