{# Dollars traded on a day. Each rulebook has its own window and its own way to average them. #}
{% macro traded_value(day) -%}
    ({{ day }}.price * {{ day }}.volume)
{%- endmacro %}
