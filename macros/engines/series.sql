{# In a select list: repeats the row for each integer from `first` to `last`, which is not less. #}
{% macro each_integer(first, last) -%}
    {{ adapter.dispatch('each_integer', 'indexhouse')(first, last) }}
{%- endmacro %}

{% macro default__each_integer(first, last) -%}
    unnest(generate_series({{ first }}, {{ last }}))::int
{%- endmacro %}

{% macro spark__each_integer(first, last) -%}
    explode(sequence(({{ first }})::int, ({{ last }})::int))
{%- endmacro %}


{# The quotient of two non-negative integers, rounded down. #}
{% macro whole_quotient(dividend, divisor) -%}
    {{ adapter.dispatch('whole_quotient', 'indexhouse')(dividend, divisor) }}
{%- endmacro %}

{% macro default__whole_quotient(dividend, divisor) -%}
    divide({{ dividend }}, {{ divisor }})
{%- endmacro %}

{% macro spark__whole_quotient(dividend, divisor) -%}
    div({{ dividend }}, {{ divisor }})
{%- endmacro %}
