{# Dollars traded on a day. Each rulebook has its own window and its own way to average them. #}
{% macro traded_value(day) -%}
    ({{ day }}.price * {{ day }}.volume)
{%- endmacro %}


{# An average of traded values, in whole dollars. Prices in cents often average to exactly half a
   dollar, which must round up in whatever order the days were added. #}
{% macro turnover(average) -%}
    round(round({{ average }}, 4))
{%- endmacro %}
